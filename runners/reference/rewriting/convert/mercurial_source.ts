import { isDivergentName } from "../../exchange/bookmarks/compare.ts";
import type { ByteString } from "../../formats/bytes.ts";
import type { ChangesetDate } from "../../formats/changeset.ts";
import { Abort } from "../../formats/errors.ts";
import { isNode, type Node, NULL_REV, type Rev, WORKING_REV } from "../../formats/node.ts";
import { sameEntry } from "../../operations/merge/tree.ts";
import { selectRevs } from "../../query/revset/select.ts";
import type { Changeset } from "../../repository/changeset.ts";
import { descendants, headsOf } from "../../repository/dag.ts";
import {
  AmbiguousRevision,
  findSymbol,
  lookupSymbol,
  UnknownRevision,
} from "../../repository/lookup.ts";
import type { Repository } from "../../repository/repository.ts";
import { UnknownNode } from "../../repository/revlog/errors.ts";
import type { Ui } from "../../system/ui.ts";
import { Encoding } from "../../text/encoding.ts";
import type { Changes, Source, SourceCommit, SourceFile, SourceId } from "./source.ts";

interface Selection {
  readonly heads: readonly Rev[];
  /** Undefined for every revision. */
  readonly within?: ReadonlySet<Rev>;
}

function committed(revs: Rev[]): Rev[] {
  if (!revs.includes(WORKING_REV)) return revs;
  throw new Abort("the working directory cannot be converted", { kind: "input" });
}

function select(ui: Ui, repo: Repository, names: readonly ByteString[]): Selection {
  const revset = ui.config.get("convert", "hg.revs");
  const startName = ui.config.get("convert", "hg.startrev");
  if (revset !== undefined) {
    if (names.length > 0 || startName !== undefined) {
      throw new Abort("hg.revs cannot be combined with hg.startrev or --rev");
    }
    const revs = committed(selectRevs(repo, [revset])).filter((rev) => rev !== NULL_REV);
    return { heads: headsOf(repo.changelog, revs), within: new Set(revs) };
  }
  const heads = names.length > 0
    ? committed(names.map((name) => lookupSymbol(repo, name)))
    : repo.heads().map((node) => repo.changelog.rev(node));
  if (startName === undefined) return { heads };
  const start = findSymbol(repo, startName);
  if (start === undefined) throw new Abort(`${startName} is not a valid start revision`);
  return { heads, within: new Set(descendants(repo.changelog, committed([start]))) };
}

/** A date keeps its time of day, but its zone only whole minutes. */
function inWholeMinutes({ time, offset }: ChangesetDate): ChangesetDate {
  const seconds = offset % 60;
  return { time: Math.trunc(time) - seconds, offset: offset - seconds };
}

/** A Mercurial repository, or the part of it that `--rev` and the settings choose. */
export class MercurialSource implements Source {
  readonly isMercurial = true;
  readonly #selection: Selection;
  readonly #utf8 = new Encoding();
  /** Files whose history is damaged, and which `convert.hg.ignoreerrors` leaves out. */
  readonly #damaged = new Set<ByteString>();

  constructor(
    private readonly ui: Ui,
    private readonly repo: Repository,
    revs: readonly ByteString[],
  ) {
    this.#selection = select(ui, repo, revs);
  }

  #includes(rev: Rev): boolean {
    return this.#selection.within?.has(rev) ?? true;
  }

  #changeset(id: SourceId): Changeset {
    if (!isNode(id)) throw new UnknownRevision(id);
    return this.repo.changeset(id);
  }

  count(): number {
    return this.repo.length;
  }

  heads(): SourceId[] {
    return this.#selection.heads.filter((rev) => this.#includes(rev))
      .map((rev) => this.repo.changelog.node(rev));
  }

  commit(id: SourceId): SourceCommit {
    const original = this.#changeset(id);
    const parents = original.parents().filter(({ rev }) => rev !== NULL_REV);
    const extra = new Map(original.extra);
    if (this.ui.config.bool("convert", "hg.saverev")) extra.set("convert_revision", id);
    return {
      id,
      parents: parents.filter(({ rev }) => this.#includes(rev)).map(({ node }) => node),
      outsideParents: parents.filter(({ rev }) => !this.#includes(rev)).map(({ node }) => node),
      user: this.#utf8.toLocal(original.user),
      date: inWholeMinutes(original.date),
      description: this.#utf8.toLocal(original.description),
      branch: this.#utf8.toLocal(original.branch),
      extra,
      phase: original.phase,
      original,
    };
  }

  changedPaths(id: SourceId, parent: SourceId | undefined): ByteString[] {
    const { manifest } = this.#changeset(id);
    const paths = parent
      ? this.#changeset(parent).manifest.diff(manifest).keys()
      : manifest.paths();
    return [...paths].filter((path) => !this.#damaged.has(path));
  }

  changes({ id, parents: parentIds }: SourceCommit, full: boolean): Changes {
    // Not the commit's own `original`, which would hold on to a manifest until the run ends.
    const changeset = this.#changeset(id);
    const parents = parentIds.map((parent) => this.#changeset(parent));
    const changed = this.changedPaths(id, parentIds[0]);
    const copies = new Map<ByteString, ByteString>();
    for (const path of changed) {
      const from = this.#copySource(changeset, path);
      if (from === undefined || this.#damaged.has(from)) continue;
      if (parents.some((parent) => parent.has(from))) copies.set(path, from);
    }
    const files = new Map<ByteString, SourceFile | null>();
    for (const path of full ? changeset.paths() : changed) {
      if (this.#damaged.has(path)) continue;
      const entry = changeset.manifest.get(path);
      files.set(path, entry ? { flag: entry.flag, read: () => changeset.data(path) } : null);
    }
    const isFromSecondParent = (path: ByteString): boolean =>
      parents.length === 2 && changeset.has(path) &&
      sameEntry(changeset.manifest.get(path), parents[1].manifest.get(path));
    return { files, copies, isFromSecondParent };
  }

  /** This is where a file's history is first opened, and so where a missing revision shows. */
  #copySource(changeset: Changeset, path: ByteString): ByteString | undefined {
    try {
      return changeset.copySource(path);
    } catch (error) {
      if (!(error instanceof UnknownNode)) throw error;
      const missing = new UnknownNode(`data/${path}`, error.node, "no match found");
      if (!this.ui.config.bool("convert", "hg.ignoreerrors")) throw missing;
      this.ui.warn(`ignoring: ${missing.message}\n`);
      this.#damaged.add(path);
    }
  }

  tags(): Map<ByteString, SourceId> {
    const { tags, changelog } = this.repo;
    return new Map(
      tags.list().filter(([name, node]) =>
        tags.type(name) === "global" && this.#includes(changelog.rev(node))
      ),
    );
  }

  bookmarks(): Map<ByteString, SourceId> {
    return new Map(this.repo.bookmarks.entries().filter(([name]) => !isDivergentName(name)));
  }

  lookup(name: ByteString): SourceId | undefined {
    try {
      const rev = findSymbol(this.repo, name);
      return rev === undefined || rev === WORKING_REV ? undefined : this.repo.changelog.node(rev);
    } catch (error) {
      if (!(error instanceof AmbiguousRevision)) throw error;
    }
  }

  /** The source gets the reverse map, so that the result can be converted back onto it. */
  noteConverted(id: SourceId, node: Node): void {
    this.repo.hg.append("shamap", `${node} ${id}\n`);
  }

  [Symbol.dispose](): void {
    this.repo.close();
  }
}
