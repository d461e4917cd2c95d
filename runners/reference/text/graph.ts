/**
 * The ASCII revision graph. Each line of history that is still open runs down a lane, two
 * characters wide. A node ends its own lane and opens one for each parent that has none yet.
 */
import type { ByteString } from "../formats/bytes.ts";
import { trimEnd } from "../formats/strings.ts";

/** An `ancestor` edge skips revisions that are not shown; a `missing` one leads to none shown. */
export type EdgeKind = "parent" | "ancestor" | "missing";

export interface Edge {
  readonly kind: EdgeKind;
  readonly to: number;
}

/** What fills a lane; null makes the lane end below its node, in a `~`. */
export type Stroke = ByteString | null;

export interface GraphStyle {
  readonly strokes: Readonly<Record<EdgeKind, Stroke>>;
  /** Leaves out the line between two nodes where no lane moves. */
  readonly shorten: boolean;
}

export const DEFAULT_GRAPH_STYLE: GraphStyle = {
  strokes: { parent: "|", ancestor: ":", missing: null },
  shorten: false,
};

interface Lane {
  readonly id: number;
  readonly stroke: Stroke;
}

/** A band of lines in which the number of lanes changes by at most one. */
interface Band {
  readonly column: number;
  readonly laneCount: number;
  readonly growth: number;
  /** The columns that the node connects to. */
  readonly targets: readonly number[];
}

type Cells = Stroke[];

export class GraphDrawer {
  private lanes: Lane[] = [];
  private previous = { column: 0, growth: 0 };

  constructor(private readonly style: GraphStyle = DEFAULT_GRAPH_STYLE) {}

  /** The lines of the next node. `describe` gives its text, knowing the width of the graph. */
  draw(
    id: number,
    edges: readonly Edge[],
    symbol: ByteString,
    describe: (graphWidth: number) => ByteString,
  ): ByteString {
    const [first, ...forks] = this.advance(id, edges);
    const text = describe(1 + 2 * widest(first)).split("\n");
    if (text.at(-1) === "") text.pop();
    let output = this.drawBand(first, symbol, text);
    for (const fork of forks) output += this.drawBand(fork, "\\", []);
    return output;
  }

  private columnOf(id: number): number {
    return this.lanes.findIndex((lane) => lane.id === id);
  }

  /** Replaces the node's lane with those of its parents. */
  private advance(id: number, edges: readonly Edge[]): Band[] {
    let column = this.columnOf(id);
    if (column < 0) column = this.lanes.push({ id, stroke: "|" }) - 1;
    const laneCount = this.lanes.length;
    const opened: Lane[] = [];
    const joined: number[] = [];
    for (const { kind, to } of edges) {
      if (to === id) continue;
      if (this.columnOf(to) >= 0) joined.push(to);
      else opened.push({ id: to, stroke: this.style.strokes[kind] });
    }
    this.lanes.splice(column, 1, ...opened);

    const bands: Band[] = [];
    const forkSize = Math.min(opened.length, 2);
    for (let step = 0; step < Math.max(opened.length - 1, 1); step++) {
      const at = column + step;
      const targets = step === 0 ? joined.map((to) => this.columnOf(to)) : [];
      for (let offset = 0; offset < forkSize; offset++) targets.push(at + offset);
      bands.push({ column: at, laneCount: laneCount + step, growth: forkSize - 1, targets });
    }
    return bands;
  }

