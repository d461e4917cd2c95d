import type { ByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import { isSystemError } from "../../system/libc.ts";
import type { Ui } from "../../system/ui.ts";

/** Runs `action` on the absolute path of a file; a failure names the file as the user did. */
export function withNamedFile<T>(ui: Ui, name: ByteString, action: (path: ByteString) => T): T {
  try {
    return action(ui.resolve(name));
  } catch (error) {
    throw isSystemError(error) ? new Abort(`${error.reason}: '${name}'`) : error;
  }
}
