import type { ByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import { parseInteger } from "../../formats/strings.ts";

/** The value of `--limit`; Infinity if there is none. */
export function parseLimit(text: ByteString | undefined): number {
  if (!text) return Infinity;
  const limit = parseInteger(text);
  if (limit === undefined) throw new Abort("limit must be a positive integer", { kind: "input" });
  if (limit <= 0) throw new Abort("limit must be positive", { kind: "input" });
  return limit;
}
