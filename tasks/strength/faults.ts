/** The one-line faults that can be planted in a source, and a seeded choice among them. */
import { createHash } from "node:crypto";
import { descendants, lineFinder, parseSource, type SyntaxNode } from "./syntax_tree.ts";

export interface Fault {
  readonly path: string;
  readonly line: number;
  /** The line as it is, and with the fault. */
  readonly before: string;
  readonly after: string;
  /** Where in the source the change starts. */
  readonly offset: number;
}

type Change = readonly [start: number, end: number, text: string];

const OTHER_OPERATOR: Readonly<Record<string, string>> = {
  "===": "!==",
  "!==": "===",
  "<": "<=",
  "<=": "<",
  ">": ">=",
  ">=": ">",
  "&&": "||",
  "||": "&&",
  "-": "+",
  "*": "+",
};

function swapOperator(node: SyntaxNode, source: string): Change | undefined {
  const operator = node.operator as string;
  const start = source.indexOf(operator, (node.left as SyntaxNode).end);
  const other = OTHER_OPERATOR[operator];
  return other === undefined ? undefined : [start, start + operator.length, other];
}

function replace({ start, end }: SyntaxNode, text: string): Change {
  return [start, end, text];
}

/** By the type of node. */
const CHANGES: Readonly<Record<string, (node: SyntaxNode, source: string) => Change | undefined>> =
  {
    BinaryExpression: swapOperator,
    LogicalExpression: swapOperator,
    UnaryExpression: ({ operator, start }) => operator === "!" ? [start, start + 1, ""] : undefined,
    BooleanLiteral: (node) => replace(node, `${!node.value}`),
    NumericLiteral: (node) => replace(node, `${node.value as number + 1}`),
    IfStatement: (node) => replace(node.test as SyntaxNode, "false"),
    ExpressionStatement: (node) => replace(node, ";"),
  };

export function possibleFaults(path: string, source: string): Fault[] {
  const lineOf = lineFinder(source);
  const lines = source.split("\n");
  const faults: Fault[] = [];
  for (const { node } of descendants(parseSource(source))) {
    const change = CHANGES[node.type]?.(node, source);
    if (change === undefined || lineOf(change[0]) !== lineOf(change[1])) continue;
    const [start, end, text] = change;
    const line = lineOf(start), before = lines[line - 1];
    const column = start - source.lastIndexOf("\n", start - 1) - 1;
    const after = before.slice(0, column) + text + before.slice(column + end - start);
    faults.push({ path, line, before, after, offset: start });
  }
  return faults;
}

/** Names a fault by its text, not by its line number. */
export function faultId({ path, before, after }: Fault): string {
  return digest(`${path}\n${before.trim()}\n${after.trim()}`).slice(0, 10);
}

function digest(text: string): string {
  return createHash("sha1").update(text).digest("hex");
}

/** Every fault is as likely as any other, and a seed keeps its faults when other lines change. */
export function chooseFaults(faults: readonly Fault[], count: number, seed: number): Fault[] {
  const ranked = new Map(faults.map((fault) => [digest(`${seed} ${faultId(fault)}`), fault]));
  return [...ranked.keys()].sort().slice(0, count).map((rank) => ranked.get(rank)!);
}

export function plant({ line, after }: Fault, source: string): string {
  return source.split("\n").with(line - 1, after).join("\n");
}
