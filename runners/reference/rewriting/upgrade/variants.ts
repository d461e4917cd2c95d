/** The ways in which repository formats differ, and the optional ways to store revisions afresh. */
import type { ByteString } from "../../formats/bytes.ts";
import { NULL_REV } from "../../formats/node.ts";
import type { Repository } from "../../repository/repository.ts";
import { chunkEngine, type Requirements, TRACKED_HINT } from "../../repository/requirements.ts";
import type { DeltaReuse } from "../../repository/revlog/copy.ts";

export type VariantValue = boolean | ByteString;

/** Something that an upgrade can do. */
export interface Action {
  readonly name: string;
  /** What is wrong without it, or for an optimisation when it is of use. */
  readonly reason: string;
  /** What the upgrade is going to do. */
  readonly effect: string;
}

export interface FormatVariant extends Action {
  /** What has to be rewritten to change it. Only the working directory is a share's own. */
  readonly changes: "revlogs" | "requirements" | "working directory";
  readonly requirement?: ByteString;
  readonly standard: VariantValue;
  current(repo: Repository): VariantValue;
  /** `wanted` is what the configuration gives a new repository. */
  configured(repo: Repository, wanted: Requirements): VariantValue;
}

export interface Optimisation extends Action {
  readonly reuse: DeltaReuse;
}

function byRequirement(
  variant: Omit<FormatVariant, "current" | "configured" | "changes"> & Partial<FormatVariant>,
): FormatVariant {
  const { requirement = variant.name } = variant;
  return {
    changes: "revlogs",
    ...variant,
    requirement,
    current: (repo) => repo.requirements.has(requirement),
    configured: (_repo, wanted) => wanted.has(requirement),
  };
}

/** Listed for comparison only: opening such a repository, or asking for one, is refused. */
function foreign(name: string, requirement: ByteString): FormatVariant {
  return byRequirement({ name, requirement, standard: false, reason: "", effect: "" });
}

function compressionLevel({ ui }: Repository, requirements: Requirements): ByteString {
  return `${ui.config.int("storage", `revlog.${chunkEngine(requirements)}.level`) ?? "default"}`;
}

export const FORMAT_VARIANTS: readonly FormatVariant[] = [
  byRequirement({
    name: "fncache",
    standard: true,
    reason: "the store cannot hold very long paths, nor names that Windows reserves",
    effect: "such paths get safe names in the store, and a list of all filelogs is kept",
  }),
  byRequirement({
    name: "dirstate-v2",
    standard: false,
    changes: "working directory",
    reason: "the tracked files are recorded as a flat list, which is always read whole",
    effect: "the tracked files are recorded as a tree",
  }),
  byRequirement({
    name: "tracked-hint",
    requirement: TRACKED_HINT,
    standard: false,
    changes: "working directory",
    reason: "other programs must read the dirstate to learn that a file became tracked",
    effect: ".hg/dirstate-tracked-hint changes whenever the set of tracked files does",
  }),
  byRequirement({
    name: "dotencode",
    standard: true,
    reason: "names that start with a dot or a space are stored unescaped",
    effect: "a leading dot or space is escaped in the store",
  }),
  byRequirement({
    name: "generaldelta",
    standard: true,
    reason: "a delta can only build on the revision stored before it, which wastes space",
    effect: "a delta may build on any earlier revision",
  }),
  byRequirement({
    name: "share-safe",
    standard: true,
    changes: "requirements",
    reason: "shares keep their own copy of the requirements, which goes stale",
    effect: "the store lists its own requirements, and new shares read them there",
  }),
  byRequirement({
    name: "sparserevlog",
    standard: true,
    reason: "a delta chain must lie close together, so interleaved branches store full texts",
    effect: "a delta chain may be spread over the whole revlog",
  }),
  foreign("persistent-nodemap", "persistent-nodemap"),
  foreign("copies-sdc", "exp-copies-sidedata-changeset"),
  foreign("revlog-v2", "exp-revlogv2.2"),
  foreign("changelog-v2", "exp-changelog-v2"),
  {
    name: "plain-cl-delta",
    standard: true,
    changes: "revlogs",
    reason: "some changesets are stored as deltas, which are slow to read and save little",
    effect: "every changeset is stored whole",
    current: (repo) => repo.revs().every((rev) => repo.changelog.deltaParent(rev) === NULL_REV),
    configured: () => true,
  },
  {
    name: "compression",
    standard: "zstd",
    changes: "revlogs",
    reason: "revisions are compressed with another engine than the configured one",
    effect: "revisions are compressed again",
    current: (repo) => chunkEngine(repo.requirements),
    configured: (_repo, wanted) => chunkEngine(wanted),
  },
  {
    name: "compression-level",
    standard: "default",
    changes: "revlogs",
    reason: "the level is a setting, and is not recorded in the repository",
    effect: "revisions are compressed again",
    current: (repo) => compressionLevel(repo, repo.requirements),
    configured: compressionLevel,
  },
];

/** hgref always compares the deltas from both parents, and no extension filters what it adds. */
export const OPTIMISATIONS: readonly Optimisation[] = [
  {
    name: "re-delta-parent",
    reuse: "same-base",
    reason: "shrinks a store whose deltas were made before it had generaldelta",
    effect: "each delta's base is chosen again; a delta whose base stays is kept",
  },
  {
    name: "re-delta-multibase",
    reuse: "same-base",
    reason: "shrinks a store with many merges",
    effect: "a merge is stored against the parent that gives the smaller delta",
  },
  {
    name: "re-delta-all",
    reuse: "never",
    reason: "replaces poor deltas that came from elsewhere; slow",
    effect: "every delta is computed again",
  },
  {
    name: "re-delta-fulladd",
    reuse: "never",
    reason: "the same as re-delta-all in hgref",
    effect: "every revision is read in full and stored like a new one",
  },
];
