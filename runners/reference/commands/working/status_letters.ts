import type { ByteString } from "../../formats/bytes.ts";
import type { PathDisplay } from "../../repository/working/display_path.ts";
import {
  type Status,
  STATUS_KINDS,
  type StatusKind,
} from "../../repository/working/status_lists.ts";

export const STATUS_LETTERS: Readonly<Record<StatusKind, string>> = {
  modified: "M",
  added: "A",
  removed: "R",
  deleted: "!",
  unknown: "?",
  ignored: "I",
  clean: "C",
};

/** A status as `hg status` shows it without options. */
export function statusLines(status: Status, display: PathDisplay): ByteString {
  return STATUS_KINDS
    .flatMap((kind) => status[kind].map((path) => `${STATUS_LETTERS[kind]} ${display(path)}\n`))
    .join("");
}
