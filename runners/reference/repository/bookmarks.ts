import { type ByteString, compareBytes } from "../formats/bytes.ts";
import { Abort } from "../formats/errors.ts";
import { isNode, type Node } from "../formats/node.ts";
import { quoteBytes, splitLines, splitOnce, trim } from "../formats/strings.ts";
import type { Directory } from "./directory.ts";
import type { RepositoryLayout } from "./repository_state.ts";
import type { Changelog } from "./revlog/changelog.ts";
import type { Transaction } from "./transaction.ts";

/** A null node deletes the bookmark. */
export type BookmarkChange = readonly [name: ByteString, node: Node | null];

/** `bookmarks` has a line `node name` for each; `bookmarks.current` names the active one. */
export class Bookmarks {
  #marks: Map<ByteString, Node> | undefined;
  #byNode: Map<Node, ByteString[]> | undefined;
  /** Empty if there is none, undefined until it has been read. */
  #active: ByteString | undefined;

  constructor(
    private readonly layout: RepositoryLayout,
    private readonly changelog: Changelog,
    private readonly readPending: boolean,
  ) {}

  /** Where the `bookmarks` file is. */
  get directory(): Directory {
    const { requirements, store, hg } = this.layout;
    return requirements.has("bookmarksinstore") ? store : hg;
  }

  get size(): number {
    return this.#all.size;
  }

  get(name: ByteString): Node | undefined {
    return this.#all.get(name);
  }

  has(name: ByteString): boolean {
    return this.#all.has(name);
  }

  entries(): [name: ByteString, node: Node][] {
    return [...this.#all].sort(([a], [b]) => compareBytes(a, b));
  }

  namesAt(node: Node): ByteString[] {
    this.#byNode ??= Map.groupBy([...this.#all.keys()].sort(), (name) => this.get(name)!);
    return [...this.#byNode.get(node) ?? []];
  }

  get active(): ByteString | undefined {
    this.#active ??= this.layout.hg.readText("bookmarks.current")?.split(/[\r\n]/)[0] ?? "";
    return this.#active !== "" && this.has(this.#active) ? this.#active : undefined;
  }

  activate(name: ByteString): void {
    this.#active = name;
    if (!this.layout.inMemory) this.layout.hg.write("bookmarks.current", name);
  }

  deactivate(): void {
    this.#active = "";
    if (!this.layout.inMemory) this.layout.hg.remove("bookmarks.current");
  }

  /** `.` stands for the active bookmark. */
  expandName(name: ByteString): ByteString {
    const expanded = name === "." ? this.active : name;
    if (expanded === undefined) throw new Abort("no active bookmark", { kind: "input" });
    return expanded;
  }

  apply(tr: Transaction, changes: Iterable<BookmarkChange>): void {
    for (const [name, node] of changes) {
      if (name === "" || /[\n\r]/.test(name)) {
        throw new Abort(`invalid bookmark name ${quoteBytes(name)}`, { kind: "input" });
      }
      const earlier = tr.bookmarkMoves.get(name);
      tr.bookmarkMoves.set(name, [earlier ? earlier[0] : this.get(name), node ?? undefined]);
      if (node === null) this.#all.delete(name);
      else this.#all.set(name, node);
    }
    this.#byNode = undefined;
    const marks = this.entries().map(([name, node]) => `${node} ${name}\n`).join("");
    tr.writeOnClose(this.directory === this.layout.hg ? "hg" : "store", "bookmarks", () => marks);
    tr.hookArgs.set("bookmark_moved", "1");
  }

  invalidate(): void {
    this.#marks = this.#byNode = this.#active = undefined;
  }

  /** A bookmark on an unknown changeset is ignored. */
  get #all(): Map<ByteString, Node> {
    if (this.#marks) return this.#marks;
    const marks = new Map<ByteString, Node>();
    const pending = this.readPending ? this.directory.readText("bookmarks.pending") : undefined;
    for (const line of splitLines(pending ?? this.directory.readText("bookmarks") ?? "")) {
      if (trim(line) === "") continue;
      const [node, name] = splitOnce(trim(line), " ");
      if (name === undefined || !isNode(node.toLowerCase())) {
        const file = this.directory === this.layout.hg ? ".hg/bookmarks" : ".hg/store/bookmarks";
        this.layout.ui.warn(`malformed line in ${file}: ${quoteBytes(trim(line))}\n`);
      } else if (this.changelog.has(node.toLowerCase())) marks.set(name, node.toLowerCase());
    }
    return this.#marks = marks;
  }
}
