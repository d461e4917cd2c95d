/** Walks a payload's framing, to count what it holds and to find where it is damaged. */
import type { IncomingPart } from "../../formats/bundle2/reader.ts";
import { decodeBookmarks, decodeNodes, decodePhaseHeads } from "../../formats/bundle2/payloads.ts";
import { ChangegroupReader, isChangegroupVersion } from "../../formats/changegroup.ts";
import { Abort } from "../../formats/errors.ts";
import { readEntryV2, type StreamEntry } from "../../formats/stream_clone.ts";
import type { StreamReader } from "../../formats/stream_reader.ts";
import { integerParameter } from "../bundle/parts/handler.ts";

/** Counts by what is counted, such as `changesets`. */
export type Contents = Readonly<Record<string, number>>;

function count(items: IteratorObject<unknown>): number {
  return items.reduce((sum: number) => sum + 1, 0);
}

export function changegroupContents(reader: ChangegroupReader): Contents {
  const changesets = count(reader.group());
  let manifests = count(reader.group());
  for (const _ of reader.directories()) manifests += count(reader.group());
  let [files, fileRevisions] = [0, 0];
  for (const _ of reader.files()) {
    files++;
    fileRevisions += count(reader.group());
  }
  return { changesets, manifests, files, fileRevisions };
}

export function streamContents(
  input: StreamReader,
  files: number,
  readEntry: (input: StreamReader) => StreamEntry,
): Contents {
  for (let index = 0; index < files; index++) input.limited(readEntry(input).size).drain();
  return { files };
}

type Counter = (part: IncomingPart) => Contents | undefined;

const bookmarks: Counter = ({ payload }) => ({ bookmarks: decodeBookmarks(payload.rest()).length });
const heads: Counter = ({ payload }) => ({ heads: decodeNodes(payload.rest()).length });
const phaseHeads: Counter = ({ payload }) => ({
  heads: [...decodePhaseHeads(payload.rest()).values()].flat().length,
});

const COUNTERS: ReadonlyMap<string, Counter> = new Map<string, Counter>([
  ["changegroup", ({ parameters, payload }) => {
    const version = parameters.get("version") ?? "01";
    if (!isChangegroupVersion(version)) return undefined;
    return changegroupContents(new ChangegroupReader(payload, version));
  }],
  [
    "stream2",
    (part) => streamContents(part.payload, integerParameter(part, "filecount"), readEntryV2),
  ],
  ["bookmarks", bookmarks],
  ["check:bookmarks", bookmarks],
  ["check:heads", heads],
  ["check:updated-heads", heads],
  ["phase-heads", phaseHeads],
  ["check:phases", phaseHeads],
]);

/** Undefined, with the payload unread, for a part whose format is not known here. */
export function partContents(part: IncomingPart): Contents | undefined {
  const contents = COUNTERS.get(part.type)?.(part);
  if (contents && !part.payload.atEnd()) {
    throw new Abort(`${part.type}: data after the payload's end`);
  }
  return contents;
}
