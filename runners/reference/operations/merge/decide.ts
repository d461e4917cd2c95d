/** Decides, from names, file nodes and flags alone, what a merge does to each path. */
import type { ByteString } from "../../formats/bytes.ts";
import type { ManifestEntry } from "../../formats/manifest.ts";
import type { Renames, SideRenames } from "./renames.ts";
import type { MergeSources, Plan, Step } from "./steps.ts";
import { ADDED, sameEntry, type Trees } from "./tree.ts";

export interface Situation extends Trees {
  readonly renames: Renames;
  /** Whether the other side wins where one side changed a file that the other deleted. */
  readonly otherWinsDeletions: boolean;
}

interface Decision {
  readonly step: Step;
  /** The path that the step is for, if it is not the one examined. */
  readonly target?: ByteString;
  readonly note?: readonly [ByteString, ByteString];
}

const TAKEN_FROM_OTHER = ["filenode-source", "other"] as const;
const MAY_BE_REMOVED = ["merge-removal-candidate", "yes"] as const;

type Name = ByteString | undefined;

function sources(at: Trees, localPath: Name, otherPath: Name, basePath: Name): MergeSources {
  return { localPath, otherPath, basePath, baseRev: at.base.changeset.rev, move: false };
}

function merge(from: MergeSources, reason: ByteString, target?: ByteString): Decision {
  return { step: { kind: "merge", ...from, reason }, target };
}

/** Content and the executable bit merge separately, unless a link is involved. */
function compareWithBase(
  base: ManifestEntry,
  local: ManifestEntry,
  other: ManifestEntry,
): Decision | undefined {
  if (sameEntry(other, base)) return { step: { kind: "keep", reason: "remote unchanged" } };
  const untouched = sameEntry(local, base);
  if (!untouched && [base, local, other].some(({ flag }) => flag === "l")) return undefined;
  if (other.node === base.node) {
    return { step: { kind: "setFlag", flag: other.flag, reason: "update permissions" } };
  }
  if (local.node !== base.node) return undefined;
  const { flag } = untouched ? other : local;
  const step: Step = { kind: "get", flag, backup: false, reason: "remote is newer" };
  return { step, note: TAKEN_FROM_OTHER };
}

function onBothSides(at: Situation, path: ByteString): Decision {
  const ours = at.renames.local.sources.get(path);
  const theirs = at.renames.other.sources.get(path);
  const original = at.base.get(path);
  if (!original) {
    const source = ours ?? theirs;
    const reason = source === undefined ? "both created" : `both renamed from ${source}`;
    return merge(sources(at, path, path, source), reason);
  }
  if (ours) return merge(sources(at, path, ours, ours), `local replaced from ${ours}`);
  if (theirs) return merge(sources(at, theirs, path, theirs), `other replaced from ${theirs}`);
  return compareWithBase(original, at.local.get(path)!, at.other.get(path)!) ??
    merge(sources(at, path, path, path), "versions differ");
}

function onlyLocal(at: Situation, path: ByteString): Decision {
  const { node, flag } = at.local.get(path)!;
  const target = at.renames.local.carried.get(path);
  if (target !== undefined) {
    const from = { ...sources(at, path, target, undefined), move: true };
    if (at.other.has(target)) return merge(from, "remote directory rename, both created", target);
    const reason = `remote directory rename - move from ${path}`;
    return { step: { kind: "moveLocal", from: path, flag, reason }, target };
  }
  const source = at.renames.local.sources.get(path);
  if (source) return merge(sources(at, path, source, source), `local copied/moved from ${source}`);
  const original = at.base.get(path);
  if (!original) return { step: { kind: "keepNew", reason: "ancestor missing, remote missing" } };
  if (node === original.node) {
    if (node === ADDED) return { step: { kind: "forget", reason: "remote deleted" } };
    return { step: { kind: "remove", reason: "other deleted" }, note: MAY_BE_REMOVED };
  }
  if (at.otherWinsDeletions) return { step: { kind: "remove", reason: "remote delete" } };
  const from = sources(at, path, undefined, path);
  const reason = "prompt changed/deleted";
  return { step: { kind: "changedDeleted", ...from, reason }, note: MAY_BE_REMOVED };
}

/** The other side changed a file that the local side no longer has under that name. */
function changedButGone(at: Situation, path: ByteString): Decision {
  const moved = [...at.renames.local.directories].find(([from]) => path.startsWith(from));
  const target = moved && moved[1] + path.slice(moved[0].length);
  if (target && at.local.has(target)) {
    const reason = `local directory rename - respect move from ${path}`;
    return merge(sources(at, target, path, path), reason, target);
  }
  if (at.otherWinsDeletions) {
    return {
      step: { kind: "create", flag: at.other.get(path)!.flag, reason: "remote recreating" },
    };
  }
  const from = sources(at, undefined, path, path);
  const reason = "prompt deleted/changed";
  return { step: { kind: "deletedChanged", ...from, reason }, note: MAY_BE_REMOVED };
}

function onlyOther(at: Situation, path: ByteString): Decision {
  const { node, flag } = at.other.get(path)!;
  const target = at.renames.other.carried.get(path);
  if (target !== undefined) {
    const from = sources(at, target, path, undefined);
    if (at.local.has(target)) return merge(from, "local directory rename, both created", target);
    const reason = `local directory rename - get from ${path}`;
    return { step: { kind: "getRenamed", from: path, flag, reason }, target };
  }
  const source = at.renames.other.sources.get(path);
  if (source) {
    const move = !at.other.has(source);
    const reason = `remote ${move ? "moved" : "copied"} from ${source}`;
    return merge({ ...sources(at, source, path, source), move }, reason);
  }
  const original = at.base.get(path);
  if (!original) return { step: { kind: "create", flag, reason: "remote created" } };
  if (node !== original.node) return changedButGone(at, path);
  const reason = "local not present, remote unchanged";
  return { step: { kind: "keepAbsent", reason }, note: MAY_BE_REMOVED };
}

/** The names that a side's copies and moves already account for. */
function claimedNames({ sources, carried }: SideRenames): Set<ByteString> {
  return new Set([...sources.values(), ...carried.values()]);
}

/** Plans `paths`, each of which differs between the local and the other tree. */
export function decideSteps(at: Situation, paths: readonly ByteString[]): Plan {
  const { divergent, renamedAndDeleted } = at.renames;
  const plan: Plan = { steps: new Map(), commitNotes: new Map(), divergent, renamedAndDeleted };
  const claimedByLocal = claimedNames(at.renames.local);
  const claimedByOther = claimedNames(at.renames.other);
  for (const path of paths) {
    let decision: Decision | undefined;
    if (!at.local.has(path)) decision = claimedByLocal.has(path) ? undefined : onlyOther(at, path);
    else if (at.other.has(path)) decision = onBothSides(at, path);
    else decision = claimedByOther.has(path) ? undefined : onlyLocal(at, path);
    if (!decision) continue;
    plan.steps.set(decision.target ?? path, decision.step);
    if (decision.note) plan.commitNotes.set(path, decision.note);
  }
  return plan;
}
