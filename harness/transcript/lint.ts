import type { Warning } from "../result.ts";
import { isRequirementId, type Line, type Syntax, type Transcript } from "./parse.ts";

/** ASCII's spaces, and in UTF-8 or Latin-1 the no-break, typographic and zero-width spaces. */
const SPACE =
  "(?:[ \\t\\v\\f]|\\xc2?\\xa0|\\xe2\\x80[\\x80-\\x8b\\xaf]|\\xe3\\x80\\x80|\\xef\\xbb\\xbf)";
const ALMOST_COMMAND = new RegExp(`^(${SPACE}*)(\\$|>>>)(${SPACE})`);
const INDENTED = new RegExp(`^(${SPACE}+)(?!${SPACE})(?:(>|\\.\\.\\.) |[^])`);
const INDENTED_DIRECTIVE = new RegExp(`^${SPACE}+(#(?:require|if|else|endif|testcases))(?: |$)`);
const ALMOST_DIRECTIVE = /^#(?:requires|ifn?def|el(?:se?)?if|testcase)\b/;
const ODD_SPACE = /\xc2\xa0|\xe2\x80\xaf/;

/** Lines that look meant as part of a step, a directive or `Checks:`, but are not read as one. */
export function lint({ lines, syntax }: Transcript): Warning[] {
  const warnings: Warning[] = [];
  lines.forEach((line, index) => {
    const message = faultOf(line, syntax) ?? lostFromStep(line, lines[index - 1], syntax);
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
  if (line.kind === "else" && line.words[0] === "if") {
    return "#else takes no condition, so the rest of this line has no effect";
  }
  if (line.kind !== "prose" && line.kind !== "output") return null;
  if (/^checks ?:/i.test(line.text) && line.text.split(/[ ,:]+/).some(isRequirementId)) {
    return 'this line ties no requirement: write "Checks:" and then only ids, separated by commas';
  }
  if (dialect === "hg") {
    const misspelt = ALMOST_DIRECTIVE.exec(line.text)?.[0];
    if (misspelt) return `${misspelt} is not a directive, so this line has no effect`;
    const indented = INDENTED_DIRECTIVE.exec(line.text)?.[1];
    if (indented) return `${indented} is a directive only at the margin`;
  }
  const [, before, prompt, after] = ALMOST_COMMAND.exec(line.text) ?? [];
  if (before === undefined || prompt === ">>>" && (dialect !== "hg" || before === "")) return null;
  return `this line is not run: ${describeSpacing(before, prompt, after)}; ` +
    `a command starts with ${indent} spaces and "${prompt} "`;
}

/** Right below a step, a line with the wrong indent is prose, and so is checked by nothing. */
function lostFromStep(line: Line, above: Line | undefined, { indent }: Syntax): string | null {
  if (line.kind !== "prose" || above === undefined || !("body" in above)) return null;
  const [, before, prompt] = INDENTED.exec(line.text) ?? [];
  if (before === undefined) return null;
  return `this line is not ${prompt ? "run" : "expected output"}: ${describeSpacing(before)}; ` +
    `the lines of a step start with ${indent} spaces`;
}

function describeSpacing(before: string, prompt = "", after = " "): string {
  if (/[^ \t]/.test(before + after)) return "it has a non-breaking or other special space";
  if (before.includes("\t")) return "it is indented with a tab";
  if (after === "\t") return `a tab follows the "${prompt}"`;
  if (before === "") return "it is not indented";
  return `it is indented by ${before.length} space${before.length === 1 ? "" : "s"}`;
}
