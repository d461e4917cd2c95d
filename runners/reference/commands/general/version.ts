import { openFormatter } from "../../query/formatter.ts";
import { defineCommand } from "../command.ts";
import { TEMPLATE_OPTIONS } from "../options.ts";

/** The Mercurial whose behaviour hgref has. Scripts read it from the first line. */
const VERSION = "6.3.2+hgref";

const NOTICE = "This is hgref, the reference implementation that comes with hgconform.\n" +
  "It is an independent program under the MIT licence, and not Mercurial itself.\n";

export default defineCommand({
  summary: "show which program and version this is",
  synopsis: "",
  options: TEMPLATE_OPTIONS,
  arity: [0, 0],
  repository: "none",
  async run({ ui, options }) {
    const out = await openFormatter(ui, "version", options.template);
    const headline = `Mercurial Distributed SCM (version ${VERSION})\n`;
    out.item({ extensions: [], ver: VERSION }, ui.quiet ? headline : `${headline}\n${NOTICE}`);
    out.end();
  },
});
