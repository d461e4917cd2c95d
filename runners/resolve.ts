import type { Target } from "../harness/target.ts";
import { commandTarget } from "./command/target.ts";
import { type ReferenceOptions, referenceTarget } from "./reference/target.ts";

/** The target that a word on the command line names: `reference`, or a program. */
export function resolveTarget(name: string, options: ReferenceOptions = {}): Target {
  return name === "reference" ? referenceTarget(options) : commandTarget(name);
}
