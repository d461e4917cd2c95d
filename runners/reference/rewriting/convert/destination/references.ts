/** Rewrites the places in which one changeset names another, so that they name the converted one. */
import { type ByteString, fromHex, toBytes, toByteString, toHex } from "../../../formats/bytes.ts";
import { isNode, NULL_NODE } from "../../../formats/node.ts";
import { splitLines, splitOnce } from "../../../formats/strings.ts";
import { exists } from "../../../system/files.ts";
import { joinPath } from "../../../system/paths.ts";
import type { Ui } from "../../../system/ui.ts";
import { RevisionMap } from "../maps/revision_map.ts";
import type { Source } from "../source.ts";

/** Extras in which graft and rebase record a node as text. */
const ORIGIN_EXTRAS = ["source", "intermediate-source", "rebase_source"];
const BINARY_ORIGIN_EXTRA = "transplant_source";

export class References {
  readonly #subrepositoryMaps = new Map<ByteString, RevisionMap>();

  /** `root` is the destination's, below which converted subrepositories have their maps. */
  constructor(
    private readonly ui: Ui,
    private readonly source: Source,
    private readonly revisions: RevisionMap,
    private readonly root: ByteString,
  ) {}

  /** An id of 12 digits or more is replaced by one of the same length. */
  inDescription(description: ByteString): ByteString {
    return description.replace(
      /\b[0-9a-f]{12,40}\b/g,
      (id) => this.revisions.get(this.source.lookup(id))?.slice(0, id.length) ?? id,
    );
  }

  inExtra(original: ReadonlyMap<ByteString, ByteString>): Map<ByteString, ByteString> {
    const extra = new Map(original);
    for (const key of ORIGIN_EXTRAS) {
      const node = this.revisions.get(extra.get(key));
      if (node !== undefined) extra.set(key, node);
    }
    const node = this.revisions.get(toHex(toBytes(extra.get(BINARY_ORIGIN_EXTRA) ?? "")));
    if (node && isNode(node)) extra.set(BINARY_ORIGIN_EXTRA, toByteString(fromHex(node)));
    return extra;
  }

  inFile(path: ByteString, data: Uint8Array): Uint8Array {
    if (path !== ".hgtags" && path !== ".hgsubstate") return data;
    const lines = splitLines(toByteString(data))
      .flatMap((line) => path === ".hgtags" ? this.#tagLine(line) : this.#stateLine(line));
    return toBytes(lines.map((line) => `${line}\n`).join(""));
  }

  /** A line that cannot be converted stays, so that an unchanged history keeps its hashes. */
  #tagLine(line: ByteString): ByteString {
    const [id, name] = splitOnce(line, " ");
    const node = this.revisions.get(this.source.lookup(id)) ?? (id === NULL_NODE ? id : undefined);
    if (name !== undefined && node !== undefined) return `${node} ${name}`;
    this.ui.warn(`${name === undefined ? "invalid" : "missing"} tag entry: "${line}"\n`);
    return line;
  }

  #stateLine(line: ByteString): ByteString[] {
    const [id, path] = splitOnce(line, " ");
    if (path === undefined) return [];
    if (id === NULL_NODE) return [line];
    const map = this.#subrepositoryMap(path);
    const node = map.get(id);
    if (node === undefined && map.size > 0) {
      this.ui.warn(`${id} is missing from ${path}/.hg/shamap\n`);
    }
    return [`${node ?? id} ${path}`];
  }

  #subrepositoryMap(path: ByteString): RevisionMap {
    if (!this.#subrepositoryMaps.has(path)) {
      const hg = joinPath(this.root, path, ".hg");
      const map = new RevisionMap(joinPath(hg, "shamap"));
      if (map.size === 0 && exists(hg)) {
        this.ui.warn(`no ".hgsubstate" updates will be made for "${path}"\n`);
      }
      this.#subrepositoryMaps.set(path, map);
    }
    return this.#subrepositoryMaps.get(path)!;
  }
}
