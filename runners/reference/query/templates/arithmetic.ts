import { Abort, unsupported } from "../../formats/errors.ts";
import type { Expression } from "./expression.ts";
import type { Scope } from "./scope.ts";

function floorDivide(a: number, b: number): number {
  if (b === 0) throw new Abort("division by zero is not defined");
  const remainder = a % b;
  return (a - remainder) / b - Number(remainder !== 0 && remainder < 0 !== b < 0);
}

const OPERATIONS = {
  "+": (a: number, b: number): number => a + b,
  "-": (a: number, b: number): number => a - b,
  "*": (a: number, b: number): number => a * b,
  "/": floorDivide,
  mod: (a: number, b: number): number => a - b * floorDivide(a, b),
} as const;

export type Operation = keyof typeof OPERATIONS;

/** Refuses a number that has lost digits. */
export function exact(integer: number): number {
  if (!Number.isSafeInteger(integer)) throw unsupported("integers beyond 2**53 in templates");
  return integer;
}

export function calculate(
  scope: Scope,
  operation: Operation,
  a: Expression,
  b: Expression,
): number {
  const operand = (side: Expression): number =>
    exact(side.integer(scope, "arithmetic only defined on integers"));
  return exact(OPERATIONS[operation](operand(a), operand(b)));
}
