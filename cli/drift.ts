import type { Command } from "commander";
import { InputError } from "../harness/errors.ts";
import * as argument from "./arguments.ts";
import { addGenerateOptions, generateDrift, type GenerateFlags } from "./generate.ts";
import { interruptibly } from "./interruption.ts";

export function addDrift(program: Command): void {
  const drift = program.command("drift")
    .description("compare two targets")
    .argument("<a>", "the target to compare with: reference, or a program")
    .argument("<b>", "the target to judge")
    .option("-j, --jobs <n>", "sequences at once", argument.wholeNumber)
    .option("--timeout <seconds>", "time limit for each step", argument.seconds)
    .option("--no-resident", "start the reference anew for each command, without warm workers");
  addGenerateOptions(drift).action(async (a: string, b: string, flags: GenerateFlags) => {
    if (flags.generate === undefined) throw new InputError("drift needs --generate N");
    Deno.exitCode = await interruptibly((signal) => generateDrift(a, b, flags, signal));
  });
}
