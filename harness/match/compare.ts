import type { DialectName } from "../result.ts";
import type { Expectation } from "./expectation.ts";
import { exitCodeIn } from "./notation.ts";
import type { OutputLine } from "./output.ts";

/** Whether the expected line at one index accepts the output line at another. */
export type Accepts = (expected: number, actual: number) => boolean;

/** The two sides of one step. */
export interface Comparison {
  readonly expected: readonly Expectation[];
  readonly actual: readonly OutputLine[];
  readonly accepts: Accepts;
}

/**
 * An exit code is matched only by `[N]`, never by a pattern meant for output. Unless
 * `printedCodeCounts`, a closing `[N]` is in turn matched only by an exit code.
 */
export function comparison(
  expected: readonly Expectation[],
  actual: readonly OutputLine[],
  dialect: DialectName,
  printedCodeCounts = false,
): Comparison {
  const closing = expected.findLastIndex(({ presence }) => presence === "required");
  const wantsCode = closing >= 0 && !printedCodeCounts &&
    exitCodeIn(expected[closing].literal) !== null && expected[closing].text.startsWith("[");
  const accepts: Accepts = (expectedIndex, actualIndex) => {
    const { text, literal, presence, pattern } = expected[expectedIndex];
    const { spellings, isExitCode } = actual[actualIndex];
    if (isExitCode) {
      if (!(dialect === "cram" ? /^\\?\[/ : /^\[\d+\]/).test(text)) return false;
    } else if (wantsCode && expectedIndex === closing) return false;
    for (const spelling of spellings) {
      if (spelling === text) return true;
      if (presence !== "inactive" && (spelling === literal || pattern?.(spelling))) return true;
    }
    return false;
  };
  return { expected, actual, accepts };
}

/** Whether the output is the expected lines in order, less any that are not required. */
export function matches({ expected, actual, accepts }: Comparison): boolean {
  // The ascending positions in `expected` that the output so far can have led to.
  let positions = [0];
  for (let line = 0; line < actual.length; line++) {
    const next: number[] = [];
    let tried = -1;
    for (const start of positions) {
      for (let at = start; at > tried && at < expected.length; at++) {
        tried = at;
        if (accepts(at, line)) next.push(at + 1);
        if (expected[at].presence === "required") break;
      }
    }
    if (next.length === 0) return false;
    positions = next;
  }
  return positions.at(-1)! > expected.findLastIndex(({ presence }) => presence === "required");
}
