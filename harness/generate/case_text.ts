import type { StepResult, TargetInfo } from "../result.ts";
import type { Difference } from "./search.ts";

/** The side whose output a case expects: the first target's, unless only that one is hgref. */
export function expectedSide({ targets: [a, b] }: Difference): 0 | 1 {
  return a.product === "hgref" && b.product !== "hgref" ? 1 : 0;
}

/** The output of a step in transcript notation, or why it has none. */
export function outcomeOf({ actual, exitCode, reason, status }: StepResult): readonly string[] {
  return exitCode === null ? [...actual, `(${reason ?? status})`] : actual;
}

/** Names no path, so that the file can be committed. */
function describe({ name, product, version }: TargetInfo): string {
  return `${product ?? name.split("/").at(-1)} ${version}`.replace(/[^ -~]/g, "?");
}

/** A transcript that passes on one target and fails on the other at its last step. */
export function caseText(difference: Difference): string {
  const side = expectedSide(difference);
  const [expected, other] = [difference.steps[side], difference.steps[1 - side]];
  const [source, drifter] = [difference.targets[side], difference.targets[1 - side]].map(describe);
  const instead = outcomeOf(other.at(-1)!);
  return [
    `Generated from seed ${difference.seed}. The output is that of ${source}.`,
    "",
    ...expected.flatMap((
      { command, actual },
    ) => [`  $ ${command}`, ...actual.map((line) => `  ${line}`)]),
    "",
    `At the last step, ${drifter} printed ${instead.length > 0 ? "instead:" : "nothing."}`,
    ...instead.map((line) => `| ${line}`),
    "",
  ].join("\n");
}
