import { openFormatter, storedField } from "../../query/formatter.ts";
import { defineCommand } from "../command.ts";
import { TEMPLATE_OPTIONS } from "../options.ts";

const NAME_WIDTH = 30;

export default defineCommand({
  summary: "list the tags, newest first",
  synopsis: "",
  options: TEMPLATE_OPTIONS,
  arity: [0, 0],
  async run({ ui, repo, options }) {
    const out = await openFormatter(ui, "tags", options.template, { repo });
    for (const [name, node] of repo.tags.list().reverse()) {
      const changeset = repo.changeset(node);
      const { rev } = changeset;
      const type = repo.tags.type(name) === "local" ? "local" : "";
      const columns = [ui.encoding.toLocal(name)];
      const gap = " ".repeat(Math.max(NAME_WIDTH - ui.encoding.width(columns[0]), 0));
      if (!ui.quiet) columns.push(`${gap} ${`${rev}`.padStart(5)}:${out.node(node)}`);
      if (ui.verbose && type) columns.push(` ${type}`);
      const line = columns.map((text) => ui.label(text, `tags.${type || "normal"}`)).join("");
      out.item({ tag: storedField(ui, name), rev, node, type }, `${line}\n`, changeset);
    }
    out.end();
  },
});
