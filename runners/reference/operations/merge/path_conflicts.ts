/**
 * Handles names that are a file on one side and a directory on the other, under
 * `experimental.merge.checkpathconflicts`: the file is renamed, and the user has to resolve.
 */
import type { ByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import { directoriesOf } from "../../formats/tree_path.ts";
import type { Ui } from "../../system/ui.ts";
import { type Steps, stepsOf } from "./steps.ts";
import type { Tree, Trees } from "./tree.ts";

function freeName(path: ByteString, owner: Tree, local: Tree, steps: Steps): ByteString {
  const stem = `${path}~${owner.changeset.short}`;
  let name = stem;
  for (let n = 1; local.has(name) || steps.has(name); n++) name = `${stem}~${n}`;
  return name;
}

function vacatedPaths(steps: Steps): Set<ByteString | undefined> {
  return new Set([
    ...stepsOf(steps, "remove").map(([path]) => path),
    ...stepsOf(steps, "moveLocal").map(([, step]) => step.from),
    ...stepsOf(steps, "merge").filter(([, step]) => step.move).map(([, step]) => step.localPath),
  ]);
}

export function planPathConflicts(ui: Ui, { local, other }: Trees, steps: Steps): void {
  const arriving = new Map(stepsOf(steps, "create", "deletedChanged", "merge"));
  const vacated = vacatedPaths(steps);
  const needed = [...directoriesOf(arriving.keys())];
  const impossible = needed.filter((path) =>
    arriving.has(path) || (local.has(path) && other.has(path))
  );
  if (impossible.length > 0) {
    for (const path of impossible) ui.warn(`${path}: is both a file and a directory\n`);
    throw new Abort("destination manifest contains path conflicts", { kind: "state" });
  }
  const reason = "path conflict";
  for (const from of needed.filter((path) => local.has(path) && !vacated.has(path))) {
    const renamedTo = freeName(from, local, local, steps);
    const origin = local.snapshot.copySource(from) ?? from;
    steps.set(renamedTo, { kind: "moveAside", from, origin, reason: `local ${reason}` });
    steps.set(from, { kind: "pathConflict", renamedTo, side: "l", reason });
  }
  const staying = directoriesOf(local.paths().filter((path) => !vacated.has(path)));
  for (const [from, step] of arriving) {
    if (!staying.has(from)) continue;
    const renamedTo = freeName(from, other, local, steps);
    steps.set(
      renamedTo,
      step.kind === "create"
        ? { kind: "getRenamed", from, flag: step.flag, reason: `remote ${reason}` }
        : step,
    );
    steps.set(from, { kind: "pathConflict", renamedTo, side: "r", reason });
  }
}
