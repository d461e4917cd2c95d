/** What a merge would hold had nobody edited it: the old side of a diff under `diff.merge`. */
import { type ByteString, NO_BYTES, toBytes, toByteString } from "../formats/bytes.ts";
import { isBinary } from "../formats/delta/lines.ts";
import { unsupported } from "../formats/errors.ts";
import { NULL_REV } from "../formats/node.ts";
import type { Changeset } from "../repository/changeset.ts";
import { commonAncestorHeads } from "../repository/dag.ts";
import { type MemoryFile, MemorySnapshot } from "../repository/memory_snapshot.ts";
import type { Snapshot } from "../repository/snapshot.ts";
import { mergeTexts } from "../text/merge3.ts";
import { holdAuction } from "./merge/bids.ts";
import { decideSteps } from "./merge/decide.ts";
import { noRenames, traceRenames } from "./merge/renames.ts";
import { type MergeSources, type Plan, type Steps, stepsOf } from "./merge/steps.ts";
import { describeVersions, markerLabels } from "./merge/tools/labels.ts";
import type { Version } from "./merge/tools/version.ts";
import { warnAboutRenames } from "./merge/transition.ts";
import { Tree } from "./merge/tree.ts";

function planMerge(p1: Changeset, p2: Changeset): Plan {
  const { repo } = p1, local = Tree.of(p1), other = Tree.of(p2);
  const heads = commonAncestorHeads(repo.changelog, [p1.rev, p2.rev]);
  const plans = (heads.length > 0 ? heads : [NULL_REV]).map((rev) => {
    const trees = { local, other, base: Tree.of(repo.changeset(rev)) };
    const renames = rev === NULL_REV ? noRenames() : traceRenames(repo, trees);
    return decideSteps({ ...trees, renames, otherWinsDeletions: false }, local.differences(other));
  });
  return plans.length > 1 ? holdAuction(repo.ui, plans) : plans[0];
}

function versionOf(changeset: Changeset, path: ByteString = ""): Version & MemoryFile {
  const present = changeset.has(path);
  const data = present ? changeset.data(path) : NO_BYTES;
  return { path, changeset, data, flag: present ? changeset.flag(path) : "" };
}

/** Conflicts stay in the text, as markers with the base between them. */
function mergeFile(p1: Changeset, p2: Changeset, sources: MergeSources): MemoryFile {
  const { repo } = p1;
  const local = versionOf(p1, sources.localPath), other = versionOf(p2, sources.otherPath);
  const base = versionOf(repo.changeset(sources.baseRev), sources.basePath);
  if ([local, other, base].some(({ data, flag }) => flag === "l" || isBinary(data))) {
    throw unsupported(
      `diff.merge where both parents changed a link or binary file (${local.path})`,
    );
  }
  const merge = {
    ...{ repo, local, other, base, localNode: p1.node, formerPath: local.path },
    labels: ["local", "other", "base"],
  };
  const labels = markerLabels(merge, describeVersions(merge, undefined), merge.labels.length);
  const [baseText, localText, otherText] = [base, local, other].map(({ data }) =>
    toByteString(data)
  );
  const { text } = mergeTexts(baseText, localText, otherText, { kind: "markers3", labels });
  const followsOther = base.changeset.has(base.path) && local.flag === base.flag;
  return { data: toBytes(text), flag: (followsOther ? other : local).flag };
}

/** Where one parent deleted a file that the other changed, the file stays. */
function mergedFiles(
  p1: Changeset,
  p2: Changeset,
  steps: Steps,
): Map<ByteString, MemoryFile | null> {
  const changes = new Map<ByteString, MemoryFile | null>();
  for (const [path] of stepsOf(steps, "remove")) changes.set(path, null);
  for (const [path] of stepsOf(steps, "deletedChanged")) changes.set(path, versionOf(p2, path));
  for (const [path, { flag }] of stepsOf(steps, "create", "get")) {
    changes.set(path, { data: p2.data(path), flag });
  }
  for (const [path, { flag }] of stepsOf(steps, "setFlag")) {
    changes.set(path, { data: p1.data(path), flag });
  }
  for (const [path, { kind, from, flag }] of stepsOf(steps, "moveLocal", "getRenamed")) {
    changes.set(path, { data: (kind === "moveLocal" ? p1 : p2).data(from), flag });
    if (kind === "moveLocal") changes.set(from, null);
  }
  for (const [path, step] of stepsOf(steps, "merge")) {
    if (step.move && step.localPath !== path) changes.set(step.localPath!, null);
    changes.set(path, mergeFile(p1, p2, step));
  }
  return changes;
}

/** The automatic merge of a merge changeset's parents. Only notes on renames are printed. */
export function automaticMerge(changeset: Snapshot): Snapshot {
  const { repo, user, date } = changeset, [p1, p2] = changeset.parents();
  let changes = new Map<ByteString, MemoryFile | null>();
  let plan!: Plan;
  repo.ui.capture(() => {
    plan = planMerge(p1, p2);
    changes = mergedFiles(p1, p2, plan.steps);
  });
  warnAboutRenames(repo.ui, plan);
  return new MemorySnapshot(repo, { parents: [p1, p2], user, date, description: "", changes });
}
