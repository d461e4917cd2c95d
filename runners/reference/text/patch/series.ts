/** Cuts a file into the patches that it holds: exports, mails, or the messages of a mailbox. */
import type { ByteString } from "../../formats/bytes.ts";
import { splitAtNewlines } from "../../formats/delta/lines.ts";
import { lowerAscii, trim } from "../../formats/strings.ts";
import { contentType, leafParts, type Mail, parseMail } from "../mail/message.ts";

export const EXPORT_MARK = "# HG changeset patch";
export const PATCH_TYPES: readonly string[] = ["text/plain", "text/x-diff", "text/x-patch"];

const MAILBOX_MARK = "From ";

function looksLikeHeader(line: ByteString, afterHeader: boolean): boolean {
  return (afterHeader && /^[ \t]/.test(line)) || /^(?![-+])[^ ]*: /.test(line);
}

/** Begins a new piece at each line after `first` for which `startsPiece` holds. */
function cutBefore(
  lines: readonly ByteString[],
  first: number,
  startsPiece: (line: ByteString) => boolean,
): ByteString[][] {
  const pieces = [lines.slice(0, first + 1)];
  for (const line of lines.slice(first + 1)) {
    if (startsPiece(line)) pieces.push([line]);
    else pieces[pieces.length - 1].push(line);
  }
  return pieces;
}

function asMail(lines: readonly ByteString[]): Mail {
  return parseMail(lines.join(""));
}

function cutExports(lines: readonly ByteString[], first: number): Mail[] {
  // A description may begin with the mark, so it counts only after an empty line.
  let inHeader = true;
  return cutBefore(lines, first, (line) => {
    if (trim(line) === "") inHeader = false;
    return !inHeader && (inHeader = line.startsWith(EXPORT_MARK));
  }).map(asMail);
}

function cutAtHeaders(lines: readonly ByteString[], first: number): Mail[] {
  let inHeader = false;
  return cutBefore(lines, first, (line) => {
    const wasInHeader = inHeader;
    inHeader = looksLikeHeader(line, inHeader);
    return inHeader && !wasInHeader;
  }).map(asMail);
}

/** The first line that gives the format away decides how the lines are cut. */
function cutSeries(lines: readonly ByteString[]): Mail[] {
  let sawHeader = false;
  for (const [at, line] of lines.entries()) {
    if (line.startsWith(EXPORT_MARK)) return cutExports(lines, at);
    if (line.startsWith(MAILBOX_MARK)) {
      // No message has the mark again, so this recurses once.
      return cutBefore(lines.slice(at), 0, (line) => line.startsWith(MAILBOX_MARK))
        .flatMap((message) => cutSeries(message.slice(1)));
    }
    if (looksLikeHeader(line, sawHeader)) {
      sawHeader = true;
      if (!lowerAscii(line).startsWith("content-type:")) continue;
      const mail = asMail(lines);
      return leafParts(mail).filter((part) =>
        part === mail || PATCH_TYPES.includes(contentType(part))
      );
    }
    if (sawHeader && line.startsWith("--- ")) return cutAtHeaders(lines, at);
  }
  return [asMail(lines)];
}

/** A piece that is not mail comes back as one without headers. */
export function splitSeries(text: ByteString): Mail[] {
  return cutSeries(splitAtNewlines(text));
}
