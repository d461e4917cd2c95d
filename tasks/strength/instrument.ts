/** Rewrites a source so that it marks each region which runs. Line numbers stay as they are. */
import { descendants, lineFinder, parseSource, type Visit } from "./syntax_tree.ts";

export interface Instrumented {
  readonly source: string;
  readonly regions: number;
  /** For each line of code, the regions that must all have run for it to count as reached. */
  readonly lines: ReadonlyMap<number, readonly number[]>;
}

type Wrapping = readonly [before: string, after: string];

const BODY_OWNERS = /^(If|For|ForIn|ForOf|While|DoWhile)Statement$/;
const BODY_FIELDS = ["consequent", "alternate", "body"];

/** A region is a statement, the expression of an arrow function, or a branch of `?:`. */
function wrappingOf({ node, parent, field }: Visit, mark: string): Wrapping | undefined {
  if (!BODY_FIELDS.includes(field) || node.type === "BlockStatement") return undefined;
  if (["Program", "BlockStatement", "SwitchCase"].includes(parent.type)) return [`${mark};`, ""];
  if (BODY_OWNERS.test(parent.type)) return [`{${mark};`, "}"];
  const isBranch = ["ArrowFunctionExpression", "ConditionalExpression"].includes(parent.type);
  return isBranch ? [`(${mark},`, ")"] : undefined;
}

/** Regions are numbered from `first`. The source must be given an array called `__ran`. */
export function instrument(source: string, first: number): Instrumented {
  const lineOf = lineFinder(source);
  const before: string[] = [], after: string[] = [];
  const lines = new Map<number, number[]>();
  const regionOf = new Map<unknown, number>();
  let regions = 0;
  for (const visit of descendants(parseSource(source))) {
    const { node, parent } = visit;
    const wrapping = wrappingOf(visit, `__ran[${first + regions}]=1`);
    const region = wrapping ? first + regions++ : regionOf.get(parent)!;
    regionOf.set(node, region);
    if (wrapping) {
      before[node.start] = (before[node.start] ?? "") + wrapping[0];
      after[node.end] = wrapping[1] + (after[node.end] ?? "");
    }
    // Parents come first, so a line goes to the region in which its first piece of code stands.
    const line = lineOf(node.start);
    if (node.type !== "BlockStatement" && !lines.has(line)) lines.set(line, [region]);
    else if (wrapping?.[0].endsWith(";")) lines.get(line)!.push(region);
  }
  let marked = "";
  for (let at = 0; at <= source.length; at++) {
    marked += (after[at] ?? "") + (before[at] ?? "") + source.charAt(at);
  }
  return { source: marked, regions, lines };
}
