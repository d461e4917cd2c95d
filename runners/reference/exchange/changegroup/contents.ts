/** Finds the manifest and file revisions that go with a set of changesets. */
import type { ByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import { manifestEntriesInDelta, type ManifestEntry } from "../../formats/manifest.ts";
import { type Node, NULL_NODE, type Rev } from "../../formats/node.ts";
import { AncestorSet } from "../../repository/dag.ts";
import type { Repository } from "../../repository/repository.ts";
import type { Filelog } from "../../repository/revlog/filelog.ts";
import { knownRevs } from "../graph.ts";
import type { Outgoing } from "./outgoing.ts";

/** Revisions, each with the first of the outgoing changesets that needs it. */
export type Links = Map<Rev, Node>;

export class ChangegroupContents {
  readonly changesets: Links = new Map();
  readonly manifests: Links = new Map();
  readonly #paths = new Set<ByteString>();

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

  *files(): Generator<[Filelog, Links]> {
    const linksOf = this.#reachesAllHeads() ? this.#byLinkRev() : this.#byManifests();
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
    const { repo } = this;
    const wanted = new Map(Array.from(this.#paths, (path) => [path, new Map<Node, Node>()]));
    for (const [rev, link] of this.manifests) {
      for (const [path, { node }] of this.#possiblyNewEntries(rev)) {
        const nodes = wanted.get(path);
        if (nodes && !nodes.has(node)) nodes.set(node, link);
      }
    }
    const common = new AncestorSet(repo.changelog, knownRevs(repo, this.outgoing.commonHeads));
    return (filelog) => {
      const links = Array.from(wanted.get(filelog.path)!, ([node, link]) => (
        [filelog.rev(node), link] as const
      ));
      return new Map(links.filter(([rev]) => !common.has(filelog.linkRev(rev))));
    };
  }

  #possiblyNewEntries(rev: Rev): Iterable<[ByteString, ManifestEntry]> {
    const { manifestLog } = this.repo;
    const base = manifestLog.deltaParent(rev);
    return manifestLog.parentRevs(rev).includes(base)
      ? manifestEntriesInDelta(manifestLog.delta(base, rev))
      : manifestLog.manifest(manifestLog.node(rev));
  }
}
