/** `[revsetalias]` and `[templatealias]`: names and functions that expand to trees. */
import type { ByteString } from "../formats/bytes.ts";
import { Abort, ParseError } from "../formats/errors.ts";
import { leaf, MAX_NESTING, type Tree } from "./pratt.ts";

export interface AliasLanguage {
  /** For messages: `revset alias`. */
  readonly noun: string;
  /** Parses a declaration or a definition, where `$` may start a symbol. */
  parse(text: ByteString): Tree;
  /** The tree as a call of a named function, if it is one. */
  asCall(tree: Tree): { readonly name: ByteString; readonly args: readonly Tree[] } | undefined;
}

export type Alias =
  & { readonly name: ByteString; readonly parameters?: readonly ByteString[] }
  & ({ readonly body: Tree; readonly error?: undefined } | { readonly error: ByteString });

const PARAMETER = "alias-parameter";
const MAX_EXPANDED_NODES = 1_000_000;

function detail(error: unknown): ByteString {
  if (!(error instanceof ParseError)) throw error;
  return error.location === undefined ? error.message : `at ${error.location}: ${error.message}`;
}

function checkedName(name: ByteString, what: string): ByteString {
  if (name.startsWith("$")) throw new ParseError(`invalid ${what} '${name}'`);
  return name;
}

function readDeclaration(
  language: AliasLanguage,
  text: ByteString,
): Pick<Alias, "name" | "parameters"> {
  const tree = language.parse(text);
  if (tree.type === "symbol") return { name: checkedName(tree.value!, "symbol") };
  const call = language.asCall(tree);
  if (call === undefined) throw new ParseError("invalid format");
  const name = checkedName(call.name, "function");
  if (call.args.some((arg) => arg.type !== "symbol")) throw new ParseError("invalid argument list");
  return { name, parameters: call.args.map((arg) => arg.value!) };
}

function mapChildren(tree: Tree, change: (child: Tree) => Tree): Tree {
  if (tree.children.length === 0) return tree;
  return { ...tree, children: tree.children.map((child) => child && change(child)) };
}

function markParameters(tree: Tree, parameters: readonly ByteString[]): Tree {
  if (tree.type !== "symbol") return mapChildren(tree, (each) => markParameters(each, parameters));
  if (parameters.includes(tree.value!)) return leaf(PARAMETER, tree.value!);
  checkedName(tree.value!, "symbol");
  return tree;
}

function readAlias(language: AliasLanguage, key: ByteString, text: ByteString): Alias {
  let [part, name] = ["declaration", key];
  let declared: Pick<Alias, "name" | "parameters"> | undefined;
  try {
    const declaration = readDeclaration(language, key), { parameters = [] } = declaration;
    name = declaration.name;
    if (new Set(parameters).size < parameters.length) {
      throw new ParseError("argument names collide with each other");
    }
    [part, declared] = ["definition", declaration];
    return { ...declared, body: markParameters(language.parse(text), parameters) };
  } catch (error) {
    return {
      ...declared,
      name,
      error: `bad ${part} of ${language.noun} "${name}": ${detail(error)}`,
    };
  }
}

/** Reads a configuration section. A broken alias is an error only where it is used. */
export function readAliases(
  language: AliasLanguage,
  items: Iterable<readonly [ByteString, ByteString]>,
): Map<ByteString, Alias> {
  const aliases = Array.from(items, ([key, text]) => readAlias(language, key, text));
  return new Map(aliases.map((alias) => [alias.name, alias]));
}

export function expandAliases(
  language: AliasLanguage,
  aliases: ReadonlyMap<ByteString, Alias>,
  root: Tree,
): Tree {
  let budget = MAX_EXPANDED_NODES;
  const spend = (): void => {
    if (--budget < 0) throw new ParseError(`${language.noun} expands to too large an expression`);
  };
  const substitute = (tree: Tree, values: ReadonlyMap<ByteString, Tree>): Tree => {
    spend();
    if (tree.type !== PARAMETER) return mapChildren(tree, (child) => substitute(child, values));
    const value = values.get(tree.value!)!;
    return charge(value);
  };
  // Walks a shared argument once per use, so that doubling aliases run out of budget.
  const charge = (tree: Tree): Tree => (spend(), mapChildren(tree, charge));
  const expand = (tree: Tree, open: readonly Alias[]): Tree => {
    const call = tree.type === "symbol" ? undefined : language.asCall(tree);
    const alias = aliases.get(call?.name ?? (tree.type === "symbol" ? tree.value! : ""));
    if (alias === undefined || (alias.parameters === undefined) !== (call === undefined)) {
      return mapChildren(tree, (child) => expand(child, open));
    }
    if (alias.error !== undefined) throw new Abort(alias.error);
    if (open.includes(alias) || open.length > MAX_NESTING) {
      throw new ParseError(`infinite expansion of ${language.noun} "${alias.name}" detected`);
    }
    const body = expand(alias.body, [...open, alias]);
    if (call === undefined) return charge(body);
    if (call.args.length !== alias.parameters!.length) {
      throw new ParseError(`invalid number of arguments: ${call.args.length}`);
    }
    const values = call.args.map((arg, at) => [alias.parameters![at], expand(arg, open)] as const);
    return substitute(body, new Map(values));
  };
  return aliases.size === 0 ? root : expand(root, []);
}
