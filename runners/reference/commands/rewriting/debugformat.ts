import { openFormatter } from "../../query/formatter.ts";
import { newRequirements } from "../../repository/requirements.ts";
import { FORMAT_VARIANTS, type VariantValue } from "../../rewriting/upgrade/variants.ts";
import { defineCommand } from "../command.ts";
import { TEMPLATE_OPTIONS } from "../options.ts";

const NAME_WIDTH = Math.max(...FORMAT_VARIANTS.map(({ name }) => name.length));

function cell(value: VariantValue, width: number): string {
  return ` ${(typeof value === "string" ? value : value ? "yes" : "no").padStart(width)}`;
}

export default defineCommand({
  summary: "show the repository's format",
  synopsis: "",
  description: "With --verbose, also the format that the configuration asks for, and the default.",
  options: TEMPLATE_OPTIONS,
  arity: [0, 0],
  async run({ ui, repo, options }) {
    const wanted = newRequirements(ui);
    const out = await openFormatter(ui, "debugformat", options.template);
    const columns = ui.verbose ? "repo config default" : "repo";
    if (out.plain) ui.write(`${"format-variant".padEnd(NAME_WIDTH)} ${columns}\n`);
    for (const variant of FORMAT_VARIANTS) {
      const { name, standard } = variant;
      const [current, config] = [variant.current(repo), variant.configured(repo, wanted)];
      const more = ui.verbose ? cell(config, 6) + cell(standard, 7) : "";
      const line = `${`${name}:`.padEnd(NAME_WIDTH + 1)}${cell(current, 3)}${more}\n`;
      out.item({ name, repo: current, config, default: standard }, line);
    }
    out.end();
  },
});
