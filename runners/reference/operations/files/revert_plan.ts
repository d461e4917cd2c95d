/** Decides what `revert` does to each file. */
import type { ByteString } from "../../formats/bytes.ts";
import { directoriesOf } from "../../formats/tree_path.ts";
import type { Changeset } from "../../repository/changeset.ts";
import { pathDisplay } from "../../repository/working/display_path.ts";
import { statusBetween, walkSnapshot } from "../../repository/working/status.ts";
import {
  type Status,
  STATUS_KINDS,
  type StatusKind,
} from "../../repository/working/status_lists.ts";
import type { WorkingCopy } from "../../repository/working/working_copy.ts";
import { exactMatcher, type Matcher, withBadHandler } from "../../text/patterns/matcher.ts";

/** `remove` deletes the file and untracks it; `forget` and `untrack` leave the disk alone. */
export type RevertAction =
  | "forget"
  | "remove"
  | "untrack"
  | "revert"
  | "add"
  | "undelete"
  | "unchanged"
  | "unmanaged";

export interface RevertStep {
  readonly path: ByteString;
  readonly action: RevertAction;
  /** The file on disk holds work that is stored nowhere else. */
  readonly needsBackup: boolean;
  /** The user named the file, and so need not be told about it. */
  readonly named: boolean;
}

function statesOf(status: Status): Map<ByteString, StatusKind> {
  return new Map(STATUS_KINDS.flatMap((kind) => status[kind].map((path) => [path, kind] as const)));
}

/** The files that the matcher selects on disk or in the target; warns of names in neither. */
function selectedPaths(working: WorkingCopy, target: Changeset, matcher: Matcher): ByteString[] {
  const onDisk = working.walk(withBadHandler(matcher, () => {}));
  const seen = new Set([...onDisk, ...directoriesOf(onDisk)]);
  const display = pathDisplay(working.repo, true);
  const warn = (path: ByteString, reason: ByteString): void => {
    if (!seen.has(path)) working.repo.ui.warn(`${display(path)}: ${reason}\n`);
  };
  return [...onDisk, ...walkSnapshot(target, withBadHandler(matcher, warn))];
}

/** The parent that the revert counts from: the second one only if it is the target. */
function revertBase(working: WorkingCopy, target: Changeset): Changeset {
  return working.dirstate.parents[1] === target.node ? target : working.p1();
}

/** One file, as seen from the target and from the working copy's parent. */
interface FileStates {
  readonly path: ByteString;
  readonly fromTarget: StatusKind | undefined;
  readonly fromParent: StatusKind | undefined;
}

function chooseAction(
  working: WorkingCopy,
  target: Changeset,
  { path, fromTarget, fromParent }: FileStates,
): [action: RevertAction, needsBackup?: boolean] | undefined {
  const isNewlyAdded = working.dirstate.get(path)?.state === "a";
  switch (fromTarget) {
    case "modified":
      // What a merge brought from the second parent counts as modified against the first.
      if (!target.has(path)) return ["remove"];
      return ["revert", fromParent === "modified" || fromParent === "added"];
    case "added":
      if (fromParent === "modified") return ["untrack", true];
      return [isNewlyAdded ? "forget" : "remove"];
    case "deleted":
      return [target.has(path) ? "revert" : isNewlyAdded ? "forget" : "untrack"];
    case "removed": {
      const inTheWay = working.disk.exists(path) &&
        (working.disk.stat(path)?.kind === "directory" || working.contentDiffers(target, path));
      return [fromParent === "removed" ? "undelete" : "add", inTheWay];
    }
    case "clean":
      return ["unchanged"];
    default:
      if (fromParent === "removed") return ["unchanged"];
      return fromTarget === undefined ? undefined : ["unmanaged"];
  }
}

/** The steps that make the selected files equal to the target's, sorted by path. */
export function planRevert(
  working: WorkingCopy,
  target: Changeset,
  matcher: Matcher,
): RevertStep[] {
  const { dirstate } = working;
  const selected = matcher.kind === "always" ? undefined : selectedPaths(working, target, matcher);
  const fromTarget = statesOf(statusBetween(
    target,
    working,
    selected && { matcher: exactMatcher(selected), unknown: true, ignored: true, clean: true },
  ));
  const paths = new Set(selected ?? fromTarget.keys());
  const base = revertBase(working, target);
  const fromParent = base.node === target.node
    ? fromTarget
    : statesOf(statusBetween(base, working, { matcher: exactMatcher(paths) }));

  const steps: RevertStep[] = [];
  const plan = (states: FileStates, named: boolean): void => {
    const choice = chooseAction(working, target, states);
    if (choice) {
      steps.push({ path: states.path, action: choice[0], needsBackup: !!choice[1], named });
    }
  };
  for (const path of [...paths]) {
    const state = fromParent.get(path);
    plan({ path, fromTarget: fromTarget.get(path), fromParent: state }, matcher.isNamed(path));

    // Reverting the new name of a renamed file brings back the old one.
    const source = state === "added" || state === "modified"
      ? dirstate.copySource(path)
      : undefined;
    if (source === undefined || paths.has(source) || dirstate.get(source)?.state !== "r") continue;
    paths.add(source);
    if (target.has(source)) {
      plan({ path: source, fromTarget: "removed", fromParent: "removed" }, true);
    }
  }
  return steps.sort((a, b) => (a.path < b.path ? -1 : 1));
}
