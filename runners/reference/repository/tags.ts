import { type ByteString, compareBytes, toByteString } from "../formats/bytes.ts";
import { type Node, NULL_NODE, type Rev } from "../formats/node.ts";
import { parseTagFile, type TagHistories } from "../formats/tag_file.ts";
import type { Repository } from "./repository.ts";

export type TagType = "global" | "local";

interface Tag {
  readonly node: Node;
  /** The nodes that this one replaced. */
  readonly earlier: readonly Node[];
  readonly type: TagType;
}

interface Resolved {
  readonly version: string;
  /** Removed tags and those on unknown changesets too. */
  readonly recorded: ReadonlyMap<ByteString, Tag>;
  readonly nodes: ReadonlyMap<ByteString, Node>;
  readonly byNode: ReadonlyMap<Node, ByteString[]>;
}

/** The tags in the `.hgtags` of every head, then those in `.hg/localtags`, and `tip`. */
export class Tags {
  #resolved: Resolved | undefined;

  constructor(private readonly repo: Repository) {}

  all(): ReadonlyMap<ByteString, Node> {
    return this.#current.nodes;
  }

  get(name: ByteString): Node | undefined {
    return this.all().get(name);
  }

  /** Also known for a removed tag. `tip` has no type. */
  type(name: ByteString): TagType | undefined {
    return this.#current.recorded.get(name)?.type;
  }

  isRemoved(name: ByteString): boolean {
    return this.#current.recorded.get(name)?.node === NULL_NODE;
  }

  namesAt(node: Node): ByteString[] {
    return [...this.#current.byNode.get(node) ?? []];
  }

  /** By revision, then by name. */
  list(): [name: ByteString, node: Node][] {
    const { changelog } = this.repo;
    return [...this.all()].sort(([aName, a], [bName, b]) =>
      changelog.rev(a) - changelog.rev(b) || compareBytes(aName, bName)
    );
  }

  /** What the `.hgtags` of these heads say, ascending, without the tags that they remove. */
  committedIn(heads: readonly Rev[]): Map<ByteString, Node> {
    const tags = [...this.#readGlobal(() => heads)].filter(([, { node }]) => node !== NULL_NODE);
    return new Map(tags.map(([name, { node }]) => [name, node]));
  }

  invalidate(): void {
    this.#resolved = undefined;
  }

  get #current(): Resolved {
    const { repo } = this;
    const version = `${repo.viewVersion} ${repo.length} ${repo.epoch}`;
    if (this.#resolved?.version === version) return this.#resolved;
    const recorded = this.#read();
    const nodes = new Map<ByteString, Node>();
    for (const [name, { node }] of recorded) {
      if (node !== NULL_NODE && repo.hasNode(node)) nodes.set(name, node);
    }
    nodes.set("tip", repo.changelog.node(repo.tipRev));
    const byNode = Map.groupBy([...nodes.keys()].sort(), (name) => nodes.get(name)!);
    return this.#resolved = { version, recorded, nodes, byNode };
  }

  #parse(text: ByteString, file: ByteString): TagHistories {
    const { ui } = this.repo;
    return parseTagFile(text, (line, cause) => ui.debug(`${file}, line ${line}: ${cause}\n`));
  }

  #readGlobal(heads: () => readonly Rev[]): Map<ByteString, Tag> {
    const { repo } = this;
    const tags = new Map<ByteString, Tag>();
    const filelog = repo.filelog(".hgtags");
    const seen = new Set<Node>();
    for (const rev of filelog.length === 0 ? [] : heads()) {
      const head = repo.changeset(rev);
      const node = head.fileNode(".hgtags");
      if (node === undefined || seen.has(node)) continue;
      seen.add(node);
      const linked = repo.changelog.node(filelog.linkRev(filelog.rev(node))).slice(0, 12);
      layOver(tags, this.#parse(toByteString(head.data(".hgtags")), `.hgtags@${linked}`), "global");
    }
    return tags;
  }

  #read(): Map<ByteString, Tag> {
    const { repo } = this;
    const tags = this.#readGlobal(() => repo.headRevs());
    const local = this.#parse(repo.hg.readText("localtags") ?? "", "localtags");
    const usable = [...local].filter(([, history]) => repo.hasNode(history.at(-1)!));
    const { encoding } = repo.ui;
    layOver(
      tags,
      new Map(usable.map(([name, nodes]) => [encoding.fromLocal(name), nodes])),
      "local",
    );
    return tags;
  }
}

/**
 * The later file wins, unless the earlier one has already moved the tag away from where the later
 * one has it. If each has moved it away from the other's place, the longer history wins.
 */
function layOver(tags: Map<ByteString, Tag>, later: TagHistories, type: TagType): void {
  for (const [name, history] of later) {
    const node = history.at(-1)!;
    const earlier = history.slice(0, -1);
    const old = tags.get(name);
    const superseded = old !== undefined && old.node !== node && old.earlier.includes(node) &&
      (!earlier.includes(old.node) || old.earlier.length > earlier.length);
    for (const past of old?.earlier ?? []) if (!earlier.includes(past)) earlier.push(past);
    tags.set(name, superseded ? { ...old, earlier } : { node, earlier, type });
  }
}
