/** Rewrites a source so that it marks each region which runs. Line numbers stay as they are. */
import { descendants, lineFinder, parseSource, type Visit } from "./syntax_tree.ts";

export interface Instrumented {
  readonly source: string;
  readonly regions: number;
  /** For each line of code, the regions that must all have run for it to count as reached. */
  readonly lines: ReadonlyMap<number, readonly number[]>;
  /** The innermost region around a position in the original source. */
  regionAt(offset: number): number | undefined;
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
  const extents: (readonly [start: number, end: number])[] = [];
  for (const visit of descendants(parseSource(source))) {
    const { node, parent } = visit;
    const wrapping = wrappingOf(visit, `__ran[${first + extents.length}]=1`);
    const region = wrapping ? first + extents.length : regionOf.get(parent)!;
    regionOf.set(node, region);
    if (wrapping) {
      extents.push([node.start, node.end]);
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
  const regionAt = (offset: number): number | undefined => {
    const index = extents.findLastIndex(([start, end]) => start <= offset && offset < end);
    return index < 0 ? undefined : first + index;
  };
  return { source: marked, regions: extents.length, lines, regionAt };
}
