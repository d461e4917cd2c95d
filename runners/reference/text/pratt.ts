/** The operator-precedence parser behind revsets, filesets and templates. */
import type { ByteString } from "../formats/bytes.ts";
import { ParseError } from "../formats/errors.ts";
import { quoteBytes } from "../formats/strings.ts";

export interface Token {
  /** A key of the grammar. The last token's is `end`. */
  readonly kind: string;
  readonly value?: ByteString;
  /** A ready tree for a primary, such as a nested template. */
  readonly tree?: Tree;
  readonly position: number;
}

/** A leaf has a `value`; a missing operand, as in `f()`, is null. */
export interface Tree {
  readonly type: string;
  readonly value?: ByteString;
  readonly children: readonly (Tree | null)[];
}

export interface Operator {
  readonly type: string;
  /** How tightly it holds its right operand. */
  readonly binding: number;
  /** The token that ends that operand, which may then be empty. */
  readonly close?: string;
}

/** What a token can be. One that is several is the prefix or infix where a term follows. */
export interface TokenRule {
  /** How tightly it holds its left operand. */
  readonly binding?: number;
  readonly primary?: string;
  readonly prefix?: Operator;
  readonly infix?: Operator;
  readonly suffix?: string;
}

export type Grammar = Readonly<Record<string, TokenRule>>;

export const MAX_NESTING = 500;
/** `a & b & c` makes a tree as deep as it is long, and every walk of a tree recurses. */
const LONGEST_CHAIN = 1000;

/** A left-associative binary operator. */
export function infix(type: string, binding: number): TokenRule {
  return { binding, infix: { type, binding } };
}

export function leaf(type: string, value: ByteString): Tree {
  return { type, value, children: [] };
}

export function branch(type: string, ...children: (Tree | null)[]): Tree {
  return { type, children };
}

/** Parses one expression; `position` is that of the first token that is not part of it. */
export function parseTokens(
  grammar: Grammar,
  tokens: Iterable<Token>,
): { readonly tree: Tree; readonly position: number } {
  const iterator = tokens[Symbol.iterator]();
  let current: Token = iterator.next().value;
  const take = (): Token => {
    const token = current;
    current = iterator.next().value ?? { kind: "end", position: token.position };
    return token;
  };
  const ruleOf = (token: Token): TokenRule => grammar[token.kind] ?? {};
  const termFollows = (): boolean => Boolean(ruleOf(current).primary ?? ruleOf(current).prefix);

  function operand({ binding, close }: Operator, depth: number): Tree | null {
    const tree = current.kind === close ? null : expression(binding, depth + 1);
    if (close === undefined) return tree;
    if (current.kind !== close) {
      throw new ParseError(`unexpected token: ${current.kind}`, current.position);
    }
    take();
    return tree;
  }

  function term(depth: number): Tree {
    const token = take();
    if (depth > MAX_NESTING) {
      throw new ParseError(`expression is nested more than ${MAX_NESTING} deep`, token.position);
    }
    const { primary, prefix } = ruleOf(token);
    if (primary && !(prefix && termFollows())) {
      return token.tree ?? { type: primary, value: token.value, children: [] };
    }
    if (prefix) return branch(prefix.type, operand(prefix, depth));
    throw new ParseError(`not a prefix: ${token.kind}`, token.position);
  }

  function expression(binding: number, depth: number): Tree {
    let tree = term(depth);
    while (binding < (ruleOf(current).binding ?? 0)) {
      const token = take();
      const { infix, suffix } = ruleOf(token);
      if (suffix && !(infix && termFollows())) tree = branch(suffix, tree);
      else if (infix) tree = branch(infix.type, tree, operand(infix, depth));
      else throw new ParseError(`not an infix: ${token.kind}`, token.position);
    }
    return tree;
  }

  const tree = expression(0, 0);
  return { tree, position: current.position };
}

/** Turns each left-leaning chain of one of `types`, such as `a, b, c`, into a single node. */
export function flattenChains(tree: Tree, types: readonly string[], depth = 0): Tree {
  if (depth > LONGEST_CHAIN) {
    throw new ParseError(`expression has more than ${LONGEST_CHAIN} operators in a row`);
  }
  const flatten = (child: Tree | null): Tree | null =>
    child && flattenChains(child, types, depth + 1);
  if (!types.includes(tree.type)) return { ...tree, children: tree.children.map(flatten) };
  const operands: (Tree | null)[] = [];
  let link: Tree | null = tree;
  for (; link?.type === tree.type; link = link.children[0]) {
    operands.push(...link.children.slice(1).reverse());
  }
  return { type: tree.type, children: [link, ...operands.reverse()].map(flatten) };
}

/** The operands of a `list` node; any other tree is a list of one. */
export function listItems(tree: Tree | null | undefined): Tree[] {
  if (!tree) return [];
  return tree.type === "list" ? tree.children.filter((child) => child !== null) : [tree];
}

/** The indented form that the debug commands print. */
export function formatTree(tree: Tree | null, indent = ""): ByteString {
  if (tree === null) return `${indent}None`;
  if (tree.value !== undefined) return `${indent}(${tree.type} ${quoteBytes(tree.value)})`;
  const operands = tree.children.length > 0 ? tree.children : [null];
  const children = operands.map((child) => `\n${formatTree(child, `${indent}  `)}`);
  return `${indent}(${tree.type}${children.join("")})`;
}

export interface Signature {
  /** Parameters in order; all may also be given as `name=value`. */
  readonly names: readonly string[];
  /** Takes the positional arguments beyond the first `restAfter` names. */
  readonly restAfter?: number;
}

/** Matches a call's arguments, some of them `keyvalue` nodes, to parameter names. */
export function bindArguments(
  name: ByteString,
  args: readonly Tree[],
  { names, restAfter }: Signature,
): { readonly named: Map<string, Tree>; readonly rest: Tree[] } {
  const firstKeyword = args.findIndex((arg) => arg.type === "keyvalue");
  const positional = firstKeyword < 0 ? args : args.slice(0, firstKeyword);
  if (restAfter === undefined && positional.length > names.length) {
    throw new ParseError(`${name} takes at most ${names.length} positional arguments`);
  }
  const count = restAfter ?? names.length;
  const named = new Map(positional.slice(0, count).map((arg, index) => [names[index], arg]));
  for (const { type, children: [key, value] } of args.slice(positional.length)) {
    if (type !== "keyvalue" || key?.type !== "symbol") {
      throw new ParseError(`${name} got an invalid argument`);
    }
    if (!names.includes(key.value!)) {
      throw new ParseError(`${name} got an unexpected keyword argument '${key.value}'`);
    }
    if (named.has(key.value!)) {
      throw new ParseError(`${name} got multiple values for keyword argument '${key.value}'`);
    }
    named.set(key.value!, value!);
  }
  return { named, rest: positional.slice(count) };
}
