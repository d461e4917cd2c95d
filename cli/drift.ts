import type { Command } from "commander";
import { InputError } from "../harness/errors.ts";
import { addGenerateOptions, generateDrift, type GenerateFlags } from "./generate.ts";
import { interruptibly } from "./interruption.ts";
import { addJudgingOptions, type JudgingFlags } from "./judging.ts";
import { addReplayOptions, type ReplayFlags } from "./replay_options.ts";

export type DriftFlags = JudgingFlags & ReplayFlags & GenerateFlags;

const EXAMPLES = `
Examples:
  hgconform drift hg ./my-hg --only bundle2
  hgconform drift old.json new.json --report html=drift.html
  hgconform drift last-release.json ./my-hg   runs the cases that the saved result has
  hgconform drift ./old-hg ./new-hg tests/ --repeat 3
  hgconform drift hg ./my-hg --generate 100 --seed 1`;

const FOR_GENERATED = ["generate", "seed", "save", "shrink"];
const FOR_BOTH = ["jobs", "timeout", "resident"];

export function addDrift(program: Command): void {
  const command = program.command("drift")
    .description("compare two targets, or two saved results")
    .argument("<a>", "what to compare with: reference, a program, or a saved JSON result")
    .argument("<b>", "what to judge, in the same forms")
    .argument("[path...]", ".t files and folders (default: the built-in suite)");
  addReplayOptions(addJudgingOptions(command)).optionsGroup("Generated sequences:");
  addGenerateOptions(command)
    .optionsGroup("Options:")
    .addHelpText("after", EXAMPLES)
    .action(async (a: string, b: string, paths: string[]) => {
      const flags = flagsThatApply(command);
      Deno.exitCode = await interruptibly(async (signal) => {
        if (flags.generate !== undefined) return await generateDrift(a, b, flags, signal);
        const { driftOnCases } = await import("./drift_cases.ts");
        return await driftOnCases([a, b], paths, flags, signal);
      });
    });
}

/** An option for the other kind of drift is refused if it was typed, and dropped if it is a setting. */
function flagsThatApply(command: Command): DriftFlags {
  const flags = { ...command.opts() };
  const generates = flags.generate !== undefined;
  if (generates && command.args.length > 2) {
    throw new InputError("--generate makes its own commands, and takes no paths");
  }
  for (const option of command.options) {
    const name = option.attributeName();
    if (FOR_BOTH.includes(name) || FOR_GENERATED.includes(name) === generates) continue;
    if (command.getOptionValueSource(name) === "cli") {
      const rule = generates ? "is about cases, and cannot go with" : "needs";
      throw new InputError(`${option.long} ${rule} --generate`);
    }
    delete flags[name];
  }
  return flags as DriftFlags;
}
