import type { ByteString } from "../../formats/bytes.ts";
import { splitOnce } from "../../formats/strings.ts";

const PATTERN_KINDS = [
  "re",
  "relre",
  "glob",
  "relglob",
  "rootglob",
  "path",
  "relpath",
  "rootfilesin",
  "listfile",
  "listfile0",
  "include",
  "subinclude",
  "set",
] as const;

export type PatternKind = typeof PATTERN_KINDS[number];

export interface Pattern {
  readonly kind: PatternKind;
  readonly text: ByteString;
  /** The file that it was read from. */
  readonly source?: ByteString;
}

/** Takes the `kind:` off a pattern. A word that is no kind is part of the text. */
export function splitPattern(pattern: ByteString, defaultKind: PatternKind): Pattern;
export function splitPattern(
  pattern: ByteString,
  defaultKind?: PatternKind,
): { kind: PatternKind | undefined; text: ByteString };
export function splitPattern(
  pattern: ByteString,
  defaultKind?: PatternKind,
): { kind: PatternKind | undefined; text: ByteString } {
  const [prefix, text] = splitOnce(pattern, ":");
  const kind = PATTERN_KINDS.find((known) => known === prefix);
  return kind && text !== undefined ? { kind, text } : { kind: defaultKind, text: pattern };
}
