/** Chooses the tool for a file, from --tool, HGMERGE and the configuration. */
import { type ByteString, compareBytes } from "../../../formats/bytes.ts";
import { quoteBytes, shellQuote, splitOnce } from "../../../formats/strings.ts";
import type { Repository } from "../../../repository/repository.ts";
import { repoMatcher } from "../../../repository/working/match.ts";
import { findProgram } from "../../../system/process.ts";
import type { Ui } from "../../../system/ui.ts";
import { internalTool } from "./internal.ts";
import type { Difficulties } from "./version.ts";

export interface ToolChoice {
  /** The name under which `[merge-tools]` has its settings. */
  readonly name: ByteString;
  /** How a shell starts it. */
  readonly command: ByteString;
}

export function toolSetting(ui: Ui, tool: ByteString, name: string): ByteString | undefined {
  return ui.config.get("merge-tools", `${tool}.${name}`);
}

export function toolFlag(ui: Ui, tool: ByteString, name: string): boolean {
  return ui.config.bool("merge-tools", `${tool}.${name}`);
}

function asTyped(name: ByteString): ToolChoice {
  return { name, command: name };
}

function locate(ui: Ui, name: ByteString): ToolChoice | undefined {
  if (internalTool(name)) return asTyped(name);
  const executable = toolSetting(ui, name, "executable") ?? name;
  if (executable.startsWith("python:")) return { name, command: executable };
  const program = ui.expandPath(executable);
  const found = program && findProgram(program, ui.world);
  return found ? { name, command: shellQuote(program.includes("/") ? program : found) } : undefined;
}

function handles(ui: Ui, name: ByteString, kind: "binary" | "symlink"): boolean {
  const tool = internalTool(name);
  return tool ? tool.kind === "picking" || tool.accepts === "anything" : toolFlag(ui, name, kind);
}

function handlesDeletion(name: ByteString): boolean {
  return internalTool(name)?.kind === "picking";
}

function isStrict(ui: Ui): boolean {
  return ui.config.bool("merge", "strict-capability-check");
}

/** The tool, if it is there and fit for the conflict. `pattern` is what asked for it by name. */
function ifUsable(
  ui: Ui,
  name: ByteString,
  needs: Difficulties,
  pattern?: ByteString,
): ToolChoice | undefined {
  const title = pattern ? `${name} (for pattern ${pattern})` : name;
  const choice = locate(ui, name);
  // Without the strict check, no internal tool counts as fit for a link or a binary file.
  const lacks = (kind: "binary" | "symlink"): boolean =>
    needs[kind] && !(handles(ui, name, kind) && (!internalTool(name) || isStrict(ui)));
  if (!choice) ui[pattern ? "warn" : "note"](`couldn't find merge tool ${title}\n`);
  else if (lacks("symlink")) ui.warn(`tool ${title} can't handle symlinks\n`);
  else if (lacks("binary")) ui.warn(`tool ${title} can't handle binary\n`);
  else if (needs.changeDelete && !handlesDeletion(name)) return undefined;
  else if (toolFlag(ui, name, "gui") && !ui.env.get("DISPLAY")) {
    ui.warn(`tool ${title} requires a GUI\n`);
  } else return choice;
}

function byPattern(
  repo: Repository,
  path: ByteString,
  needs: Difficulties,
): ToolChoice | undefined {
  const { ui } = repo;
  const checked = { ...needs, binary: needs.binary && isStrict(ui) };
  for (const [pattern, name] of ui.config.items("merge-patterns")) {
    if (!repoMatcher(repo, [pattern], { cwd: "", defaultKind: "glob" }).matches(path)) continue;
    const choice = ifUsable(ui, name, checked, pattern);
    if (!choice) continue;
    if (needs.binary && !handles(ui, name, "binary")) {
      ui.warn(
        `warning: check merge-patterns configurations, if ${quoteBytes(name)} for binary file ` +
          `${quoteBytes(path)} is unintentional\n` +
          "(see 'hg help merge-tools' for binary files capability)\n",
      );
    }
    return choice;
  }
}

function byPriority(ui: Ui, path: ByteString, needs: Difficulties): ToolChoice | undefined {
  const configured = new Set(ui.config.items("merge-tools").map(([key]) => splitOnce(key, ".")[0]));
  const priority = (name: ByteString): number =>
    ui.config.int("merge-tools", `${name}.priority`) ?? 0;
  const preferred = ui.config.get("ui", "merge");
  const choice = preferred && ifUsable(ui, preferred, needs, path);
  if (choice) return configured.has(choice.name) ? choice : asTyped(choice.name);
  const ranked = [...configured].filter((name) => !toolFlag(ui, name, "disabled"))
    .sort((a, b) => priority(b) - priority(a) || compareBytes(a, b));
  return [...ranked, "hgmerge"].values().map((name) => ifUsable(ui, name, needs)).find(Boolean);
}

/** `forced` is the value of --tool, for a command that has the option. */
export function chooseTool(
  repo: Repository,
  path: ByteString,
  needs: Difficulties,
  forced: ByteString | undefined = repo.ui.config.get("ui", "forcemerge"),
): ToolChoice {
  const { ui } = repo;
  const demanded = forced || ui.env.get("HGMERGE");
  if (demanded) {
    if (needs.changeDelete && !handlesDeletion(demanded)) return asTyped(":prompt");
    return (forced && locate(ui, forced)) || asTyped(demanded);
  }
  const choice = byPattern(repo, path, needs) ?? byPriority(ui, path, needs);
  if (choice) return choice;
  if (needs.changeDelete) return asTyped(":prompt");
  if (!needs.binary && !needs.symlink) return asTyped(":merge");
  ui.warn(`no tool found to merge ${path}\n`);
  return asTyped(":prompt");
}
