import type { ByteString } from "../../formats/bytes.ts";
import { exists } from "../../system/files.ts";
import type { Ui } from "../../system/ui.ts";
import type { Destination } from "./destination/destination.ts";
import { References } from "./destination/references.ts";
import { KeptHistory } from "./kept_history.ts";
import { type AuthorMap, readAuthorMaps, saveAuthorMap } from "./maps/author_map.ts";
import { type BranchMap, mapBranch, readBranchMap } from "./maps/branch_map.ts";
import type { FileMap } from "./maps/file_map.ts";
import { readFileMap } from "./maps/read_file_map.ts";
import { RevisionMap } from "./maps/revision_map.ts";
import { readSpliceMap, type SpliceMap } from "./maps/splice_map.ts";
import type { Source, SourceCommit, SourceId } from "./source.ts";

/** The names of the map files, as the user gave them; empty for one that was not given. */
export type MapNames = Readonly<
  Record<"authors" | "branches" | "files" | "revisions" | "splices", ByteString>
>;

/** The two ends of a conversion, and the maps between them. */
export class Conversion {
  readonly fileMap: FileMap | undefined;
  readonly revisions: RevisionMap;
  readonly splices: SpliceMap;
  readonly references: References;
  /** Only with a file map. */
  readonly history: KeptHistory | undefined;
  readonly #authors: AuthorMap;
  readonly #branches: BranchMap;
  readonly #commits = new Map<SourceId, SourceCommit>();

  /** Reads every map, so that a mistake in one shows before anything is converted. */
  constructor(
    readonly ui: Ui,
    readonly source: Source,
    readonly destination: Destination,
    private readonly names: MapNames,
  ) {
    const { hg, root } = destination.top;
    const fileMap = this.fileMap = names.files ? readFileMap(ui, names.files) : undefined;
    const revisionFile = names.revisions || hg.join("shamap");
    this.revisions = new RevisionMap(ui.resolve(revisionFile), revisionFile);
    const authorFiles = [exists(this.#authorFile) ? this.#authorFile : "", names.authors];
    this.#authors = readAuthorMaps(ui, authorFiles.filter(Boolean));
    this.splices = names.splices ? readSpliceMap(ui, names.splices) : new Map();
    this.#branches = names.branches ? readBranchMap(ui, names.branches) : new Map();
    this.references = new References(ui, source, this.revisions, root);
    this.history = fileMap && new KeptHistory({
      ui,
      source,
      fileMap,
      commitOf: (id) => this.commitOf(id),
      keepsRedundantMerges: ui.config.bool("convert", "ignoreancestorcheck"),
    }, this.revisions);
  }

  get #authorFile(): ByteString {
    return this.destination.top.hg.join("authormap");
  }

  /** A commit of the source, with its user and its branch mapped. */
  commitOf(id: SourceId): SourceCommit {
    if (!this.#commits.has(id)) {
      const commit = this.source.commit(id);
      const user = commit.user || "unknown";
      const branch = mapBranch(this.#branches, commit.branch);
      this.#commits.set(id, { ...commit, user: this.#authors.get(user) ?? user, branch });
    }
    return this.#commits.get(id)!;
  }

  /** Leaves the authors in the destination, where later runs find them. */
  saveAuthors(): void {
    if (this.names.authors) saveAuthorMap(this.ui, this.#authorFile, this.#authors);
  }
}
