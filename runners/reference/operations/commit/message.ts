import { type ByteString, toByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import { splitLines } from "../../formats/strings.ts";
import { readAll } from "../../system/descriptor.ts";
import { readText } from "../../system/files.ts";
import { isSystemError } from "../../system/libc.ts";
import type { Ui } from "../../system/ui.ts";

export interface MessageOptions {
  readonly message?: ByteString;
  readonly logfile?: ByteString;
}

function readLogFile(ui: Ui, name: ByteString): ByteString {
  if (name === "-") return toByteString(readAll(ui.channels.streams.stdin));
  try {
    return splitLines(readText(ui.resolve(name))).join("\n");
  } catch (error) {
    if (!isSystemError(error)) throw error;
    throw new Abort(`can't read commit message '${name}': ${error.reason}`);
  }
}

/** The message that -m or -l gives, in stored form; empty if neither does. */
export function messageFromOptions(ui: Ui, { message, logfile }: MessageOptions): ByteString {
  if (message && logfile) {
    throw new Abort("cannot specify both --message and --logfile", { kind: "input" });
  }
  return ui.encoding.fromLocal(logfile ? readLogFile(ui, logfile) : message ?? "");
}
