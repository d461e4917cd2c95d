import type { Bytes } from "../bytes.ts";
import type { DialectName } from "../result.ts";
import type { FeatureTest } from "../transcript/plan.ts";
import { compileGlob } from "./glob.ts";
import { ESC, unescapeBytes } from "./notation.ts";
import { compilePythonRegExp } from "./python_regexp.ts";

/** One expected line, read. Whatever its annotations, it also matches output that equals `text`. */
export interface Expectation {
  readonly text: Bytes;
  /** The line without `(?)`, `(feature !)` and `(esc)`. */
  readonly literal: Bytes;
  /** `inactive`: its `(feature !)` does not hold here. */
  readonly presence: "required" | "optional" | "inactive";
  readonly pattern?: (line: Bytes) => boolean;
  /** Why an annotation cannot be applied. */
  readonly fault?: string;
}

const CONDITION = / \(([^()]+) !\)$/;

/** The features in a line's `(feature !)` annotation. */
export function featuresOfLine(text: Bytes): string[] {
  return text.endsWith(" !)") ? CONDITION.exec(text)?.[1].match(/[^ ]+/g) ?? [] : [];
}

export function readExpectation(
  text: Bytes,
  dialect: DialectName,
  holds: FeatureTest,
): Expectation {
  if (!text.endsWith(")")) return { text, literal: text, presence: "required" };
  let literal = text;
  let presence: Expectation["presence"] = "required";
  const features = dialect === "hg" ? featuresOfLine(text) : [];
  if (features.length > 0) {
    const unknown = features.find((feature) => holds(feature) === undefined);
    if (unknown) return { text, literal, presence, fault: `unknown feature "${unknown}"` };
    if (!features.every(holds)) return { text, literal, presence: "inactive" };
    literal = text.replace(CONDITION, "");
  } else if (dialect === "hg" && text.endsWith(" (?)")) {
    presence = "optional";
    literal = text.slice(0, -" (?)".length);
  }

  const written = literal;
  if (literal.endsWith(ESC)) literal = unescapeBytes(literal.slice(0, -ESC.length));
  const kind = / \((re|glob)\)(?: \(esc\))?$/.exec(written)?.[1];
  if (kind === undefined) return { text, literal, presence };
  const source = literal.slice(0, -` (${kind})`.length);
  try {
    const pattern = kind === "re" ? regExpTest(source) : globTest(source, dialect);
    return { text, literal, presence, pattern };
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    return { text, literal, presence, fault: `bad (re) pattern: ${error.message}` };
  }
}

function regExpTest(source: Bytes): (line: Bytes) => boolean {
  const expression = compilePythonRegExp(source);
  return (line) => expression.test(line);
}

/** Some substitutions append `(glob)` to the output, and `$LOCALIP` may be any address. */
function globTest(source: Bytes, dialect: DialectName): (line: Bytes) => boolean {
  if (dialect === "cram") return compileGlob(source);
  const matches = compileGlob(source.replaceAll("$LOCALIP", "*"));
  return (line) => line === source || matches(line.replace(/ \(glob\)$/, ""));
}
