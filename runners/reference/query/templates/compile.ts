/** Trees to closures, so that a template is looked at once however often it runs. */
import type { ByteString } from "../../formats/bytes.ts";
import { ParseError } from "../../formats/errors.ts";
import { bindArguments, MAX_NESTING, type Tree } from "../../text/pratt.ts";
import { argumentsOf } from "../../text/template/parse.ts";
import { calculate, exact, type Operation } from "./arithmetic.ts";
import { Expression, type TemplateFunction } from "./expression.ts";
import { type FilterEntry, findFilter } from "./filters.ts";
import { COLLECTION_FUNCTIONS, dictionaryOf } from "./functions/collections.ts";
import { CONTROL_FUNCTIONS } from "./functions/control.ts";
import { REPOSITORY_FUNCTIONS } from "./functions/repository.ts";
import { REVSET_FUNCTIONS } from "./functions/revsets.ts";
import { TEXT_FUNCTIONS } from "./functions/text.ts";
import { bindingsOf, mappedTexts, memberOf, ownBinding, withHint } from "./operations.ts";

const FUNCTIONS: ReadonlyMap<ByteString, TemplateFunction> = new Map(Object.entries({
  ...CONTROL_FUNCTIONS,
  ...TEXT_FUNCTIONS,
  ...COLLECTION_FUNCTIONS,
  ...REPOSITORY_FUNCTIONS,
  ...REVSET_FUNCTIONS,
}));

/** Compiles a subtree. Outside arguments and arithmetic, `{1}` is the keyword of that name. */
interface Compiler {
  readonly operand: (tree: Tree | null) => Expression;
  readonly inText: (tree: Tree | null) => Expression;
  readonly named: (name: ByteString) => Expression;
}

type Rule = (tree: Tree, compiler: Compiler) => Expression;

export function symbolName(tree: Tree | null): ByteString {
  if (tree?.type === "symbol") return tree.value!;
  throw new ParseError(`expected a symbol, got '${tree?.type}'`);
}

function unsupportedBy({ name }: Expression, operation: string): ByteString | undefined {
  return name && `keyword '${name}' does not support ${operation} operation`;
}

function applyFilter(name: ByteString, filter: FilterEntry, input: Expression): Expression {
  const { apply } = filter;
  if (filter.takesText) {
    return new Expression((scope) => apply(input.value(scope), scope), input.name);
  }
  const hint = input.name
    ? `template filter '${name}' is not compatible with keyword '${input.name}'`
    : `incompatible use of template filter '${name}'`;
  return new Expression((scope) => {
    const value = input.value(scope);
    return withHint(hint, () => apply(value, scope));
  }, input.name);
}

function callDict(args: readonly Tree[], compile: Compiler["operand"]): Expression {
  const keys = args.flatMap(({ type, children }) =>
    type === "keyvalue" ? [children[0]!.value!] : []
  );
  const { named, rest } = bindArguments("dict", args, { names: keys, restAfter: 0 });
  const unnamed = rest.map(compile);
  const entries = new Map([...named].map(([key, tree]) => [key, compile(tree)]));
  return new Expression((scope) => dictionaryOf(scope, unnamed, entries));
}

function call(name: ByteString, trees: readonly Tree[], compile: Compiler["operand"]): Expression {
  if (name === "dict") return callDict(trees, compile);
  const filter = findFilter(name);
  if (filter) {
    const args = trees.map(compile);
    if (args.length !== 1) throw new ParseError(`filter ${name} expects one argument`);
    return applyFilter(name, filter, args[0]);
  }
  const entry = FUNCTIONS.get(name);
  if (!entry) throw new ParseError(`unknown function '${name}'`);
  const { arity: [least, most, complaint], parameters } = entry;
  let ordered: readonly (Tree | undefined)[] = trees;
  if (parameters) {
    const restAfter = most === Infinity ? parameters.length : undefined;
    const { named, rest } = bindArguments(name, trees, { names: parameters, restAfter });
    ordered = [...parameters.map((parameter) => named.get(parameter)), ...rest];
  }
  const args = ordered.map((tree) => tree && compile(tree)) as Expression[];
  if (args.length < least || args.length > most || args.slice(0, least).some((arg) => !arg)) {
    // Like Mercurial, complain only if the call is reached.
    return new Expression(() => {
      throw new ParseError(complaint.replace("%d", `${args.length}`));
    });
  }
  return new Expression((scope) => entry.call(scope, ...args));
}

const arithmetic: Rule = ({ type, children }, { operand }) => {
  const [a, b] = children.map(operand);
  return new Expression((scope) => calculate(scope, type as Operation, a, b));
};

const RULES: Readonly<Record<string, Rule>> = {
  string: ({ value }) => new Expression(() => value!),
  integer: ({ value }) => new Expression(() => exact(Number(value))),
  symbol: ({ value }) => Expression.symbol(value!),
  group: ({ children }, { operand }) => operand(children[0]),
  "+": arithmetic,
  "-": arithmetic,
  "*": arithmetic,
  "/": arithmetic,

  template({ children }, { inText }) {
    const pieces = children.map(inText);
    return new Expression((scope) => {
      let text = "";
      for (const piece of pieces) text += piece.text(scope);
      return text;
    });
  },

  negate({ children }, { operand }) {
    const number = operand(children[0]);
    return new Expression((scope) => -number.integer(scope, "negation needs an integer argument"));
  },

  func: ({ children: [name, args] }, { operand }) =>
    call(symbolName(name), argumentsOf(args), operand),
  "|": ({ children: [input, name] }, { inText }) => call(symbolName(name), [input!], inText),

  "%"({ children: [left, right] }, { inText, named }) {
    const list = inText(left);
    if (!["symbol", "string", "template"].includes(right!.type)) {
      throw new ParseError("expected template specifier");
    }
    const body = right!.type === "symbol" ? named(right!.value!) : inText(right);
    const hint = unsupportedBy(list, "map");
    return new Expression((scope) => {
      const value = list.value(scope);
      const bindings = withHint(hint, () => bindingsOf(value));
      return mappedTexts(bindings.map((binding, index) => body.text(scope.enter(binding, index))));
    });
  },

  "."({ children: [left, right] }, { inText }) {
    const owner = inText(left);
    const member = Expression.symbol(symbolName(right));
    const hint = unsupportedBy(owner, "member");
    return new Expression((scope) => {
      const value = owner.value(scope);
      const binding = ownBinding(value);
      if (binding) return member.value(scope.enter(binding));
      return withHint(hint, () => memberOf(value, member.name!, scope));
    });
  },

  keyvalue() {
    throw new ParseError("can't use a key-value pair in this context");
  },
  list() {
    const hint = "check place of comma and parens";
    throw new ParseError("can't use a list in this context", undefined, hint);
  },
};

/** `named` gives the template that the right side of `list % name` refers to. */
export function compileTemplate(root: Tree, named: Compiler["named"]): Expression {
  let depth = 0;
  const compiler: Compiler = {
    named,
    inText: (tree) =>
      tree?.type === "integer" ? Expression.symbol(tree.value!) : compiler.operand(tree),
    operand(tree) {
      if (!tree) throw new ParseError("missing argument");
      if (++depth > MAX_NESTING) {
        throw new ParseError(`expression is nested more than ${MAX_NESTING} deep`);
      }
      const expression = RULES[tree.type](tree, compiler);
      depth--;
      return expression;
    },
  };
  return compiler.inText(root);
}
