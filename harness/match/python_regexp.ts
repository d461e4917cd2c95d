import { type Bytes, CONTROL_ESCAPES, hexEscape } from "../bytes.ts";

/** In a bytes pattern `\s` is ASCII only, whereas JavaScript's includes the byte A0. */
const CLASS_ESCAPES: Readonly<Record<string, string>> = {
  d: "\\d",
  D: "\\D",
  w: "\\w",
  W: "\\W",
  s: "\\t-\\r ",
  S: "\\0-\\x08\\x0e-\\x1f!-\\xff",
};
const ANCHOR_ESCAPES: Readonly<Record<string, string>> = { A: "^", Z: "$", b: "\\b", B: "\\B" };

/** Compiles a Python bytes pattern to match one whole line. Throws `SyntaxError` with the cause. */
export function compilePythonRegExp(pattern: Bytes): RegExp {
  const [prefix, flags] = /^\(\?([aiLmsx]+)\)/.exec(pattern) ?? ["", ""];
  const source = new Translation(pattern.slice(prefix.length), flags.includes("x")).sequence(0);
  try {
    return new RegExp(`^(?:${source})$`, flags.includes("i") ? "is" : "s");
  } catch (error) {
    throw new SyntaxError((error as Error).message.replace(/^.*: /s, "").toLowerCase());
  }
}

/** Under `(?i)` JavaScript takes bytes above 127 for Latin-1 letters; Python leaves them alone. */
function foldingOnlyAscii(atom: string): string {
  return /\\x[89a-f]/.test(atom) ? `(?:(?=[\\0-\\x7f])${atom}|(?![\\0-\\x7f])(?-i:${atom}))` : atom;
}

const MAX_DEPTH = 200;

/** Every group becomes a named one, so that groups added for atomic matching shift no number. */
class Translation {
  private position = 0;
  private groups = 0;
  private atomicGroups = 0;
  private readonly numbers = new Map<string, number>();

  private readonly hasReferences: boolean;

  constructor(private readonly pattern: Bytes, private readonly verbose: boolean) {
    this.hasReferences = /\\[1-9]|\(\?P=/.test(pattern);
  }

  sequence(depth: number): string {
    if (depth > MAX_DEPTH) throw new SyntaxError(`more than ${MAX_DEPTH} nested groups`);
    let source = "";
    for (this.skipComments(); this.position < this.pattern.length; this.skipComments()) {
      if (this.take(/\)/y)) {
        if (depth === 0) throw new SyntaxError("unbalanced parenthesis");
        return source;
      }
      source += this.take(/\|/y) ? "|" : this.repeated(this.atom(depth));
    }
    if (depth > 0) throw new SyntaxError("missing )");
    return source;
  }

  private take(expression: RegExp): RegExpExecArray | null {
    expression.lastIndex = this.position;
    const match = expression.exec(this.pattern);
    if (match) this.position = expression.lastIndex;
    return match;
  }

  private skipComments(): void {
    this.take(this.verbose ? /(?:\(\?#[^)]*\)|[ \t]|#.*)*/sy : /(?:\(\?#[^)]*\))*/y);
  }

  private quantifier(): string | undefined {
    return this.take(/[*+?]|\{(?:\d+|\d*,\d*)\}/y)?.[0].replace("{,", "{0,");
  }

  private repeated(atom: string): string {
    this.skipComments();
    const quantifier = this.quantifier();
    if (quantifier === undefined) return atom;
    if (this.take(/\+/y)) return this.atomic(atom + quantifier);
    return atom + quantifier + (this.take(/\?/y) ? "?" : "");
  }

  private atomic(source: string): string {
    const name = `a${++this.atomicGroups}`;
    return `(?:(?=(?<${name}>${source}))\\k<${name}>)`;
  }

  private atom(depth: number): string {
    if (this.quantifier() !== undefined) throw new SyntaxError("nothing to repeat");
    const byte = this.pattern[this.position++];
    if (byte === "(") return this.group(depth + 1);
    if (byte === "[") return foldingOnlyAscii(this.set());
    if (byte !== "\\") return ".^$".includes(byte) ? byte : foldingOnlyAscii(hexEscape(byte));
    const next = this.pattern[this.position];
    if (next in ANCHOR_ESCAPES) return ANCHOR_ESCAPES[this.pattern[this.position++]];
    const number = this.take(/(?![0-7]{3})[1-9]\d?/y);
    return number ? this.reference(Number(number[0])) : foldingOnlyAscii(`[${this.escape()}]`);
  }

  /**
   * A reference to a group that took no part fails in Python, and matches nothing in JavaScript.
   * So each group also captures the whole line, as a witness that the reference demands.
   */
  private reference(number: number | undefined): string {
    if (!number || number > this.groups) throw new SyntaxError("reference to an unknown group");
    return `(?:(?<=^(?=\\k<w${number}>$)[^]*)\\k<g${number}>)`;
  }

  private group(depth: number): string {
    const reference = this.take(/\?P=(\w+)\)/y);
    if (reference) return this.reference(this.numbers.get(reference[1]));
    if (this.take(/\?>/y)) return this.atomic(this.sequence(depth));
    const plain = this.take(/\?(?:<?[=!]|[ims]*(?:-[ims]+)?:)/y);
    if (plain) return `(${plain[0]}${this.sequence(depth)})`;
    const name = this.take(/\?P<([A-Za-z_]\w*)>/y)?.[1];
    if (name === undefined && this.take(/\?/y)) {
      throw new SyntaxError(`unsupported group "(?${this.pattern[this.position] ?? ""}"`);
    }
    const number = ++this.groups;
    if (name !== undefined) {
      if (this.numbers.has(name)) throw new SyntaxError(`two groups are named ${name}`);
      this.numbers.set(name, number);
    }
    const witness = this.hasReferences ? `(?<=^(?=(?<w${number}>[^]*))[^]*)` : "";
    return `(?<g${number}>${witness}(?:${this.sequence(depth)}))`;
  }

  private set(): string {
    let source = this.take(/\^/y) ? "[^" : "[";
    do {
      const first = this.member();
      if (this.take(/-(?!\])/y)) {
        const range = `${first}-${this.member()}`;
        if (!/^\\x..-\\x..$/.test(range)) throw new SyntaxError("bad character range");
        source += range;
      } else source += first;
    } while (!this.take(/\]/y));
    return `${source}]`;
  }

  private member(): string {
    const byte = this.pattern[this.position++];
    if (byte === undefined) throw new SyntaxError("missing ]");
    return byte === "\\" ? this.escape() : hexEscape(byte);
  }

  /** What follows a backslash, in a spelling that is valid inside brackets. */
  private escape(): string {
    const code = this.take(/x([0-9a-fA-F]{2})|[0-3][0-7]{2}|[0-7]{1,2}/y);
    if (code) {
      return hexEscape(String.fromCharCode(code[1] ? parseInt(code[1], 16) : parseInt(code[0], 8)));
    }
    const byte = this.pattern[this.position++];
    if (byte === undefined) throw new SyntaxError("a backslash ends the pattern");
    if (byte in CLASS_ESCAPES) return CLASS_ESCAPES[byte];
    if (byte in CONTROL_ESCAPES) return hexEscape(CONTROL_ESCAPES[byte]);
    if (/[A-Za-z0-9]/.test(byte)) throw new SyntaxError(`bad escape \\${byte}`);
    return hexEscape(byte);
  }
}
