/** From the world and the global options to a Ui. */
import type { ByteString } from "../../formats/bytes.ts";
import { Abort, unsupported } from "../../formats/errors.ts";
import { trim } from "../../formats/strings.ts";
import { isDirectory, realPath, stat } from "../../system/files.ts";
import { SystemError } from "../../system/libc.ts";
import type { Setting, Ui } from "../../system/ui.ts";
import { Encoding, type EncodingMode } from "../../text/encoding.ts";
import type { EarlyOptions, GlobalOptions } from "./arguments.ts";

const ENOENT = 2;
const ENOTDIR = 20;

export function applyConfigOptions(ui: Ui, settings: readonly ByteString[]): void {
  for (const setting of settings) {
    const match = /^([^.=]+)\.([^=]+)=([^]*)$/.exec(trim(setting));
    if (match === null || trim(match[2]) === "") {
      throw new Abort(
        `malformed --config option: '${setting}' (use --config section.name=value)`,
        { kind: "input" },
      );
    }
    ui.setConfig(match[1], trim(match[2]), trim(match[3]), "--config");
  }
}

const TWEAKED_DEFAULTS: readonly Setting[] = [
  ["ui", "rollback", "False"],
  ["ui", "statuscopies", "yes"],
  ["ui", "relative-paths", "yes"],
  ["commands", "grep.all-files", "True"],
  ["commands", "update.check", "noconflict"],
  ["commands", "status.verbose", "True"],
  ["commands", "resolve.explicit-re-merge", "True"],
  ["diff", "git", "1"],
  ["diff", "showfunc", "1"],
];

/** `ui.tweakdefaults` fills in settings that nothing else has set. */
export function applyTweakedDefaults(ui: Ui): void {
  if (!ui.config.bool("ui", "tweakdefaults") || ui.plain("tweakdefaults")) return;
  for (const [section, name, value] of TWEAKED_DEFAULTS) {
    if (!ui.config.has(section, name)) ui.config.set(section, name, value, "<tweakdefaults>");
  }
}

export function changeDirectory(ui: Ui, path: ByteString): Ui {
  const directory = ui.resolve(path);
  if (!isDirectory(directory)) throw new SystemError(stat(directory) ? ENOTDIR : ENOENT, path);
  return ui.copy({ cwd: realPath(directory) });
}

function localeEncoding(ui: Ui): ByteString {
  const locale = ui.env.get("LC_ALL") || ui.env.get("LC_CTYPE") || ui.env.get("LANG") || "";
  return /\.([^@]+)/.exec(locale)?.[1] ?? "UTF-8";
}

export function applyEncoding(ui: Ui, options?: GlobalOptions): void {
  ui.encoding = new Encoding(
    options?.encoding || ui.env.get("HGENCODING") || localeEncoding(ui),
    (options?.encodingmode || ui.env.get("HGENCODINGMODE") || "strict") as EncodingMode,
    ui.env.get("HGENCODINGAMBIGUOUS") === "wide",
    ui.config.get("ui", "fallbackencoding") || undefined,
  );
}

/** An early option that only the full parser saw would have come too late to take effect. */
export function checkEarlyOptions(early: EarlyOptions, options: GlobalOptions): void {
  const refuse = (message: string): never => {
    throw new Abort(message, { kind: "input" });
  };
  if (options.config.join("\0") !== early.config.join("\0")) {
    refuse("option --config may not be abbreviated");
  }
  if (options.cwd !== (early.cwd.at(-1) ?? "")) refuse("option --cwd may not be abbreviated");
  if (options.repository !== (early.repository.at(-1) ?? "")) {
    refuse(
      "option -R has to be separated from other options (e.g. not -qR) " +
        "and --repository may only be abbreviated as --repo",
    );
  }
}

export function applyGlobalOptions(ui: Ui, options: GlobalOptions): void {
  if (options.debugger) throw unsupported("--debugger");
  if (options.profile) throw unsupported("--profile");
  if (options.color) ui.setConfig("ui", "color", options.color, "--color");
  applyEncoding(ui, options);
  if (options.verbose || options.debug || options.quiet) {
    for (const name of ["verbose", "debug", "quiet"] as const) {
      ui.setConfig("ui", name, options[name] ? "True" : "False", `--${name}`);
    }
  }
  if (options.traceback) ui.setConfig("ui", "traceback", "on", "--traceback");
  if (options.noninteractive) ui.setConfig("ui", "interactive", "off", "-y");
}
