/** The executable part of a TypeScript source, as a tree. */
import { parse } from "@babel/parser";

export interface SyntaxNode {
  readonly type: string;
  readonly start: number;
  readonly end: number;
  readonly [field: string]: unknown;
}

/** A node, with the field of its parent that holds it. */
export interface Visit {
  readonly node: SyntaxNode;
  readonly parent: SyntaxNode;
  readonly field: string;
}

/** The TypeScript nodes that hold code which runs. */
const RUNS = ["TSAsExpression", "TSNonNullExpression", "TSSatisfiesExpression"];

export function parseSource(source: string): SyntaxNode {
  const file = parse(source, {
    sourceType: "module",
    plugins: ["typescript", "explicitResourceManagement"],
    attachComment: false,
    createParenthesizedExpressions: true,
  });
  return file.program as unknown as SyntaxNode;
}

function isNode(value: unknown): value is SyntaxNode {
  return typeof (value as SyntaxNode | null)?.type === "string";
}

/** Types, imports and re-exports. */
function neverRuns(node: SyntaxNode): boolean {
  if (node.type === "ExportNamedDeclaration") {
    return !isNode(node.declaration) || neverRuns(node.declaration);
  }
  return node.type === "ImportDeclaration" || node.type === "ExportAllDeclaration" ||
    node.type.startsWith("TS") && !RUNS.includes(node.type);
}

/** Parents come before their children. */
export function* descendants(parent: SyntaxNode): Generator<Visit> {
  for (const [field, value] of Object.entries(parent)) {
    for (const node of [value].flat()) {
      if (!isNode(node) || neverRuns(node)) continue;
      yield { node, parent, field };
      yield* descendants(node);
    }
  }
}

/** Gives the line, from 1, of each offset in the source. */
export function lineFinder(source: string): (offset: number) => number {
  const lines = new Uint32Array(source.length + 1);
  for (let at = 0, line = 1; at <= source.length; at++) {
    lines[at] = line;
    if (source[at] === "\n") line++;
  }
  return (offset) => lines[offset];
}
