import type { ByteString } from "../../formats/bytes.ts";
import type { Repository } from "../../repository/repository.ts";
import type { Ui } from "../../system/ui.ts";
import { readMapFile } from "./map_file.ts";
import type { TemplateSpec } from "./spec.ts";
import { configuredDefinitions, type NamesUsed, Templates } from "./templates.ts";
import type { Binding } from "./values.ts";

const SURROUNDINGS = ["docheader", "docfooter", "separator", "header", "footer"] as const;

export type Part = "item" | typeof SURROUNDINGS[number];

/** What surrounds the items of `json(fields)` and `cbor(fields)`. */
const FORMAT_PARTS: Readonly<Record<string, Partial<Record<Part, ByteString>>>> = {
  json: { docheader: "[\n ", separator: ",\n ", docfooter: "\n]\n" },
  cbor: { docheader: "\x9f", docfooter: "\xff" },
};

/** The templates of one command's output: that of each item, and those around the items. */
export class Layout {
  private readonly templates: Templates;
  private readonly names = new Map<Part, ByteString>();

  constructor(ui: Ui, topic: string, spec: TemplateSpec, repo?: Repository) {
    const definitions = spec.kind === "map"
      ? readMapFile(ui, spec.path)
      : configuredDefinitions(ui);
    const { texts } = definitions;
    const item = spec.kind === "map" ? topic : spec.kind === "literal" ? "" : spec.name;
    if (spec.kind === "literal") texts.set(item, spec.text);
    if (spec.kind === "format" && spec.fields !== undefined) {
      texts.set(item, `{dict(${spec.fields})|${item}}`);
      for (const [part, text] of Object.entries(FORMAT_PARTS[item])) {
        texts.set(`${item}:${part}`, text);
      }
    }
    this.templates = new Templates(ui, definitions, repo);
    this.names.set("item", item);
    if (spec.kind === "literal") return;

    const suffixes = spec.kind === "map" && topic === "changeset" ? verbositySuffixes(ui) : [""];
    for (const part of ["item", ...SURROUNDINGS] as const) {
      const stem = part === "item" ? item : spec.kind === "map" ? part : `${item}:${part}`;
      const name = suffixes.map((suffix) => stem + suffix).find((name) => texts.has(name));
      if (name !== undefined) this.names.set(part, name);
    }
  }

  /** Empty for a part that has no template. */
  render(part: Part, binding: Binding = {}): ByteString {
    const name = this.names.get(part);
    return name === undefined ? "" : this.templates.render(name, binding);
  }

  namesUsed(): NamesUsed {
    return this.templates.namesUsed(this.names.get("item")!);
  }
}

/** The endings of the templates that a style may have for this verbosity, the best first. */
function verbositySuffixes(ui: Ui): string[] {
  if (ui.debugging) return ["_debug", "_verbose", ""];
  return ui.quiet ? ["_quiet", ""] : ui.verbose ? ["_verbose", ""] : [""];
}
