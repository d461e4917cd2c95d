/** The syntax of `.hgignore` and of the files that `include:` names. */
import type { ByteString } from "../../formats/bytes.ts";
import { splitOnce, trim, trimEnd } from "../../formats/strings.ts";

export interface PatternLine {
  /** With its `kind:` in front. */
  readonly pattern: ByteString;
  readonly lineNumber: number;
  /** As written, without comment and syntax name. */
  readonly text: ByteString;
}

const SYNTAXES: ReadonlyMap<string, string> = new Map([
  ["re", "relre:"],
  ["regexp", "relre:"],
  ["glob", "relglob:"],
  ["rootglob", "rootglob:"],
  ["include", "include"],
  ["subinclude", "subinclude"],
]);

/** Mercurial takes `include` and `subinclude` off a line even when no colon follows. */
const KIND_PREFIX = /^(?:relre:|relglob:|include|subinclude)/;

function withoutComment(line: ByteString): ByteString {
  const kept = line.match(/^(?:[^\\#]|\\[^]?)*/)![0];
  return trimEnd(kept.replaceAll("\\#", "#"));
}

function splitSyntax(line: ByteString, current: string): [prefix: string, text: ByteString] {
  const kind = line.match(KIND_PREFIX)?.[0];
  if (kind !== undefined) return [kind, line.slice(kind.length)];
  const [name, rest] = splitOnce(line, ":");
  const named = SYNTAXES.get(name);
  return named !== undefined && rest !== undefined ? [named, rest] : [current, line];
}

export function parsePatternFile(
  content: ByteString,
  onUnknownSyntax: (name: ByteString) => void,
): PatternLine[] {
  const lines: PatternLine[] = [];
  let syntax = "relre:";
  for (const [index, line] of content.split("\n").map(withoutComment).entries()) {
    if (line.startsWith("syntax:")) {
      const name = trim(line.slice("syntax:".length));
      if (!SYNTAXES.has(name)) onUnknownSyntax(name);
      syntax = SYNTAXES.get(name) ?? syntax;
    } else if (line !== "") {
      const [prefix, text] = splitSyntax(line, syntax);
      lines.push({ pattern: prefix + text, lineNumber: index + 1, text });
    }
  }
  return lines;
}
