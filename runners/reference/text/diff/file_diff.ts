/** The diff of one file, in Mercurial's plain format or in git's. */
import { type ByteString, equalBytes, NO_BYTES } from "../../formats/bytes.ts";
import { isBinary } from "../../formats/delta/lines.ts";
import { blobId, formatBinaryHunk } from "../../formats/git/binary_hunk.ts";
import type { FileFlag } from "../../formats/manifest.ts";
import { NULL_NODE } from "../../formats/node.ts";
import { type Hunk, unifiedHunks } from "./hunks.ts";
import type { DiffOptions } from "./options.ts";
import { similarity } from "./similarity.ts";

export interface FileContent {
  readonly data: Uint8Array;
  readonly flag: FileFlag;
}

export interface FileSide {
  /** The path to show. A side without content has the other side's. */
  readonly path: ByteString;
  /** Undefined if the file does not exist on this side. */
  readonly content: FileContent | undefined;
  readonly date: ByteString;
}

export interface FileChange {
  readonly old: FileSide;
  readonly next: FileSide;
  readonly origin?: "copy" | "rename";
  /** The revisions that the first line of a plain diff names. */
  readonly revisions: readonly string[];
}

/** Chooses the hunks to show. */
export type HunkFilter = (hunk: Hunk) => boolean;

const GIT_MODES: Readonly<Record<FileFlag, string>> = { "": "100644", x: "100755", l: "120000" };
const EPOCH = "Thu Jan 01 00:00:00 1970 +0000";

function prefixed(prefix: string, path: ByteString, options: DiffOptions): ByteString {
  return options.noPrefix ? path : prefix + path;
}

function gitHeader({ old, next, origin }: FileChange, options: DiffOptions): ByteString[] {
  const lines = [
    `diff --git ${prefixed("a/", old.path, options)} ${prefixed("b/", next.path, options)}`,
  ];
  const before = old.content, after = next.content;
  if (!before && after) lines.push(`new file mode ${GIT_MODES[after.flag]}`);
  if (before && !after) lines.push(`deleted file mode ${GIT_MODES[before.flag]}`);
  if (!before || !after) return lines;
  if (before.flag !== after.flag) {
    lines.push(`old mode ${GIT_MODES[before.flag]}`, `new mode ${GIT_MODES[after.flag]}`);
  }
  if (origin && options.showSimilarity) {
    lines.push(`similarity index ${Math.floor(similarity(before.data, after.data) * 100)}%`);
  }
  if (origin) lines.push(`${origin} from ${old.path}`, `${origin} to ${next.path}`);
  return lines;
}

function indexLine({ old, next }: FileChange, length: number): ByteString {
  const id = ({ content }: FileSide): string =>
    (content ? blobId(content.data) : NULL_NODE).slice(0, length);
  return `index ${id(old)}..${id(next)}`;
}

function nameLine(mark: string, prefix: string, side: FileSide, options: DiffOptions): ByteString {
  const name = side.content ? prefixed(prefix, side.path, options) : "/dev/null";
  if (!options.git && !options.noDates) {
    return `${mark} ${name}\t${side.content ? side.date : EPOCH}`;
  }
  // The tab tells patch(1) that the space belongs to the name.
  return `${mark} ${name}${name.includes(" ") ? "\t" : ""}`;
}

/** The text of a file's diff; empty if there is nothing that the format can show. */
export function formatFileDiff(
  change: FileChange,
  options: DiffOptions,
  keepHunk: HunkFilter = () => true,
): ByteString {
  const { old, next } = change;
  const before = old.content?.data ?? NO_BYTES, after = next.content?.data ?? NO_BYTES;
  const header = options.git
    ? gitHeader(change, options)
    : [`diff ${change.revisions.map((id) => `-r ${id} `).join("")}${old.path}`];
  const binary = !options.text && (isBinary(before) || isBinary(after));
  const asLiteral = binary && options.git && !options.noBinary;
  if (options.git && !asLiteral && options.indexLength > 0) {
    const flag = (old.content ?? next.content)?.flag ?? "";
    header.push(`${indexLine(change, options.indexLength)} ${GIT_MODES[flag]}`);
  }
  let body = "";
  if (equalBytes(before, after)) {
    // Only the header can tell of this change.
  } else if (asLiteral) {
    header.push(indexLine(change, NULL_NODE.length));
    body = formatBinaryHunk(after);
  } else if (binary) {
    body = `Binary file ${old.path} has changed\n`;
  } else {
    const hunks = unifiedHunks(before, after, options);
    if (hunks.length > 0) {
      header.push(nameLine("---", "a/", old, options), nameLine("+++", "b/", next, options));
    }
    body = hunks.filter(keepHunk).map((hunk) => hunk.text).join("");
  }
  return body || header.length > 1 ? `${header.join("\n")}\n${body}` : "";
}
