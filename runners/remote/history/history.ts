import type { ByteString } from "../../reference/formats/bytes.ts";
import { type Node, NULL_NODE } from "../../reference/formats/node.ts";
import type { Changeset, Store } from "./store.ts";

/** Verified changesets with all their ancestors: the truth that answers are held against. */
export class History {
  /** Parents come before their children. */
  readonly changesets: readonly Changeset[];
  /** Only null, if there is no changeset. */
  readonly heads: readonly Node[];
  readonly #store: Store;
  readonly #nodes: ReadonlySet<Node>;

  /** Unless it is `whole`, the server has more, which was too much to fetch. */
  constructor(store: Store, heads: readonly Node[], readonly whole: boolean) {
    this.#store = store;
    this.#nodes = this.ancestors(heads);
    this.changesets = [...store.changesets.values()].filter(({ node }) => this.has(node));
    const inner = new Set(this.changesets.flatMap(({ parents }) => parents));
    this.heads = this.#nodes.size > 0 ? [...this.#nodes.difference(inner)] : [NULL_NODE];
  }

  has(node: Node): boolean {
    return this.#nodes.has(node);
  }

  get(node: Node): Changeset {
    return this.#store.changesets.get(node)!;
  }

  /** With the nodes themselves. Those that are unknown count for nothing. */
  ancestors(nodes: readonly Node[]): Set<Node> {
    const { changesets } = this.#store;
    const found = new Set(nodes.filter((node) => changesets.has(node)));
    for (const node of found) for (const parent of this.get(node).parents) found.add(parent);
    return found;
  }

  /** With the nodes themselves. Everything descends from null. */
  descendants(nodes: readonly Node[]): Set<Node> {
    const roots = new Set(nodes), found = new Set<Node>();
    for (const { node, parents } of this.changesets) {
      const isRoot = roots.has(node) || roots.has(NULL_NODE);
      if (isRoot || parents.some((parent) => found.has(parent))) found.add(node);
    }
    return found;
  }

  /** The node, its first parent, and so on down to a root. */
  *firstParents(node: Node): Generator<Changeset> {
    for (; node !== NULL_NODE; node = this.get(node).p1) yield this.get(node);
  }

  /** For each named branch, the changesets without a descendant on it, closed or not. */
  branchHeads(): Map<ByteString, Node[]> {
    const continued = new Set(
      this.changesets.flatMap(({ parents, branch }) =>
        parents.filter((parent) => this.get(parent).branch === branch)
      ),
    );
    const ends = this.changesets.filter(({ node }) => !continued.has(node));
    return new Map([...Map.groupBy(ends, ({ branch }) => branch)].map(([branch, list]) => {
      // A branch may be left and taken up again, so that an end has an heir further on.
      const below = this.ancestors(list.length > 1 ? list.flatMap(({ parents }) => parents) : []);
      return [branch, list.map(({ node }) => node).filter((node) => !below.has(node))];
    }));
  }
}
