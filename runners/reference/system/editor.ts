import type { ByteString } from "../formats/bytes.ts";
import { Abort, type AbortKind } from "../formats/errors.ts";
import { splitWords } from "../formats/strings.ts";
import { randomSuffix, readText, removeFileIfPresent, writeFile } from "./files.ts";
import { baseName, joinPath } from "./paths.ts";
import { describeExit } from "./process.ts";
import { runShell, type ShellOptions } from "./shell.ts";
import type { Ui } from "./ui.ts";

export interface EditOptions extends ShellOptions {
  /** Names the temporary file, so that an editor can pick a syntax: `commit`, `histedit`. */
  readonly action: string;
}

export function temporaryDirectory(ui: Ui): ByteString {
  return ui.resolve(ui.env.get("TMPDIR") || ui.env.get("TEMP") || ui.env.get("TMP") || "/tmp");
}

/** Opens the user's editor on a file, and aborts with `kind` if the editor fails. */
export function editFile(
  ui: Ui,
  path: ByteString,
  options: ShellOptions = {},
  kind: AbortKind = "canceled",
): void {
  const editor = ui.env.get("HGEDITOR") || (ui.config.get("ui", "editor") ?? "vi");
  const code = runShell(ui, `${editor} "${path.replace(/["$`\\]/g, "\\$&")}"`, options);
  if (code === 0) return;
  const program = baseName(splitWords(editor)[0] ?? "");
  throw new Abort(`edit failed: ${program} ${describeExit(code)}`, { kind });
}

/** Lets the user edit `text`, and returns what they saved. */
export function editText(ui: Ui, text: ByteString, options: EditOptions): ByteString {
  const name = `hg-editor-${randomSuffix()}.${options.action}.hg.txt`;
  const path = joinPath(temporaryDirectory(ui), name);
  writeFile(path, text, "create", 0o600);
  try {
    editFile(ui, path, options);
    return readText(path);
  } finally {
    removeFileIfPresent(path);
  }
}
