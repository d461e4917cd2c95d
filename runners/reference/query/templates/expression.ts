import type { ByteString } from "../../formats/bytes.ts";
import { ParseError } from "../../formats/errors.ts";
import { parseBoolean } from "../../text/config/values.ts";
import { integerOf, isTrue, textOf } from "./operations.ts";
import type { Scope } from "./scope.ts";
import type { Value } from "./values.ts";

/** A compiled template or part of one. */
export class Expression {
  constructor(
    readonly value: (scope: Scope) => Value,
    /** The keyword that it is, or that it filters. */
    readonly name?: ByteString,
    private readonly isSymbol: boolean = false,
  ) {}

  static symbol(name: ByteString): Expression {
    const value = (scope: Scope): Value => {
      const found = scope.resolve(name);
      return found === undefined ? "" : found;
    };
    return new Expression(value, name, true);
  }

  text(scope: Scope): ByteString {
    return textOf(this.value(scope), scope);
  }

  /** As text, where a symbol that means nothing stands for itself. */
  word(scope: Scope): ByteString {
    if (!this.isSymbol) return this.text(scope);
    const found = scope.resolve(this.name!);
    return found === undefined ? this.name! : textOf(found, scope);
  }

  /** As a condition, where a symbol that means nothing may spell a boolean. */
  isTrue(scope: Scope): boolean {
    if (!this.isSymbol) return isTrue(this.value(scope));
    return isTrue(scope.resolve(this.name!) ?? parseBoolean(this.name!) ?? false);
  }

  integer(scope: Scope, complaint = "not an integer"): number {
    const integer = integerOf(this.value(scope));
    if (integer === undefined) throw new ParseError(complaint);
    return integer;
  }
}

export interface TemplateFunction {
  /** The least and the most arguments, and the error for any other number. */
  readonly arity: readonly [least: number, most: number, complaint: ByteString];
  /** Lets arguments be given by name; one that is left out is then a hole in the list. */
  readonly parameters?: readonly string[];
  readonly call: (scope: Scope, ...args: Expression[]) => Value;
}

export type FunctionTable = Readonly<Record<string, TemplateFunction>>;
