import { UnknownFeature } from "../../../formats/bundle2/errors.ts";
import type { PartHeader } from "../../../formats/bundle2/part_header.ts";
import { CHECK_PARTS } from "./checks.ts";
import type { PartHandler } from "./handler.ts";
import { HISTORY_PARTS } from "./history.ts";
import { KEY_PARTS } from "./keys.ts";
import { MESSAGE_PARTS } from "./messages.ts";
import { REMOTE_PARTS } from "./remote_changegroup.ts";

const PART_HANDLERS: ReadonlyMap<string, PartHandler> = new Map(
  [HISTORY_PARTS, REMOTE_PARTS, CHECK_PARTS, KEY_PARTS, MESSAGE_PARTS].flatMap(Object.entries),
);

/** The part's handler, or what keeps hgref from processing the part. */
export function findHandler(part: PartHeader): PartHandler | UnknownFeature {
  const handler = PART_HANDLERS.get(part.type);
  if (!handler) return new UnknownFeature(part.type);
  const unknown = [...part.mandatoryKeys].filter((key) => !handler.parameters.includes(key));
  return unknown.length > 0 ? new UnknownFeature(part.type, unknown.sort()) : handler;
}
