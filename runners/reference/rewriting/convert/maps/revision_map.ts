import type { ByteString } from "../../../formats/bytes.ts";
import { Abort } from "../../../formats/errors.ts";
import type { Node } from "../../../formats/node.ts";
import { openFile, readTextIfPresent, replaceFile } from "../../../system/files.ts";
import { isSystemError } from "../../../system/libc.ts";
import type { SourceId } from "../source.ts";
import { decodeMapText, mapLines, splitPair } from "./map_text.ts";

/** In place of a node: nothing of the revision or of its ancestors was kept. */
export const SKIPPED = "SKIP";

/** What became of each converted revision: lines of `source-id node`, of which the last counts. */
export class RevisionMap {
  readonly #nodes: Map<SourceId, Node>;
  /** The file as clean text, while it is on disk in a form that cannot be appended to. */
  #cleaned: ByteString | undefined;
  #unsaved: ByteString = "";

  /** `name` is the path as the user gave it. A file that is missing is an empty map. */
  constructor(private readonly path: ByteString, private readonly name: ByteString = path) {
    const saved = readTextIfPresent(path) ?? "";
    const text = decodeMapText(saved, name).replace(/[^\n]$/, "$&\n");
    this.#nodes = new Map(mapLines(text, name).map(splitPair));
    if (text !== saved) this.#cleaned = text;
  }

  get size(): number {
    return this.#nodes.size;
  }

  /** A node, or `SKIPPED`. */
  get(id: SourceId | undefined): Node | undefined {
    return id === undefined ? undefined : this.#nodes.get(id);
  }

  /** In the order of their first conversion. */
  entries(): Iterable<[SourceId, Node]> {
    return this.#nodes;
  }

  set(id: SourceId, node: Node): void {
    this.#nodes.set(id, node);
    this.#unsaved += `${id} ${node}\n`;
  }

  /** Appends what was set since the last call. */
  save(): void {
    if (this.#unsaved === "") return;
    try {
      if (this.#cleaned !== undefined) replaceFile(this.path, this.#cleaned);
      this.#cleaned = undefined;
      using file = openFile(this.path, "append");
      file.write(this.#unsaved);
      this.#unsaved = "";
    } catch (error) {
      if (!isSystemError(error)) throw error;
      throw new Abort(`could not open map file '${this.name}': ${error.reason}`);
    }
  }
}
