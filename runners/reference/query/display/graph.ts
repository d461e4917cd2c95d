import type { ByteString } from "../../formats/bytes.ts";
import { NULL_REV, type Rev } from "../../formats/node.ts";
import type { Repository } from "../../repository/repository.ts";
import type { Snapshot } from "../../repository/snapshot.ts";
import type { Ui } from "../../system/ui.ts";
import {
  DEFAULT_GRAPH_STYLE,
  type Edge,
  type EdgeKind,
  GraphDrawer,
  type GraphStyle,
  type Stroke,
} from "../../text/graph.ts";
import { unquoteTemplate } from "../../text/template/parse.ts";
import { changesetRenderer } from "../templates/render.ts";
import { copiesOf, snapshotAt } from "./facts.ts";
import { graphSymbols } from "./graph_symbol.ts";
import { changesetPrinter, type PrinterOptions } from "./printer.ts";

export interface GraphOptions extends PrinterOptions {
  /** Draws no edges to parents that are not among the revisions, as incoming and outgoing do. */
  readonly parentsOnly?: boolean;
  /** The repository whose working directory decides where `@` stands, if not the one shown. */
  readonly viewer?: Repository;
}

/** Shows revisions beside their graph; each must come before its ancestors. */
export function showGraph(
  repo: Repository,
  revs: readonly Rev[],
  options: GraphOptions = {},
): void {
  const printer = changesetPrinter(repo, options);
  const drawer = new GraphDrawer(configuredStyle(repo.ui));
  const symbolOf = configuredSymbols(options.viewer ?? repo);
  const edges = new ShownEdges(repo, revs);
  for (const rev of revs) {
    const changeset = snapshotAt(repo, rev);
    const copies = options.copies ? copiesOf(changeset) : undefined;
    const parents = changeset.parents().map((parent) => parent.rev);
    repo.ui.write(drawer.draw(
      rev,
      options.parentsOnly ? edges.direct(parents) : edges.all(parents),
      symbolOf(changeset),
      (graphWidth) => printer.capture(changeset, { copies, graphWidth }),
    ));
  }
  printer.close();
}

function configuredStyle(ui: Ui): GraphStyle {
  if (ui.plain("graph")) {
    return { strokes: { parent: "|", ancestor: "|", missing: "|" }, shorten: false };
  }
  const stroke = (kind: EdgeKind, name: string): Stroke =>
    (ui.config.get("experimental", `graphstyle.${name}`) ?? DEFAULT_GRAPH_STYLE.strokes[kind]) ||
    null;
  return {
    strokes: {
      parent: stroke("parent", "parent"),
      ancestor: stroke("ancestor", "grandparent"),
      missing: stroke("missing", "missing"),
    },
    shorten: ui.config.bool("experimental", "graphshorten"),
  };
}

function configuredSymbols(repo: Repository): (changeset: Snapshot) => ByteString {
  const { config } = repo.ui;
  const template = config.get("command-templates", "graphnode");
  return template ? changesetRenderer(repo, unquoteTemplate(template)) : graphSymbols(repo);
}

/** The edges between the revisions of a selection. */
class ShownEdges {
  private readonly shown: ReadonlySet<Rev>;
  private readonly oldest: Rev;
  private readonly nearest = new Map<Rev, readonly Rev[]>();
  /** For each revision, the number of the last search that reached it. */
  private visits: Int32Array | undefined;

  constructor(private readonly repo: Repository, revs: readonly Rev[]) {
    this.shown = new Set(revs);
    this.oldest = revs.reduce((a, b) => Math.min(a, b), Infinity);
  }

  direct(parents: readonly Rev[]): Edge[] {
    const shown = parents.filter((rev, at) => this.shown.has(rev) && parents.indexOf(rev) === at);
    return shown.sort((a, b) => a - b).map((to) => ({ kind: "parent", to }));
  }

  all(parents: readonly Rev[]): Edge[] {
    const edges = this.direct(parents);
    for (const parent of parents) {
      if (parent === NULL_REV || this.shown.has(parent)) continue;
      const ancestors = this.nearestShown(parent);
      if (ancestors.length === 0) edges.push({ kind: "missing", to: parent });
      const connected = new Set(edges.map((edge) => edge.to));
      for (const to of ancestors) if (!connected.has(to)) edges.push({ kind: "ancestor", to });
    }
    return edges;
  }

  /** The shown ancestors that can be reached without passing through another shown revision. */
  private nearestShown(start: Rev): readonly Rev[] {
    const known = this.nearest.get(start);
    if (known) return known;
    const { changelog } = this.repo;
    const visits = this.visits ??= new Int32Array(changelog.length + 1);
    const search = this.nearest.size + 1;
    const found: Rev[] = [];
    for (const pending = [start]; pending.length > 0;) {
      const rev = pending.pop()!;
      if (rev < this.oldest || visits[rev + 1] === search) continue;
      visits[rev + 1] = search;
      if (this.shown.has(rev)) found.push(rev);
      else pending.push(changelog.p1(rev), changelog.p2(rev));
    }
    this.nearest.set(start, found.sort((a, b) => a - b));
    return found;
  }
}
