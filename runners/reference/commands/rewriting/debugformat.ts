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
      const state = current !== config
        ? "mismatchconfig"
        : current !== standard
        ? "mismatchdefault"
        : "uptodate";
      const cells = [
        [`${name}:`.padEnd(NAME_WIDTH + 1), `name.${state}`],
        [cell(current, 3), `repo.${state}`],
        [cell(config, 6), config === standard ? "config.default" : "config.special"],
        [cell(standard, 7), "default"],
      ].slice(0, ui.verbose ? 4 : 2);
      const line = cells.map(([text, label]) => ui.label(text, `formatvariant.${label}`)).join("");
      out.item({ name, repo: current, config, default: standard }, `${line}\n`);
    }
    out.end();
  },
});
