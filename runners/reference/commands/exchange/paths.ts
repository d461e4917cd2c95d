import { hidePassword } from "../../formats/url.ts";
import { openFormatter } from "../../query/formatter.ts";
import { configuredPaths } from "../../system/remote_paths.ts";
import { defineCommand } from "../command.ts";
import { TEMPLATE_OPTIONS } from "../options.ts";

export default defineCommand({
  summary: "show the names of other repositories",
  synopsis: "[NAME]",
  description: "They come from the ``[paths]`` section. Exits with 1 if there is no path NAME.",
  options: TEMPLATE_OPTIONS,
  arity: [0, 1],
  repository: "optional",
  async run({ ui, repo, args: [wanted], options }) {
    const listed = [...configuredPaths(ui)].filter(([name]) => !wanted || name === wanted);
    const out = await openFormatter(ui, "paths", options.template, { repo });
    for (const [name, paths] of listed) {
      for (const { raw, subOptions } of paths) {
        const url = hidePassword(raw);
        const details = Array.from(
          subOptions,
          ([option, value]) => `${name}:${option} = ${value}\n`,
        );
        const [brief, full] = wanted
          ? ["", `${url}\n`]
          : [`${name}\n`, `${name} = ${url}\n${details.join("")}`];
        out.item({ name, url: raw, ...Object.fromEntries(subOptions) }, ui.quiet ? brief : full);
      }
    }
    out.end();
    if (!wanted || listed.length > 0) return 0;
    if (!ui.quiet) ui.warn("not found!\n");
    return 1;
  },
});
