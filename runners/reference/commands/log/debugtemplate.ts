import type { ByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import { splitOnce, trim } from "../../formats/strings.ts";
import { snapshotAt } from "../../query/display/facts.ts";
import { selectRevs } from "../../query/revset/select.ts";
import { configuredDefinitions, Templates } from "../../query/templates/templates.ts";
import type { Ui } from "../../system/ui.ts";
import { formatTree } from "../../text/pratt.ts";
import { parseTemplate } from "../../text/template/parse.ts";
import { defineCommand } from "../command.ts";

function parseDefinition(text: ByteString): [ByteString, ByteString] {
  const [key, value] = splitOnce(text, "=");
  const name = trim(key);
  if (value === undefined || name === "" || name === "ui") {
    throw new Abort(`malformed keyword definition: ${text}`);
  }
  return [name, trim(value)];
}

function showAnalysis(ui: Ui, templates: Templates, text: ByteString): void {
  const written = formatTree(parseTemplate(text));
  ui.write(`${written}\n`);
  const expanded = formatTree(templates.parse(text));
  if (expanded !== written) ui.write(`* expanded:\n${expanded}\n`);
  for (const [kind, names] of Object.entries(templates.namesUsed(""))) {
    ui.write(`* ${kind}: ${[...names].sort().join(", ")}\n`);
  }
}

export default defineCommand({
  summary: "render a template, and with --verbose show how it is parsed",
  synopsis: "[-r REV]... [-D KEY=VALUE]... TEMPLATE",
  arity: [1, 1],
  repository: "optional",
  options: {
    rev: { type: "list", short: "r", value: "REV", help: "render it for these changesets" },
    define: { type: "list", short: "D", value: "KEY=VALUE", help: "a keyword and its value" },
  },
  run({ ui, repo, args: [text], options }) {
    if (options.rev.length > 0 && !repo) {
      throw new Abort("there is no Mercurial repository here (.hg not found)");
    }
    const revs = repo && options.rev.length > 0 ? [...selectRevs(repo, options.rev)] : undefined;
    const fields = Object.fromEntries(options.define.map(parseDefinition));
    const definitions = configuredDefinitions(ui);
    definitions.texts.set("", text);
    // Without revisions there are no keywords but those defined.
    const templates = new Templates(ui, definitions, repo, revs ? undefined : new Map());
    if (ui.verbose) showAnalysis(ui, templates, text);
    if (!repo || !revs) return ui.write(templates.render("", { fields }));
    for (const [index, rev] of revs.entries()) {
      ui.write(
        templates.render("", { changeset: snapshotAt(repo, rev), fields: { ...fields, index } }),
      );
    }
  },
});
