import { NULL_REV, type Rev } from "../../formats/node.ts";
import { showChangesets } from "../../query/display/printer.ts";
import { selectOne, selectRevs, snapshotAt } from "../../query/revset/select.ts";
import { descendants } from "../../repository/dag.ts";
import { defineCommand } from "../command.ts";
import { STYLE_OPTIONS } from "../options.ts";

export default defineCommand({
  summary: "list the heads of all branches, or of those that the revisions are on",
  synopsis: "[-ct] [-r STARTREV] [REV]...",
  options: {
    rev: {
      type: "string",
      short: "r",
      value: "STARTREV",
      help: "only heads that descend from this",
    },
    topo: { type: "flag", short: "t", default: false, help: "only changesets without any child" },
    active: {
      type: "flag",
      short: "a",
      default: false,
      help: "only heads without any child",
      hidden: true,
    },
    closed: { type: "flag", short: "c", default: false, help: "also closed heads" },
    ...STYLE_OPTIONS,
  },
  run({ ui, repo, args, options }) {
    const start = options.rev ? selectOne(repo, options.rev) : NULL_REV;
    const childless = repo.length === 0 ? [NULL_REV] : repo.headRevs();
    const { closed } = options;
    let heads: readonly Rev[] = options.topo
      ? childless
      : [...repo.branches.names()].flatMap((name) => repo.branches.heads(name, { closed }));
    if (start !== NULL_REV) {
      const reached = new Set(descendants(repo.changelog, [start]));
      heads = heads.filter((rev) => reached.has(rev));
    }
    if (args.length > 0) {
      const branchOf = (rev: Rev): string => snapshotAt(repo, rev).branch;
      const branches = new Set(Array.from(selectRevs(repo, args), branchOf));
      heads = heads.filter((rev) =>
        branches.has(branchOf(rev)) && (!options.active || childless.includes(rev))
      );
      const headless = [...branches.difference(new Set(heads.map(branchOf)))];
      if (headless.length > 0) {
        const origin = options.rev && ` (started at ${options.rev})`;
        ui.warn(
          `no open branch heads found on branches ${
            ui.encoding.toLocal(headless.join(", "))
          }${origin}\n`,
        );
      }
    }
    if (heads.length === 0) return 1;
    showChangesets(repo, heads.toSorted((a, b) => b - a), options);
  },
});
