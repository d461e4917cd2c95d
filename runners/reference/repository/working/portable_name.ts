/** Names that no repository can hold, and names that Windows cannot check out. */
import type { ByteString } from "../../formats/bytes.ts";
import { Abort, ConfigError } from "../../formats/errors.ts";
import { escapeBytes, lowerAscii, quoteBytes, shellQuote } from "../../formats/strings.ts";
import type { Ui } from "../../system/ui.ts";
import { parseBoolean } from "../../text/config/values.ts";

export type PortabilityPolicy = "ignore" | "warn" | "abort";

/** Manifests and changesets list one path on a line. */
export function checkFileName(path: ByteString): void {
  if (!/[\r\n]/.test(path)) return;
  throw new Abort(`'\\n' and '\\r' disallowed in filenames: ${quoteBytes(path)}`, {
    kind: "input",
  });
}

export function portabilityPolicy(ui: Ui): PortabilityPolicy {
  const value = ui.config.get("ui", "portablefilenames") ?? "warn";
  const word = lowerAscii(value);
  if (word === "abort") return "abort";
  if (word === "warn" || parseBoolean(word) === true) return "warn";
  if (word === "ignore" || parseBoolean(word) === false) return "ignore";
  throw new ConfigError(`ui.portablefilenames value is invalid ('${value}')`);
}

function componentProblem(name: ByteString): ByteString | undefined {
  const character = name.match(/[:*?"<>|\x00-\x1f]/)?.[0];
  if (character !== undefined) {
    const verdict = character < " " ? "invalid" : "reserved";
    return `filename contains '${escapeBytes(character)}', which is ${verdict} on Windows`;
  }
  const device = name.match(/^(con|prn|aux|nul|com[1-9]|lpt[1-9])(?:\.|$)/i)?.[1];
  if (device !== undefined) return `filename contains '${device}', which is reserved on Windows`;
  if (!/[. ]$/.test(name) || name === "." || name === "..") return undefined;
  return `filename ends with '${name.at(-1)}', which is not allowed on Windows`;
}

function windowsProblem(path: ByteString): ByteString | undefined {
  if (path.endsWith("\\")) return "filename ends with '\\', which is invalid on Windows";
  if (path.includes("\\/")) return "directory name ends with '\\', which is invalid on Windows";
  return path.split(/[\\/]/).map(componentProblem).find((problem) => problem !== undefined);
}

/** Warns of, or refuses, a new file's name as `ui.portablefilenames` says. */
export function checkPortable(ui: Ui, path: ByteString): void {
  checkFileName(path);
  const policy = portabilityPolicy(ui);
  const problem = policy === "ignore" ? undefined : windowsProblem(path);
  if (problem === undefined) return;
  const message = `${problem}: ${shellQuote(path)}`;
  if (policy === "abort") throw new Abort(message, { kind: "input" });
  ui.warn(`warning: ${message}\n`);
}
