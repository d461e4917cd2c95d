import type { ByteString } from "../../../formats/bytes.ts";
import { ParseError } from "../../../formats/errors.ts";
import type { Expression, FunctionTable, TemplateFunction } from "../expression.ts";
import {
  extremeOf,
  filtered,
  isTrue,
  joined,
  memberOf,
  ownBinding,
  withHint,
} from "../operations.ts";
import type { Scope } from "../scope.ts";
import { dictionary, type Value } from "../values.ts";

/** `dict()`: an argument without a key is named after its keyword. */
export function dictionaryOf(
  scope: Scope,
  unnamed: readonly Expression[],
  named: ReadonlyMap<ByteString, Expression>,
): Value {
  const values = new Map<ByteString, Value>();
  for (const expression of unnamed) {
    const { name } = expression;
    if (!name) throw new ParseError("dict key cannot be inferred");
    if (values.has(name) || named.has(name)) {
      throw new ParseError(`duplicated dict key '${name}' inferred`);
    }
    values.set(name, expression.value(scope));
  }
  for (const [name, expression] of named) values.set(name, expression.value(scope));
  return dictionary(values);
}

function extreme(which: "min" | "max"): TemplateFunction {
  return {
    arity: [1, 1, `${which} expects one argument`],
    call(scope, list) {
      const value = list.value(scope);
      return withHint(
        `${which} first argument should be an iterable`,
        () => extremeOf(value, which),
      );
    },
  };
}

export const COLLECTION_FUNCTIONS: FunctionTable = {
  min: extreme("min"),
  max: extreme("max"),
  join: {
    arity: [1, 2, "join expects one or two arguments"],
    call: (scope, list, separator?: Expression) =>
      joined(list.value(scope), separator?.text(scope) ?? " ", scope),
  },
  get: {
    arity: [2, 2, "get() expects two arguments"],
    call(scope, dict, key) {
      const [value, name] = [dict.value(scope), key.value(scope)];
      return withHint("get() expects a dict as first argument", () => memberOf(value, name, scope));
    },
  },
  filter: {
    arity: [1, 2, "filter expects one or two arguments"],
    call: (scope, list, test?: Expression) =>
      filtered(list.value(scope), (entry) => {
        if (!test) return isTrue(entry);
        const binding = ownBinding(entry);
        if (!binding) throw new ParseError("not filterable by expression");
        return test.isTrue(scope.enter(binding));
      }),
  },
};
