/** Finds the manifest and file revisions that go with a set of changesets. */
import type { ByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import { manifestEntriesInDelta } from "../../formats/manifest.ts";
import { type Node, NULL_NODE, type Rev } from "../../formats/node.ts";
import { treeEntriesInDelta } from "../../formats/tree_manifest.ts";
import { AncestorSet } from "../../repository/dag.ts";
import type { Repository } from "../../repository/repository.ts";
import type { Filelog } from "../../repository/revlog/filelog.ts";
import type { DirectoryLog } from "../../repository/revlog/manifest_log.ts";
import type { Revlog } from "../../repository/revlog/revlog.ts";
import { knownRevs } from "../graph.ts";
import type { Outgoing } from "./outgoing.ts";

/** Revisions, each with the first of the outgoing changesets that needs it. */
export type Links = Map<Rev, Node>;

/** The same by node, before it is known which of them the receiver has. */
type Wanted = Map<Node, Node>;

export class ChangegroupContents {
  readonly changesets: Links = new Map();
  readonly manifests: Links = new Map();
  readonly #paths = new Set<ByteString>();
  /** By path, what the directories of a tree manifest have listed so far. */
  readonly #listed = new Map<ByteString, Wanted>();
  #common: AncestorSet | undefined;

  constructor(private readonly repo: Repository, private readonly outgoing: Outgoing) {
    for (const node of outgoing.missing) this.changesets.set(repo.changelog.rev(node), node);
  }

  /** Call for each changeset in order, before asking for manifests and files. */
  noteChangeset(node: Node): void {
    const { changelog, manifestLog } = this.repo;
    const { manifest, files } = changelog.record(changelog.rev(node));
    for (const path of files) this.#paths.add(path);
    if (manifest === NULL_NODE) return;
    const rev = manifestLog.rev(manifest);
    if (!this.manifests.has(rev)) this.manifests.set(rev, node);
  }

  /** The directories of a tree manifest, each before those in it. Ask for them before the files. */
  *directories(): Generator<[DirectoryLog, Links]> {
    const { manifestLog } = this.repo;
    if (!manifestLog.isTree) return;
    const open = this.#listEntries(manifestLog, this.manifests);
    for (let directory; (directory = open.pop()) !== undefined;) {
      const log = manifestLog.directoryLog(directory);
      const links = this.#lacking(log, this.#listed.get(directory));
      if (links.size > 0) yield [log, links];
      open.push(...this.#listEntries(log, links));
    }
  }

  /** Notes what these revisions of a directory may be the first to name; returns its subdirectories. */
  #listEntries(log: DirectoryLog, links: Links): ByteString[] {
    const subdirectories = new Set<ByteString>();
    for (const [rev, link] of links) {
      const delta = deltaToParent(log, rev);
      for (const entry of delta ? treeEntriesInDelta(delta) : log.entries(log.node(rev))) {
        const path = log.directory + entry.name + (entry.flag === "t" ? "/" : "");
        if (entry.flag === "t") subdirectories.add(path);
        this.#listed.getOrInsertComputed(path, () => new Map()).getOrInsert(entry.node, link);
      }
    }
    return [...subdirectories];
  }

  #lacking(revlog: Revlog, wanted: Wanted = new Map()): Links {
    const { repo, outgoing } = this;
    const common = this.#common ??= new AncestorSet(
      repo.changelog,
      knownRevs(repo, outgoing.commonHeads),
    );
    const links = Array.from(wanted, ([node, link]) => [revlog.rev(node), link] as const);
    return new Map(links.filter(([rev]) => !common.has(revlog.linkRev(rev))));
  }

  *files(): Generator<[Filelog, Links]> {
    const linksOf = this.repo.manifestLog.isTree
      ? (filelog: Filelog) => this.#lacking(filelog, this.#listed.get(filelog.path))
      : this.#reachesAllHeads()
      ? this.#byLinkRev()
      : this.#byManifests();
    for (const path of [...this.#paths].sort()) {
      const filelog = this.repo.filelog(path);
      if (filelog.length === 0) throw new Abort(`empty or missing file data for ${path}`);
      const links = linksOf(filelog);
      if (links.size > 0) yield [filelog, links];
    }
  }

  #reachesAllHeads(): boolean {
    const heads = new Set(this.outgoing.heads);
    return this.repo.heads().every((head) => heads.has(head));
  }

  /** Right only if each changeset is either sent or common; it spares reading the manifests. */
  #byLinkRev(): (filelog: Filelog) => Links {
    return (filelog) => {
      const links: Links = new Map();
      for (let rev = 0; rev < filelog.length; rev++) {
        const link = this.changesets.get(filelog.linkRev(rev));
        if (link !== undefined) links.set(rev, link);
      }
      return links;
    };
  }

  /** A file revision can be linked to a changeset that is not sent, if two made the same change. */
  #byManifests(): (filelog: Filelog) => Links {
    const { manifestLog } = this.repo;
    const wanted = new Map(Array.from(this.#paths, (path) => [path, new Map<Node, Node>()]));
    for (const [rev, link] of this.manifests) {
      const delta = deltaToParent(manifestLog, rev);
      const entries = delta
        ? manifestEntriesInDelta(delta)
        : manifestLog.manifest(manifestLog.node(rev));
      for (const [path, { node }] of entries) wanted.get(path)?.getOrInsert(node, link);
    }
    return (filelog) => this.#lacking(filelog, wanted.get(filelog.path));
  }
}

/** Only a delta against a parent is sure to hold every entry that is new in a revision. */
function deltaToParent(log: Revlog, rev: Rev): Uint8Array | undefined {
  const base = log.deltaParent(rev);
  return log.parentRevs(rev).includes(base) ? log.delta(base, rev) : undefined;
}
