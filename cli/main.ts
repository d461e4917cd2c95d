import { Command, CommanderError } from "commander";
import { InputError, TargetError } from "../harness/errors.ts";
import { SUITE_VERSION } from "../harness/suite.ts";
import { isPresent } from "../harness/text_file.ts";
import { visible } from "../reports/visible.ts";
import { recordSettings } from "./arguments.ts";
import { addCompletions } from "./completions.ts";
import { addDrift } from "./drift.ts";
import { EXIT } from "./exit_codes.ts";
import { addInspect } from "./inspect.ts";
import { addList } from "./list.ts";
import { addReport } from "./report.ts";
import { addRun } from "./run.ts";
import { stderr, stdout } from "./streams.ts";
import { addValidate } from "./validate.ts";

/** Each adds one subcommand, whose action sets `Deno.exitCode`. */
const SUBCOMMANDS: readonly ((program: Command) => void)[] = [
  addRun,
  addValidate,
  addDrift,
  addReport,
  addInspect,
  addList,
  addCompletions,
];

/** Looked for in the working directory only: it names programs to run. */
const SETTINGS_FILE = "hgconform.toml";

const EXAMPLES = `
Examples:
  hgconform run --target ./my-hg         which requirements does it break?
  hgconform validate https://host/repo   does this server work?
  hgconform drift ./old-hg ./new-hg      what changed?
  hgconform run tests/                   replay your own .t files

Exit codes: 0 conforms, 1 does not, 2 a wrong call or input, 3 the target cannot be reached.`;

async function useSettings(program: Command, command: Command): Promise<void> {
  const { settings } = program.opts<{ settings?: string | false }>();
  if (settings === false || settings === undefined && !isPresent(SETTINGS_FILE)) return;
  const { applySettings } = await import("./settings.ts");
  recordSettings(applySettings(settings ?? SETTINGS_FILE, command));
}

const program = new Command("hgconform")
  .description("Checks a program or a server against Mercurial's formats and protocols.")
  .version(SUITE_VERSION)
  .option(
    "--settings <file>",
    `read options from this file (default: ${SETTINGS_FILE}, if present)`,
  )
  .option("--no-settings", "read no settings file")
  .hook("preAction", useSettings)
  .addHelpText("after", EXAMPLES)
  .configureHelp({ showGlobalOptions: true })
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
