import type { Target } from "../harness/target.ts";
import { commandTarget } from "./command/target.ts";
import { referenceTarget } from "./reference/target.ts";

/** The target that a word on the command line names: `reference`, or a program. */
export function resolveTarget(name: string): Target {
  return name === "reference" ? referenceTarget() : commandTarget(name);
}
