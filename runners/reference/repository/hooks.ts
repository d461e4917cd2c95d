import type { ByteString } from "../formats/bytes.ts";
import { Abort, unsupported } from "../formats/errors.ts";
import { splitOnce } from "../formats/strings.ts";
import { describeExit } from "../system/process.ts";
import { runShell } from "../system/shell.ts";
import type { Ui } from "../system/ui.ts";
import type { Repository } from "./repository.ts";

export type HookArguments = Readonly<Record<string, ByteString | undefined>>;

export interface HookOptions {
  readonly throwOnFailure?: boolean;
}

/** The hooks named `type` or `type.suffix`, by falling priority and then as configured. */
function hooksOfType(ui: Ui, type: ByteString): [name: ByteString, command: ByteString][] {
  const priority = (name: ByteString) => ui.config.int("hooks", `priority.${name}`) ?? 0;
  return ui.config.items("hooks")
    .filter(([name, command]) => splitOnce(name, ".")[0] === type && !name.includes(":") && command)
    .sort(([a], [b]) => priority(b) - priority(a));
}

/** The hooks of one type that the repository's hgrc would set or change, were it trusted. */
function untrustedHooks(ui: Ui, repo: Repository | undefined, type: ByteString): ByteString[] {
  const file = repo?.hg.join("hgrc");
  if (file === undefined || !ui.distrusts(file)) return [];
  const trusting = ui.copy();
  trusting.readConfig(file);
  return hooksOfType(trusting, type)
    .filter(([name, command]) => ui.config.get("hooks", name) !== command).map(([name]) => name);
}

export function hasHook(ui: Ui, type: ByteString): boolean {
  return hooksOfType(ui, type).length > 0;
}

/** Runs the shell hooks of one type; the result is the last exit code that was not 0. */
export function runHooks(
  ui: Ui,
  repo: Repository | undefined,
  type: ByteString,
  args: HookArguments = {},
  { throwOnFailure = false }: HookOptions = {},
): number {
  let result = 0;
  const untrusted = untrustedHooks(ui, repo, type);
  for (const name of untrusted) {
    const message = `untrusted hook ${name} not executed`, hint = "see 'hg help config.trusted'";
    if (throwOnFailure) throw new Abort(message, { kind: "hook", hint });
    ui.warn(`warning: ${message}\n`);
    result = 1;
  }
  for (const [name, command] of hooksOfType(ui, type)) {
    if (untrusted.includes(name)) continue;
    if (command.startsWith("python:")) {
      const refusal = unsupported(`Python hooks (hooks.${name})`);
      if (throwOnFailure) throw refusal;
      // This hook only hears of what is done, so an abort would report a failure that is none.
      ui.warn(`warning: ${refusal.message}; it was not run\n`);
      result = 1;
      continue;
    }
    const env = new Map([["HG_HOOKTYPE", type], ["HG_HOOKNAME", name]]);
    if (repo?.writePending()) env.set("HG_PENDING", repo.root);
    env.set("HGPLAIN", runsPlain(ui, name) ? "1" : "");
    for (const [key, value] of Object.entries(args)) {
      if (value !== undefined) env.set(`HG_${key.toUpperCase()}`, value);
    }
    ui.note(`running hook ${name}: ${command}\n`);
    const code = runShell(ui, command, { env, cwd: repo?.root });
    if (code === 0) continue;
    const failure = `${name} hook ${describeExit(code)}`;
    if (throwOnFailure) throw new Abort(failure, { kind: "hook" });
    ui.warn(`warning: ${failure}\n`);
    result = code;
  }
  return result;
}

function runsPlain(ui: Ui, name: ByteString): boolean {
  const key = `${name}:run-with-plain`;
  return ui.config.get("hooks", key) === "auto" ? ui.plain() : ui.config.bool("hooks", key, true);
}
