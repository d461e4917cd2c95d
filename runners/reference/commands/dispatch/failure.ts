/** The one place where an error becomes a message and an exit code. */
import { type ByteString, encodeUtf8 } from "../../formats/bytes.ts";
import { Abort, DETAILED_EXIT_CODES } from "../../formats/errors.ts";
import { isSystemError } from "../../system/libc.ts";
import type { Ui } from "../../system/ui.ts";
import { parseBoolean } from "../../text/config/values.ts";
import { UsageError } from "./arguments.ts";
import { CommandLookupError, providingExtension } from "./catalog.ts";

function isOn(ui: Ui, name: string): boolean {
  return parseBoolean(ui.config.get("ui", name) ?? "") ?? false;
}

async function describe(ui: Ui, error: Abort): Promise<void> {
  const isMild = error instanceof CommandLookupError || error instanceof UsageError ||
    error.kind === "intervention";
  const tell = (text: ByteString): void => ui.warn(text, isMild ? undefined : " ui.error");
  tell(`${error.headline}\n`);
  const extension = error instanceof CommandLookupError && providingExtension(error.typed);
  if (extension) {
    const { describeDisabled } = await import("../general/help_pages.ts");
    ui.write(describeDisabled(ui, error.typed, extension));
  } else if (error instanceof UsageError && error.command !== undefined) {
    const { describeUsage } = await import("../general/help_pages.ts");
    ui.write(await describeUsage(ui, error.command));
  } else if (error instanceof UsageError) {
    ui.warn("(use 'hg help -v' for a list of global options)\n");
  } else if (error.hint) tell(`(${error.hint})\n`);
}

function asAbort(error: unknown): Abort {
  if (error instanceof Abort) return error;
  const cause = encodeUtf8(error instanceof Error ? error.message : String(error));
  if (error instanceof RangeError) return new Abort(`the input is too large or too deep: ${cause}`);
  return new Abort(`internal error in hgref: ${cause}`, {
    hint: "run it again with --traceback, and report it",
  });
}

export async function reportFailure(ui: Ui, error: unknown): Promise<number> {
  const abort = asAbort(error);
  try {
    if (isOn(ui, "traceback") && error instanceof Error) ui.warn(encodeUtf8(`${error.stack}\n`));
    // Whoever closed the pipe has seen enough.
    if (!isSystemError(error, "EPIPE")) await describe(ui, abort);
    ui.flush();
  } catch (second) {
    if (!isSystemError(second)) throw second;
  }
  return isOn(ui, "detailed-exit-code") ? DETAILED_EXIT_CODES[abort.kind] : abort.exitCode;
}