  private drawBand(band: Band, symbol: ByteString, text: readonly ByteString[]): ByteString {
    const { column, laneCount, growth } = band;
    const straight: Cells = [];
    for (const lane of this.lanes) straight.push(lane.stroke, " ");
    straight.push(...repeated("|", laneCount + growth - this.lanes.length));
    const left = straight.slice(0, 2 * column);
    const lanesRight = laneCount - column - 1;
    const right = lanesRight > 0 ? straight.slice(-2 * lanesRight) : [];
    // The lanes to the right move left only below the node's line, so there they are one further.
    const targets = band.targets.map((to) => growth < 0 && to > column ? to + 1 : to);

    const stillMoving = text.length <= 2 && growth !== 0 && growth === this.previous.growth;
    const top = [...left, symbol, " ", ...(stillMoving ? this.slanted(band, straight) : right)];
    const below = left.concat(
      Array(2 + growth).fill(" "),
      growth === 0
        ? straight.slice(2 * column + 2, 2 * laneCount)
        : repeated(growth < 0 ? "/" : "\\", lanesRight),
    );
    for (const to of targets) {
      if (to === column) below[2 * to] = straight[2 * to];
      else if (Math.abs(to - column) === 1) below[to + column] = to < column ? "/" : "\\";
      else bridge(top, column, to);
    }

    const rows = [top];
    if (text.length > 2 && growth < 0 && targets.some((to) => to > column + 1)) {
      const continues = targets.includes(column - 1) || targets.includes(column);
      const own = continues ? straight.slice(2 * column, 2 * column + 2) : [" ", " "];
      rows.push([...left, ...own, ...right]);
    }
    if (!this.style.shorten || below.includes("/") || below.includes("\\")) rows.push(below);
    const filler = straight.slice(0, 2 * (laneCount + growth));
    while (rows.length < text.length) rows.push(filler.slice());
    if (this.lanes.some((lane) => lane.stroke === null)) this.endLanes(rows, filler);

    this.previous = band;
    let output = "";
    rows.forEach((cells, row) => {
      output += trimEnd(`${cells.join("").padEnd(2 * widest(band))} ${text[row] ?? ""}`) + "\n";
    });
    return output;
  }

  /** The lanes right of a node when they keep the slant that they had in the band above. */
  private slanted({ column, laneCount, growth }: Band, straight: Cells): Cells {
    if (growth > 0) return repeated("\\", laneCount - column - 1);
    const firstMoving = Math.max(column + 1, this.previous.column);
    return straight.slice(2 * column, 2 * firstMoving - 2)
      .concat(repeated("/", laneCount - firstMoving));
  }

  /** Draws the stumps of the lanes that end here and moves the other lanes into the gaps. */
  private endLanes(rows: Cells[], filler: Cells): void {
    const stump = this.style.shorten ? [" ", "~"] : [" ", "|", "~"];
    const firstGap = filler.indexOf(null);
    const movers: { readonly from: number; readonly to: number }[] = [];
    for (let cell = firstGap; firstGap >= 0 && cell < filler.length; cell += 2) {
      if (filler[cell] !== null) movers.push({ from: cell, to: firstGap + 2 * movers.length });
    }
    const farthest = movers.at(-1);
    const height = farthest ? farthest.from - farthest.to - 1 : 0;
    while (rows.length < stump.length + height) rows.push(filler.slice());
    rows.slice(rows.length - height).forEach((cells, step) => {
      cells.fill(" ", firstGap);
      for (const { from, to } of movers) {
        const cell = Math.max(from - step, to) - 1;
        cells[cell] = cell > to ? "/" : filler[from];
      }
    });
    rows.forEach((cells, row) => rows[row] = cells.map((cell) => cell ?? stump[row] ?? " "));
    this.lanes = this.lanes.filter((lane) => lane.stroke !== null);
  }
}

function widest(band: Band): number {
  return band.laneCount + Math.max(band.growth, 0);
}

function repeated(stroke: ByteString, lanes: number): Cells {
  const cells: Cells = [];
  for (let lane = 0; lane < lanes; lane++) cells.push(stroke, " ");
  return cells;
}

/** Connects a node to a lane that is not its neighbour: `+---o`. */
function bridge(cells: Cells, from: number, to: number): void {
  if (2 * to >= cells.length) return;
  cells[2 * to] = "+";
  for (let cell = 2 * Math.min(from, to) + 1; cell < 2 * Math.max(from, to); cell++) {
    if (cells[cell] !== "+") cells[cell] = "-";
  }
}
