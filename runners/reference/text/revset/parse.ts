/** Revset text to a tree. */
import type { ByteString } from "../../formats/bytes.ts";
import { ParseError } from "../../formats/errors.ts";
import { splitOnce } from "../../formats/strings.ts";
import type { AliasLanguage } from "../aliases.ts";
import {
  branch,
  flattenChains,
  type Grammar,
  infix,
  leaf,
  listItems,
  parseTokens,
  type Token,
  type TokenRule,
  type Tree,
} from "../pratt.ts";
import { readQuoted } from "../quoted.ts";

/** Either end of a range may be left out. */
const range = (type: string, binding: number): TokenRule => ({
  ...infix(type, binding),
  primary: `${type}all`,
  prefix: { type: `${type}pre`, binding },
  suffix: `${type}post`,
});

const NOT: TokenRule = { binding: 10, prefix: { type: "not", binding: 10 } };

const GRAMMAR: Grammar = {
  "(": {
    binding: 21,
    prefix: { type: "group", binding: 1, close: ")" },
    infix: { type: "func", binding: 1, close: ")" },
  },
  "[": { binding: 21, infix: { type: "subscript", binding: 1, close: "]" } },
  "#": infix("relation", 21),
  "##": infix("_concat", 20),
  "~": infix("ancestor", 18),
  "^": { ...infix("parent", 18), suffix: "parentpost" },
  "-": { ...infix("minus", 5), prefix: { type: "negate", binding: 19 } },
  "::": range("dagrange", 17),
  "..": range("dagrange", 17),
  ":": range("range", 15),
  not: NOT,
  "!": NOT,
  and: infix("and", 5),
  "&": infix("and", 5),
  "%": { ...infix("only", 5), suffix: "onlypost" },
  or: infix("or", 4),
  "|": infix("or", 4),
  "+": infix("or", 4),
  "=": infix("keyvalue", 3),
  ",": infix("list", 2),
  symbol: { primary: "symbol" },
  string: { primary: "string" },
};

const OPERATOR = /::|\.\.|##|[-()[\]#:=,|&+!~^%]/y;
const SYMBOL = /[\w.@\x80-\xff](?:(?!\.\.)[\w.@\x80-\xff/-])*/y;
const ALIAS_SYMBOL = /[\w.@$\x80-\xff](?:(?!\.\.)[\w.@\x80-\xff/-])*/y;

export interface RevsetSyntax {
  /** Whether a name exists: then `a-b` or `x(y)` is that name and no expression. */
  readonly isName?: (text: ByteString) => boolean;
  readonly inAlias?: boolean;
}

function matchAt(pattern: RegExp, text: ByteString, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0];
}

function* splitAround(
  text: ByteString,
  parts: ByteString[],
  kind: string,
  at = 0,
): Generator<Token> {
  let position = at;
  for (const value of parts) {
    if (value !== "") yield { kind: "symbol", value, position };
    position += value.length;
    if (position < at + text.length) yield { kind, position: position++ };
  }
}

function* tokenize(text: ByteString, { isName, inAlias }: RevsetSyntax): Generator<Token> {
  const ends = splitOnce(text, ":").filter((end) => end !== undefined);
  const allNames = isName !== undefined && ends.every((end) => end === "" || isName(end));
  if (allNames) yield* splitAround(text, ends, ":");
  for (let position = allNames ? text.length : 0; position < text.length;) {
    const operator = matchAt(OPERATOR, text, position);
    const quoted = readQuoted(text, position);
    const word = matchAt(inAlias ? ALIAS_SYMBOL : SYMBOL, text, position);
    if (operator !== undefined) yield { kind: operator, position };
    else if (quoted !== undefined) {
      yield { kind: "string", value: quoted.value, position: quoted.start };
    } else if (word === "and" || word === "or" || word === "not") yield { kind: word, position };
    else if (word !== undefined) {
      const parts = word.includes("-") && !isName?.(word) ? word.split("-") : [word];
      yield* splitAround(word, parts, "-", position);
    } else if (!/[ \t\n\r\v\f]/.test(text[position])) {
      throw new ParseError(`syntax error in revset '${text}'`, position);
    }
    position = quoted?.end ?? position + ((operator ?? word)?.length ?? 1);
  }
  yield { kind: "end", position: text.length };
}

/** Settles what precedence cannot: `x^:y` is `(x^):y`, and `x#r[i]` is one operation. */
function regroup(tree: Tree | null): Tree | null {
  if (tree === null || tree.children.length === 0) return tree;
  const [left, right] = tree.children;
  const open = tree.type === "parent" ? /^((?:dag)?range)(pre|all)$/.exec(right!.type) : null;
  if (open !== null) {
    const type = open[2] === "pre" ? open[1] : `${open[1]}post`;
    return regroup(branch(type, branch("parentpost", left), ...right!.children));
  }
  if (tree.type === "subscript" && left!.type === "relation") {
    return regroup(branch("relsubscript", ...left!.children, right));
  }
  const children = tree.children.map(regroup);
  return tree.type === "or" ? branch("or", { type: "list", children }) : { ...tree, children };
}

function parseWhole(text: ByteString, syntax: RevsetSyntax): Tree {
  const { tree, position } = parseTokens(GRAMMAR, tokenize(text, syntax));
  if (position !== text.length) throw new ParseError("invalid token", position);
  return regroup(flattenChains(tree, ["list", "or"]))!;
}

export function parseRevset(text: ByteString, syntax: RevsetSyntax = {}): Tree {
  if (text === "") throw new ParseError("empty query");
  try {
    const strict = /^revset\(.*\)$/s.test(text);
    return parseWhole(text, strict ? {} : syntax);
  } catch (error) {
    if (!(error instanceof ParseError) || typeof error.location !== "number") throw error;
    const caret = `${text.replaceAll("\n", " ")}\n${" ".repeat(error.location + 1)}^ here`;
    throw new ParseError(error.message, error.location, caret);
  }
}

/** Carries out `##`, which has to wait until aliases are expanded. */
export function concatenate(tree: Tree): Tree {
  const children = tree.children.map((child) => child && concatenate(child));
  if (tree.type !== "_concat") return { ...tree, children };
  const other = children.find((child) => child!.value === undefined);
  if (other) throw new ParseError(`"##" can't concatenate "${other.type}" element`);
  return leaf("string", children.map((child) => child!.value).join(""));
}

export const REVSET_ALIASES: AliasLanguage = {
  noun: "revset alias",
  parse: (text) => parseWhole(text, { inAlias: true }),
  asCall: ({ type, children: [name, args] }) =>
    type === "func" && name!.type === "symbol"
      ? { name: name!.value!, args: listItems(args) }
      : undefined,
};
