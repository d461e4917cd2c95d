import type { Warning } from "../result.ts";
import { isRequirementId, type Line, type Syntax, type Transcript } from "./parse.ts";

/** Tab, space, and in UTF-8 or Latin-1 the no-break, typographic and zero-width spaces. */
const SPACE = "(?:[ \\t]|\\xc2?\\xa0|\\xe2\\x80[\\x80-\\x8b\\xaf]|\\xe3\\x80\\x80|\\xef\\xbb\\xbf)";
const ALMOST_COMMAND = new RegExp(`^(${SPACE}*)\\$(${SPACE})`);
const ALMOST_DIRECTIVE = /^#(?:requires|ifn?def|el(?:se?)?if|testcase)\b/;
const ODD_SPACE = /\xc2\xa0|\xe2\x80\xaf/;

/** Lines that look meant as a command, a directive or `Checks:`, but are not read as one. */
export function lint({ lines, syntax }: Transcript): Warning[] {
  const warnings: Warning[] = [];
  lines.forEach((line, index) => {
    const message = faultOf(line, syntax);
    if (message) warnings.push({ line: index + 1, message });
  });
  return warnings;
}

function faultOf(line: Line, { dialect, indent }: Syntax): string | null {
  if (line.kind === "command") {
    return ODD_SPACE.test(line.body)
      ? "this command has a non-breaking space, which the shell takes as part of a word"
      : null;
  }
  if (line.kind !== "prose" && line.kind !== "output") return null;
  if (/^checks ?:/i.test(line.text) && line.text.split(/[ ,:]+/).some(isRequirementId)) {
    return 'this line ties no requirement: write "Checks:" and then only ids, separated by commas';
  }
  const directive = dialect === "hg" && ALMOST_DIRECTIVE.exec(line.text);
  if (directive) return `${directive[0]} is not a directive, so this line has no effect`;
  const [, before, after] = ALMOST_COMMAND.exec(line.text) ?? [];
  if (before === undefined) return null;
  return `this line is not run: ${describeSpacing(before, after)}; ` +
    `a command starts with ${indent} spaces and "$ "`;
}

function describeSpacing(before: string, after: string): string {
  if (/[^ \t]/.test(before + after)) return "it has a non-breaking or other special space";
  if (before.includes("\t")) return "it is indented with a tab";
  if (after === "\t") return 'a tab follows the "$"';
  if (before === "") return "it is not indented";
  return `it is indented by ${before.length} space${before.length === 1 ? "" : "s"}`;
}
