import { type ByteString, toBytes, toByteString } from "./bytes.ts";
import { Abort } from "./errors.ts";
import { isNode, type Node, NULL_NODE } from "./node.ts";
import { parseInteger, splitLines, splitOnce, trim, trimEnd, unescapeBytes } from "./strings.ts";

/** Seconds since the epoch, and the zone's offset in seconds west of UTC. */
export interface ChangesetDate {
  readonly time: number;
  readonly offset: number;
}

/** A changelog entry as stored: the user, description and branch are in UTF-8. */
export interface ChangesetRecord {
  readonly manifest: Node;
  readonly user: ByteString;
  readonly date: ChangesetDate;
  /** Always has `branch` when it was parsed. */
  readonly extra: ReadonlyMap<ByteString, ByteString>;
  readonly files: readonly ByteString[];
  readonly description: ByteString;
}

export const DEFAULT_BRANCH = "default";

const DEFAULT_EXTRA: ReadonlyMap<ByteString, ByteString> = new Map([["branch", DEFAULT_BRANCH]]);

const NULL_RECORD: ChangesetRecord = {
  manifest: NULL_NODE,
  user: "",
  date: { time: 0, offset: 0 },
  extra: DEFAULT_EXTRA,
  files: [],
  description: "",
};

/** Lines for the manifest, the user, the date with the extras and each file; a gap; the text. */
export function parseChangeset(bytes: Uint8Array): ChangesetRecord {
  if (bytes.length === 0) return NULL_RECORD;
  const text = toByteString(bytes);
  const userEnd = text.indexOf("\n", 41);
  const gap = text.indexOf("\n\n", userEnd + 1);
  // A slice would keep the whole text in memory for as long as the node is.
  const manifest = toByteString(bytes, 0, 40);
  if (text[40] !== "\n" || userEnd < 0 || gap < 0 || !isNode(manifest)) {
    throw new Abort("malformed changeset", { kind: "storage" });
  }
  const files = text.slice(userEnd + 1, gap).split("\n");
  const [time, zone = ""] = splitOnce(files.shift()!, " ");
  const [offset, extra] = splitOnce(zone, " ");
  return {
    manifest,
    user: text.slice(41, userEnd),
    date: { time: Number(time) || 0, offset: parseInteger(offset) ?? 0 },
    extra: extra === undefined ? DEFAULT_EXTRA : parseExtra(extra),
    files,
    description: text.slice(gap + 2),
  };
}

export function formatChangeset(record: ChangesetRecord): Uint8Array {
  const { manifest, user, date, files, description } = record;
  const extra = formatExtra(record.extra);
  const dateLine = `${Math.trunc(date.time)} ${date.offset}${extra && ` ${extra}`}`;
  return toBytes([manifest, user, dateLine, ...files.toSorted(), "", description].join("\n"));
}

/** A description as it is committed: no space at the ends of lines, no empty lines around it. */
export function tidyDescription(description: ByteString): ByteString {
  return trim(splitLines(description).map((line) => trimEnd(line)).join("\n"), "\n");
}

const EXTRA_ESCAPES: Readonly<Record<string, string>> = {
  "\\": "\\\\",
  "\n": "\\n",
  "\r": "\\r",
  "\0": "\\0",
};

function formatExtra(extra: ReadonlyMap<ByteString, ByteString>): ByteString {
  return [...extra.keys()].sort()
    .filter((key) => key !== "branch" || ![DEFAULT_BRANCH, ""].includes(extra.get(key)!))
    .map((key) => `${key}:${extra.get(key)}`.replace(/[\\\n\r\0]/g, (byte) => EXTRA_ESCAPES[byte]))
    .join("\0");
}

function parseExtra(text: ByteString): Map<ByteString, ByteString> {
  const extra = new Map(DEFAULT_EXTRA);
  for (const item of text.split("\0")) {
    if (item === "") continue;
    // `\0` is a whole escape even before digits, which would otherwise make it octal.
    const unambiguous = item.replace(/\\[\\0]/g, (escape) => escape === "\\0" ? "\0" : escape);
    const [key, value = ""] = splitOnce(unescapeBytes(unambiguous), ":");
    extra.set(key, value);
  }
  return extra;
}
