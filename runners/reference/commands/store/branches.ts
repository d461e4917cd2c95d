import { changesetLabels } from "../../query/display/facts.ts";
import { openFormatter, storedField } from "../../query/formatter.ts";
import { selectRevs, snapshotAt } from "../../query/revset/select.ts";
import { workingCopy } from "../../repository/working/working_copy.ts";
import { defineCommand } from "../command.ts";
import { TEMPLATE_OPTIONS } from "../options.ts";

/** The column in which the revision numbers end, less one. */
const NAME_AND_REV_WIDTH = 31;

export default defineCommand({
  summary: "list the named branches",
  synopsis: "[-c]",
  options: {
    active: { type: "flag", short: "a", help: "only branches with unmerged heads", hidden: true },
    closed: { type: "flag", short: "c", help: "closed branches too" },
    rev: { type: "list", short: "r", value: "REV", help: "only the branches of these changesets" },
    ...TEMPLATE_OPTIONS,
  },
  arity: [0, 0],
  async run({ ui, repo, options }) {
    const { branches } = repo;
    const selected = new Set(
      selectRevs(repo, options.rev).map((rev) => snapshotAt(repo, rev).branch),
    );
    const heads = new Set(repo.headRevs());
    const rows = branches.names()
      .filter((name) => options.rev.length === 0 || selected.has(name))
      .map((name) => ({
        name,
        rev: branches.tip(name)!,
        active: branches.heads(name).some((rev) => heads.has(rev)),
        closed: branches.isClosed(name),
      }))
      .filter(({ active, closed }) => active || (!options.active && (!closed || options.closed)))
      .sort((a, b) => Number(b.active) - Number(a.active) || b.rev - a.rev);
    const out = await openFormatter(ui, "branches", options.template, { repo });
    for (const { name, rev, active, closed } of rows) {
      const changeset = repo.changeset(rev);
      const { node } = changeset;
      const local = ui.encoding.toLocal(name);
      const gap = Math.max(NAME_AND_REV_WIDTH - `${rev}`.length - ui.encoding.width(local), 0);
      const state = closed ? " (closed)" : active ? "" : " (inactive)";
      const id = `${" ".repeat(gap)} ${rev}:${out.node(node)}`;
      const details = ui.quiet ? "" : ui.label(id, changesetLabels(changeset)) + state;
      const current = name === workingCopy(repo).dirstate.branch;
      const fields = { branch: storedField(ui, name), rev, node, active, closed, current };
      const kind = current ? "current" : closed ? "closed" : active ? "active" : "inactive";
      out.item(fields, `${ui.label(local, `branches.${kind}`)}${details}\n`, changeset);
    }
    out.end();
  },
});
