/** Runs one command line: settings, then the command, its repository, and its failure if any. */
import type { ByteString } from "../formats/bytes.ts";
import { Abort } from "../formats/errors.ts";
import { quoteBytes } from "../formats/strings.ts";
import { isPlain } from "../system/config_files.ts";
import { realPath } from "../system/files.ts";
import { Ui } from "../system/ui.ts";
import type { World } from "../system/world.ts";
import type { Command, CommandEntry, OptionSpecs, OptionValues } from "./command.ts";
import { defaultWords, resolveAlias, runShellAlias } from "./dispatch/alias.ts";
import {
  type EarlyOptions,
  GLOBAL_OPTIONS,
  type GlobalOptions,
  parseArguments,
  scanEarlyOptions,
  UsageError,
} from "./dispatch/arguments.ts";
import { commandCatalog, findCommand } from "./dispatch/catalog.ts";
import { choosePainter } from "./dispatch/color.ts";
import { withCommandHooks } from "./dispatch/command_hooks.ts";
import { extensionWarnings } from "./dispatch/extensions.ts";
import { reportFailure } from "./dispatch/failure.ts";
import { enclosingRoot, namedRepository, repositoryFor } from "./dispatch/locate.ts";
import {
  applyConfigOptions,
  applyEncoding,
  applyGlobalOptions,
  applyTweakedDefaults,
  changeDirectory,
  checkEarlyOptions,
} from "./dispatch/setup.ts";

interface Dispatch {
  /** The Ui with the most settings so far; failures are reported through it. */
  ui: Ui;
  early: EarlyOptions;
  /** The location that `-R` names. */
  named?: ByteString;
}

/** A restricted ssh account runs what the client sends, so only the standard form may serve. */
function checkStdioServer(args: readonly ByteString[]): void {
  const namesServe = (word: ByteString) => word.length > 1 && "serve".startsWith(word);
  if (!args.some(namesServe) || !args.includes("--stdio")) return;
  const [flag, path, ...rest] = args;
  if (flag === "-R" && !path.startsWith("--") && rest.join(" ") === "serve --stdio") return;
  const shown = `[${args.map(quoteBytes).join(", ")}]`;
  throw new Abort(`potentially unsafe serve --stdio invocation: ${shown}`);
}

/** Aliases and extensions can come from the repository, so its hgrc is read before parsing. */
function readSettings(state: Dispatch): void {
  state.ui.readGlobalConfig();
  checkStdioServer(state.ui.world.args);
  applyConfigOptions(state.ui, state.early.config);
  const cwd = state.early.cwd.at(-1);
  if (cwd) state.ui = changeDirectory(state.ui, cwd);
  applyEncoding(state.ui);
  const typed = state.early.repository.at(-1);
  if (typed) state.named = namedRepository(state.ui, typed);
  const root = state.named ? realPath(state.ui.resolve(state.named)) : enclosingRoot(state.ui.cwd);
  if (root !== undefined) state.ui = state.ui.forRepository(root);
  for (const warning of extensionWarnings(state.ui.config)) state.ui.warn(warning);
}

async function invoke(
  state: Dispatch,
  name: string,
  command: Command,
  args: readonly ByteString[],
  options: OptionValues<OptionSpecs>,
): Promise<number> {
  const repo = await repositoryFor(state.ui.base, command, state.named, args);
  const ui = repo?.ui ?? state.ui.base;
  // Hooks come from the repository around a command even if that command opens none.
  const hooksUi = repo?.ui ?? state.ui;
  ui.encoding = state.ui.encoding;
  ui.painter = state.ui.painter;
  state.ui = ui;
  applyTweakedDefaults(ui);
  if (repo) ui.config.set("bundle", "mainreporoot", repo.root, "repo");
  const [least, most] = command.arity ?? [0, Infinity];
  const invocation = { ui, repo, args, options };
  try {
    return await withCommandHooks(name, { ...invocation, ui: hooksUi }, async () => {
      if (args.length < least || args.length > most) {
        throw new UsageError("invalid arguments", name);
      }
      return await command.run(invocation) ?? 0;
    });
  } finally {
    repo?.close();
  }
}

/** Runs `help` or `version` in place of what was asked for. */
async function runInstead(ui: Ui, name: string, words: readonly ByteString[]): Promise<number> {
  const entry = findCommand(commandCatalog(ui.config), name, ui.config);
  const { default: command } = await (entry as CommandEntry).load();
  const { options, args } = parseArguments(words, command.options);
  return await command.run({ ui, repo: undefined, args, options }) ?? 0;
}

function takeGlobalOptions(state: Dispatch, options: GlobalOptions): void {
  checkEarlyOptions(state.early, options);
  for (const ui of new Set([state.ui, state.ui.base])) applyGlobalOptions(ui, options);
  state.ui.base.painter = state.ui.painter = choosePainter(state.ui);
}

async function dispatch(state: Dispatch): Promise<number> {
  readSettings(state);
  const { ui } = state;
  const leading = parseArguments(ui.world.args, GLOBAL_OPTIONS, { stopAtArgument: true });
  const [typed, ...following] = leading.args;
  if (typed === undefined) {
    takeGlobalOptions(state, leading.options);
    return await runInstead(ui, leading.options.version ? "version" : "help", []);
  }
  const found = findCommand(commandCatalog(ui.config), typed, ui.config);
  const name = found.names[0];
  const resolved = resolveAlias(ui, found, following);
  if ("shell" in resolved) {
    const args = scanEarlyOptions(resolved.words, ui.plain("strictflags")).others;
    const run = () => Promise.resolve(runShellAlias(ui, resolved.shell, args));
    return await withCommandHooks(name, { ui, repo: undefined, args: [], options: {} }, run);
  }
  const { default: command } = await resolved.entry.load();
  const words = [
    ...ui.world.args.slice(0, -leading.args.length - Number(leading.terminated)),
    ...defaultWords(ui, name),
    ...resolved.words,
  ];
  const specs: OptionSpecs = Object.assign(Object.create(null), GLOBAL_OPTIONS, command.options);
  const { options, args } = parseArguments(words, specs, {
    command: name,
  });
  const globals = options as GlobalOptions;
  takeGlobalOptions(state, globals);
  if (globals.help) return await runInstead(ui, "help", ["--command", name]);
  if (globals.version && !("version" in command.options)) {
    return await runInstead(ui, "version", []);
  }
  const own = Object.fromEntries(Object.keys(command.options).map((key) => [key, options[key]]));
  const started = performance.now();
  try {
    return await invoke(state, name, command, args, own);
  } finally {
    const seconds = ((performance.now() - started) / 1000).toFixed(3);
    if (globals.time) ui.warn(`time: real ${seconds} secs\n`);
  }
}

/** Runs hgref in `world` and returns the exit code. */
export async function runCommand(world: World): Promise<number> {
  const state: Dispatch = {
    ui: new Ui(world),
    early: scanEarlyOptions(world.args, isPlain(world.env, "strictflags")),
  };
  try {
    const code = await dispatch(state);
    state.ui.flush();
    return code & 0xff;
  } catch (error) {
    return await reportFailure(state.ui, error);
  }
}
