import { Command, CommanderError } from "commander";
import { InputError, TargetError } from "../harness/errors.ts";
import { SUITE_VERSION } from "../harness/suite.ts";
import { visible } from "../reports/visible.ts";
import { addDrift } from "./drift.ts";
import { EXIT } from "./exit_codes.ts";
import { addInspect } from "./inspect.ts";
import { addList } from "./list.ts";
import { addRun } from "./run.ts";
import { stderr, stdout } from "./streams.ts";
import { addValidate } from "./validate.ts";

/** Each adds one subcommand, whose action sets `Deno.exitCode`. */
const SUBCOMMANDS: readonly ((program: Command) => void)[] = [
  addRun,
  addValidate,
  addDrift,
  addInspect,
  addList,
];

const program = new Command("hgconform")
  .description("Checks a program or a server against Mercurial's formats and protocols.")
  .version(SUITE_VERSION)
  .showSuggestionAfterError()
  .configureOutput({
    writeOut: (text) => stdout.write(text),
    writeErr: (text) => stderr.write(text),
  })
  .exitOverride();
for (const add of SUBCOMMANDS) add(program);

try {
  await program.parseAsync(Deno.args, { from: "user" });
  if (stdout.failure) throw new InputError(`cannot write to standard output: ${stdout.failure}`);
} catch (error) {
  if (error instanceof CommanderError) Deno.exit(error.exitCode === 0 ? 0 : EXIT.badInput);
  if (!(error instanceof InputError || error instanceof TargetError)) throw error;
  stderr.write(`hgconform: ${visible(error.message)}\n`);
  Deno.exit(error instanceof TargetError ? EXIT.noTarget : EXIT.badInput);
}
Deno.exit();
