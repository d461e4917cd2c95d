/** What the values of `--template` and `--style` refer to. */
import type { ByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import { readText, realPath } from "../../system/files.ts";
import { baseName } from "../../system/paths.ts";
import type { Ui } from "../../system/ui.ts";
import { parseExpression, unquoteTemplate } from "../../text/template/parse.ts";
import { STYLE_NAMES } from "../../text/template/styles.ts";
import { isFile } from "./map_file.ts";

export type TemplateSpec =
  | { readonly kind: "literal"; readonly text: ByteString }
  /** An entry of `[templates]`. */
  | { readonly kind: "configured"; readonly name: ByteString }
  /** A built-in style by its file name, or the path of a map file. */
  | { readonly kind: "map"; readonly path: ByteString }
  /** `json`, or `json(fields)`, and their like. */
  | { readonly kind: "format"; readonly name: string; readonly fields?: ByteString };

export function parseSpec(ui: Ui, text: ByteString): TemplateSpec {
  if (text.includes("{")) return { kind: "literal", text };
  if (/^(cbor|json|pickle|debug)$/.test(text)) return { kind: "format", name: text };
  const call = /^(cbor|json)\(([^]*)\)$/.exec(text);
  if (call) {
    parseExpression(text);
    return { kind: "format", name: call[1], fields: call[2] };
  }
  if (STYLE_NAMES.includes(text)) return styleSpec(text);
  if (ui.config.get("templates", text)) return { kind: "configured", name: text };
  if (text === "list") {
    ui.write(`available styles: ${STYLE_NAMES.join(", ")}\n`);
    throw new Abort("specify a template");
  }
  const path = ui.resolve(text);
  if (!/[/\\]/.test(text) || !isFile(ui, text)) return { kind: "literal", text };
  if (baseName(text).startsWith("map-")) return { kind: "map", path: realPath(path) };
  return { kind: "literal", text: readText(path) };
}

function styleSpec(style: ByteString): TemplateSpec {
  return { kind: "map", path: STYLE_NAMES.includes(style) ? `map-cmdline.${style}` : style };
}

/** A template wins over a style, and either option over the configuration. */
export function changesetSpec(
  ui: Ui,
  template?: ByteString,
  style?: ByteString,
): TemplateSpec | undefined {
  if (template) return parseSpec(ui, template);
  if (style) return styleSpec(style);
  const text = ui.config.get("command-templates", "log");
  if (text) return { kind: "literal", text: unquoteTemplate(text) };
  const configured = ui.config.get("ui", "style");
  return configured ? styleSpec(ui.expandPath(configured)) : undefined;
}
