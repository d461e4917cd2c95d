/** Enters conflicts in the merge state and merges them, at first and again for `hg resolve`. */
import { type ByteString, equalBytes, NO_BYTES } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import type { FileFlag } from "../../formats/manifest.ts";
import type { ContentConflict } from "../../formats/merge_state.ts";
import { NULL_NODE, NULL_REV } from "../../formats/node.ts";
import type { Changeset } from "../../repository/changeset.ts";
import { fileRevision } from "../../repository/file_revision.ts";
import type { MergeState } from "../../repository/merge_state.ts";
import type { Repository } from "../../repository/repository.ts";
import { workingCopy } from "../../repository/working/working_copy.ts";
import type { MergeSources } from "./steps.ts";
import { mergeFile } from "./tools/merge_file.ts";
import type { Version } from "./tools/version.ts";

const BASE_CHANGESET = "ancestorlinknode";

/** What became of a file that one side had deleted. */
export type Fate = "takenFromOther" | "keptLocal" | "deleted" | "leftDeleted";

export class Resolver {
  /** The files whose place in the dirstate depends on how their conflict was settled. */
  readonly fates: Map<ByteString, Fate> = new Map();
  readonly counts = { identical: 0, merged: 0, removed: 0 };

  /** `tool` is the user's choice for every file, if not empty. */
  constructor(
    private readonly repo: Repository,
    readonly state: MergeState,
    private readonly tool: ByteString | undefined,
  ) {}

  /** Records that `path` is to be merged, and saves the local version. */
  enter(path: ByteString, { localPath, otherPath, basePath, baseRev }: MergeSources): void {
    const { repo, state } = this;
    const { disk } = workingCopy(repo);
    const base = repo.changeset(baseRev);
    const baseEntry = basePath === undefined ? undefined : base.manifest.get(basePath);
    const present = localPath !== undefined;
    if (present) repo.ui.debug(` preserving ${localPath} for resolve of ${path}\n`);
    state.set(path, {
      kind: "content",
      resolved: false,
      localKey: present ? state.preserve(localPath, disk.read(localPath)) : NULL_NODE,
      localPath: localPath ?? basePath!,
      localFlags: present ? disk.flags(localPath) : "",
      basePath: baseEntry ? basePath! : localPath!,
      baseFileNode: baseEntry?.node ?? NULL_NODE,
      otherPath: otherPath ?? basePath!,
      otherFileNode: otherPath ? repo.changeset(state.other!).file(otherPath).node : NULL_NODE,
    });
    state.setExtra(path, BASE_CHANGESET, baseEntry ? base.node : NULL_NODE);
  }

  #baseVersion(path: ByteString, { basePath, baseFileNode }: ContentConflict): Version {
    const file = baseFileNode === NULL_NODE
      ? undefined
      : fileRevision(this.repo, basePath, baseFileNode);
    const recorded = this.state.extras.get(path)?.get(BASE_CHANGESET);
    const changeset = this.repo.changeset(recorded ?? file?.linkRev ?? NULL_REV);
    const flag = changeset.manifest.flag(basePath);
    return { path: basePath, changeset, flag, data: file?.data() ?? NO_BYTES };
  }

  #otherVersion({ otherPath: path, otherFileNode }: ContentConflict): Version {
    const changeset = this.repo.changeset(this.state.other!);
    if (otherFileNode === NULL_NODE) return { path, changeset, flag: "", data: undefined };
    return { path, changeset, flag: changeset.flag(path), data: changeset.data(path) };
  }

  /** The executable bit follows the side that changed it. */
  #mergedFlag(local: FileFlag, other: Version, base: Version): FileFlag {
    if (local === other.flag || [local, other.flag, base.flag].includes("l")) return local;
    if (base.changeset.rev !== NULL_REV) return local === base.flag ? other.flag : local;
    this.repo.ui.warn(
      `warning: cannot merge flags for ${base.path} without common ancestor - keeping local flags\n`,
    );
    return local;
  }

  /** Puts the saved local version back in the working directory. */
  #restoreLocal(path: ByteString, key: string, flag: FileFlag): Version {
    const copy = workingCopy(this.repo);
    const changeset: Changeset = copy.parents()[0];
    if (key === NULL_NODE) {
      if (copy.disk.stat(path)?.kind === "directory") {
        throw new Abort(`Is a directory: '${copy.disk.absolute(path)}'`);
      }
      copy.disk.remove(path);
      return { path, changeset, flag: "", data: undefined };
    }
    const data = this.state.preserved(key);
    copy.disk.write(path, data, flag);
    return { path, changeset, flag, data };
  }

  /** Merges `path` from the start, unless it is resolved. False if the conflict remains. */
  resolve(path: ByteString): boolean {
    const { repo, state } = this;
    const conflict = state.conflict(path)!;
    if (conflict.resolved || conflict.kind === "path") return conflict.resolved;
    const other = this.#otherVersion(conflict);
    const base = this.#baseVersion(path, conflict);
    const flag = this.#mergedFlag(conflict.localFlags as FileFlag, other, base);
    const local = this.#restoreLocal(path, conflict.localKey, flag);
    if (local.data && other.data && equalBytes(local.data, other.data)) {
      state.set(path, undefined);
      this.counts.identical++;
      return true;
    }
    const [localLabel = "local", otherLabel = "other", baseLabel = "base"] = state.labels ?? [];
    const { resolved, deleted } = mergeFile({
      repo,
      local,
      other,
      base,
      labels: [localLabel, otherLabel, baseLabel],
      localNode: state.local!,
      formerPath: conflict.localPath,
    }, this.tool);
    if (!local.data) this.fates.set(path, deleted ? "leftDeleted" : "takenFromOther");
    else if (!other.data) this.fates.set(path, deleted ? "deleted" : "keptLocal");
    if (!resolved) return false;
    state.mark(path, true);
    this.counts[this.fates.get(path) === "deleted" ? "removed" : "merged"]++;
    return true;
  }
}
