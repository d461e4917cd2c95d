import { type ByteString, encodeUtf8, isAscii, isUtf8 } from "../../formats/bytes.ts";
import { lowerAscii, splitLines, trim, trimStart } from "../../formats/strings.ts";
import { Encoding } from "../encoding.ts";
import { decodeBase64, decodeQuotedPrintable } from "./message.ts";

const ENCODED_WORD = /=\?([^?]*)\?([qQbB])\?(.*?)\?=/;

interface Run {
  /** Undefined for text that was not encoded. */
  readonly charset?: string;
  bytes: ByteString;
}

function runsOfLine(line: ByteString): Run[] {
  const pieces = trimStart(line).split(ENCODED_WORD);
  const runs: Run[] = [];
  for (let at = 0; at < pieces.length; at += 4) {
    const [plain, charset, method, text] = pieces.slice(at, at + 4);
    if (plain !== "") runs.push({ bytes: plain });
    if (charset === undefined) break;
    const bytes = lowerAscii(method) === "b"
      ? decodeBase64(text)
      : decodeQuotedPrintable(text.replaceAll("_", " "));
    runs.push({ charset: lowerAscii(charset), bytes });
  }
  return runs;
}

/** Bytes in an unknown or wrong charset are taken for UTF-8 if they can be, else for Latin-1. */
function toUtf8({ charset, bytes }: Run): ByteString {
  let unicode: string | undefined;
  try {
    if (charset !== undefined) unicode = new Encoding(charset).decode(bytes);
  } catch {
    // The charset is unknown.
  }
  return unicode === undefined && isUtf8(bytes) ? bytes : encodeUtf8(unicode ?? bytes);
}

/** A header's value in UTF-8, with its RFC 2047 words decoded. */
export function decodeHeader(value: ByteString): ByteString {
  if (!isAscii(value) || !ENCODED_WORD.test(value)) return toUtf8({ bytes: value });
  const runs = splitLines(value).flatMap(runsOfLine).filter((run, at, all) =>
    trim(run.bytes) !== "" || run.charset || !all[at - 1]?.charset || !all[at + 1]?.charset
  );
  const merged: Run[] = [];
  for (const run of runs) {
    const last = merged.at(-1);
    if (last && last.charset === run.charset) last.bytes += (run.charset ? "" : " ") + run.bytes;
    else merged.push(run);
  }
  // Mercurial adds this space even where there is one, and a changeset's hash depends on it.
  return merged.map(toUtf8).join(" ");
}
