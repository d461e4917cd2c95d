import type { ByteString } from "../../formats/bytes.ts";
import { splitLines, trim } from "../../formats/strings.ts";

export function firstLine(text: ByteString): ByteString {
  const end = text.search(/[\r\n]/);
  return end < 0 ? text : text.slice(0, end);
}

/** Indents the lines that are not blank; every line end becomes LF. */
export function indentLines(
  text: ByteString,
  prefix: ByteString,
  firstPrefix: ByteString,
): ByteString {
  const lines = splitLines(text)
    .map((line, index) => trim(line) ? (index === 0 ? firstPrefix : prefix) + line : line);
  return lines.join("\n") + (text.endsWith("\n") ? "\n" : "");
}
