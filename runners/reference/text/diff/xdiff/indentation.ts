/** git's indent heuristic: which of several equivalent places for a change reads best. */
import type { ClassifiedText } from "../../../formats/delta/line_classes.ts";

/** The indent of a line that holds only white space, and of a line beyond the text. */
const NONE = -1;
const MAX_INDENT = 200;
const MAX_BLANK_RUN = 20;
/** The search ends after this many places in a row that are no better. */
const MAX_MISSES = 100;

/** git's weights, which were fitted to diffs that people had rated. Lower is better. */
const PENALTY = {
  startOfFile: 1,
  endOfFile: 21,
  blankAbove: -30,
  blankBelow: -24,
  deeperIndent: 60,
  opensBlock: { tight: -4, spaced: 10 },
  continuesBlock: { tight: 24, spaced: 17 },
  closesBlock: { tight: 23, spaced: 17 },
} as const;

function indentOf({ bytes, offsets }: ClassifiedText, line: number): number {
  let indent = 0;
  for (let at = offsets[line]; at < offsets[line + 1] && indent < MAX_INDENT; at++) {
    const byte = bytes[at];
    if (byte === 32) indent++;
    else if (byte === 9) indent += 8 - indent % 8;
    else if (byte < 10 || byte > 13) return indent;
  }
  return indent >= MAX_INDENT ? MAX_INDENT : NONE;
}

/** The blank lines from `line` on, in steps of `step`, and the indent of the line after them. */
function scan(
  text: ClassifiedText,
  line: number,
  step: number,
): { blanks: number; indent: number } {
  let blanks = 0;
  for (; line >= 0 && line < text.classes.length; line += step) {
    const indent = indentOf(text, line);
    if (indent !== NONE) return { blanks, indent };
    if (++blanks === MAX_BLANK_RUN) return { blanks, indent: 0 };
  }
  return { blanks, indent: NONE };
}

/** How bad it is for a change to begin or end just above `line`. */
function rateBoundary(text: ClassifiedText, line: number): { indent: number; penalty: number } {
  const atEnd = line >= text.classes.length;
  const own = atEnd ? NONE : indentOf(text, line);
  const above = scan(text, line - 1, -1), below = scan(text, line + 1, 1);
  const blanksBelow = own === NONE ? below.blanks + 1 : 0;
  const indent = own === NONE ? below.indent : own;
  let penalty = PENALTY.blankAbove * above.blanks + PENALTY.blankBelow * blanksBelow;
  if (line === 0) penalty += PENALTY.startOfFile;
  if (atEnd) penalty += PENALTY.endOfFile;
  if (indent !== NONE && above.indent !== NONE && indent !== above.indent) {
    const outdent = below.indent > indent ? PENALTY.continuesBlock : PENALTY.closesBlock;
    const step = indent > above.indent ? PENALTY.opensBlock : outdent;
    penalty += above.blanks + blanksBelow > 0 ? step.spaced : step.tight;
  }
  return { indent, penalty };
}

/** The best end, from `highest` down to `lowest`, for a change of `size` lines. */
export function bestEnd(
  text: ClassifiedText,
  size: number,
  highest: number,
  lowest: number,
): number {
  let best = { end: lowest, indent: Infinity, penalty: Infinity };
  for (let end = lowest; end >= highest && best.end - end <= MAX_MISSES; end--) {
    const top = rateBoundary(text, end - size), bottom = rateBoundary(text, end);
    const indent = top.indent + bottom.indent, penalty = top.penalty + bottom.penalty;
    if (PENALTY.deeperIndent * Math.sign(indent - best.indent) + penalty < best.penalty) {
      best = { end, indent, penalty };
    }
  }
  return best.end;
}
