import type { ByteString } from "../../formats/bytes.ts";
import type { Ui } from "../../system/ui.ts";
import {
  type DataMap,
  sortedEntries,
  toCbor,
  toJson,
  toPickle,
  toPythonLiteral,
} from "../../text/template/serialize.ts";
import type { Formatter, FormatterOptions } from "../formatter.ts";
import { dataOfFields } from "./data.ts";
import { Layout } from "./layout.ts";
import { parseSpec, type TemplateSpec } from "./spec.ts";

/** A format that needs no template. */
interface DataFormat {
  readonly opening: ByteString;
  readonly item: (data: DataMap, index: number) => ByteString;
  readonly closing: ByteString;
}

const DATA_FORMATS: Readonly<Record<string, (topic: string) => DataFormat>> = {
  json() {
    const options = { asciiOnly: false };
    const members = (data: DataMap): ByteString =>
      sortedEntries(data).map(([key, value]) => `  "${key}": ${toJson(value, options)}`).join(
        ",\n",
      );
    return {
      opening: "[",
      item: (data, index) => `${index > 0 ? "," : ""}\n {\n${members(data)}\n }`,
      closing: "\n]\n",
    };
  },
  cbor: () => ({ opening: "\x9f", item: toCbor, closing: "\xff" }),
  debug: (topic) => ({
    opening: `${topic} = [\n`,
    item: (data) => `    ${toPythonLiteral(data, "    ")},\n`,
    closing: "]\n",
  }),
  pickle: () => ({ opening: "\x80\x03(", item: toPickle, closing: "l." }),
};

/** The formatter for a `--template` that is not empty. */
export function templatedFormatter(
  ui: Ui,
  topic: string,
  template: ByteString | TemplateSpec,
  { repo, write = (text) => ui.write(text) }: FormatterOptions = {},
): Formatter {
  const spec = typeof template === "string" ? parseSpec(ui, template) : template;
  let count = 0;
  if (spec.kind === "format" && spec.fields === undefined) {
    const format = DATA_FORMATS[spec.name](topic);
    write(format.opening);
    return {
      plain: false,
      item: (fields) => write(format.item(dataOfFields(fields), count++)),
      node: (node) => node,
      wants: () => false,
      end: () => write(format.closing),
    };
  }
  const layout = new Layout(ui, topic, spec, repo);
  let named: ReadonlySet<string> | undefined;
  write(layout.render("docheader"));
  return {
    plain: false,
    item(fields, _text, changeset): void {
      if (count > 0) write(layout.render("separator"));
      write(layout.render("item", { fields: { ...fields, index: count++ }, changeset }));
    },
    node: (node) => node,
    wants: (field) => (named ??= layout.namesUsed().keywords).has(field),
    end: () => write(layout.render("docfooter")),
  };
}
