import { openFormatter } from "../../query/formatter.ts";
import { defineCommand } from "../command.ts";
import { TEMPLATE_OPTIONS } from "../options.ts";

export default defineCommand({
  summary: "show the top directory of the working copy",
  synopsis: "",
  options: TEMPLATE_OPTIONS,
  arity: [0, 0],
  async run({ ui, repo, options }) {
    const out = await openFormatter(ui, "root", options.template, { repo });
    const fields = { hgpath: repo.hg.path, reporoot: repo.root, storepath: repo.store.path };
    out.item(fields, `${repo.root}\n`);
    out.end();
  },
});
