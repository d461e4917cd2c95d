import type { Bytes } from "../bytes.ts";
import { type Line, print, type Transcript } from "./parse.ts";

/** A change to one step's expected output. Lines that it does not name stay as they are. */
export interface Edit {
  readonly remove: readonly number[];
  readonly insert: readonly { readonly after: number; readonly text: Bytes }[];
}

/** Whether some blank output line still has its indent, which shows that no editor stripped it. */
export function keepsBlankIndent({ lines }: Transcript): boolean {
  return lines.some((line) => line.kind === "output" && line.body === "");
}

/** The edited file, in its own encoding and line ends. `stripped` leaves blank lines unindented. */
export function rewrite(
  transcript: Transcript,
  edits: readonly Edit[],
  stripped: boolean,
): Uint8Array {
  const removed = new Set(edits.flatMap(({ remove }) => remove));
  const inserted = Map.groupBy(edits.flatMap(({ insert }) => insert), ({ after }) => after);
  const indent = " ".repeat(transcript.syntax.indent);
  const lines: Pick<Line, "text" | "end">[] = [];
  transcript.lines.forEach(({ text, end }, index) => {
    if (!removed.has(index + 1)) lines.push({ text, end: end || transcript.newline });
    for (const { text } of inserted.get(index + 1) ?? []) {
      lines.push({ text: stripped && text === "" ? "" : indent + text, end: transcript.newline });
    }
  });
  const last = lines.at(-1);
  if (last?.text && transcript.lines.at(-1)?.end === "") {
    lines[lines.length - 1] = { text: last.text, end: "" };
  }
  return print({ form: transcript.form, lines });
}
