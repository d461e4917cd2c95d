/** Styles: files in hgrc syntax whose values are quoted templates or the names of template files. */
import type { ByteString } from "../../formats/bytes.ts";
import { Abort, ParseError } from "../../formats/errors.ts";
import { exists, readText, stat } from "../../system/files.ts";
import { SystemError } from "../../system/libc.ts";
import { dirName, joinPath, normalizePath } from "../../system/paths.ts";
import type { Ui } from "../../system/ui.ts";
import { parseConfig } from "../../text/config/parse.ts";
import { Inclusion } from "../../text/inclusion.ts";
import { unquoteTemplate } from "../../text/template/parse.ts";
import { builtInStyle, STYLE_NAMES } from "../../text/template/styles.ts";
import type { Definitions } from "./templates.ts";

interface MapEntries {
  readonly templates: Map<ByteString, { readonly value: ByteString; readonly source: ByteString }>;
  readonly aliases: Map<ByteString, ByteString>;
}

export function isFile(ui: Ui, path: ByteString): boolean {
  const absolute = ui.resolve(path);
  return exists(absolute) && stat(absolute)?.kind === "file";
}

/** `path` is a file, or a built-in style such as `map-cmdline.compact`. */
export function readMapFile(ui: Ui, path: ByteString, inclusion = new Inclusion()): Definitions {
  if (!builtInStyle(path) && !exists(ui.resolve(path))) {
    throw new Abort(`style '${path}' not found`, {
      hint: `available styles: ${STYLE_NAMES.join(", ")}`,
    });
  }
  const entries: MapEntries = { templates: new Map(), aliases: new Map() };
  const directory = dirName(path);
  collect(ui, path, directory, entries, inclusion);

  const base = entries.templates.get("__base__")?.value;
  const definitions: Definitions = base && !/^["']/.test(base)
    ? readMapFile(ui, locate(ui, directory, base), including(inclusion, base, path))
    : { texts: new Map(), aliases: [] };
  for (const [name, { value, source }] of entries.templates) {
    if (!value) throw new ParseError("missing value", source);
    if (/^["']/.test(value)) {
      if (value[0] !== value.at(-1)) throw new ParseError("unmatched quotes", source);
      definitions.texts.set(name, unquoteTemplate(value));
    } else if (name !== "__base__" && typeof definitions.texts.get(name) !== "string") {
      // As in Mercurial, a file cannot replace a template that the base has in quotes.
      definitions.texts.set(name, () => readTemplateFile(ui, joinPath(directory, value)));
    }
  }
  definitions.aliases.push(...entries.aliases);
  return definitions;
}

function including(inclusion: Inclusion, name: ByteString, source: ByteString): Inclusion {
  return inclusion.enter((cause) => new Abort(`${source}: cannot include ${name} (${cause})`));
}

/** A file beside the map file comes before a built-in style of the same name. */
function locate(ui: Ui, directory: ByteString, name: ByteString): ByteString {
  const path = normalizePath(joinPath(directory, name));
  return !isFile(ui, path) && builtInStyle(name) ? name : path;
}

function collect(
  ui: Ui,
  path: ByteString,
  directory: ByteString,
  into: MapEntries,
  inclusion: Inclusion,
): void {
  const style = builtInStyle(path);
  if (style) {
    for (const [name, text] of Object.entries(style)) {
      into.templates.set(name, { value: `'${text}'`, source: path });
    }
    return;
  }
  for (const statement of parseConfig(readAs(ui, path, (reason) => `${reason}: '${path}'`), path)) {
    if (statement.kind === "section") continue;
    if (statement.kind === "include") {
      const included = locate(ui, directory, statement.path);
      if (builtInStyle(included) || isFile(ui, included)) {
        collect(ui, included, directory, into, including(inclusion, included, statement.source));
      }
      continue;
    }
    const { section, name } = statement;
    if (section === "templatealias") {
      if (statement.kind === "set") into.aliases.set(name, statement.value);
      else into.aliases.delete(name);
    } else if (section === "" || section === "templates") {
      if (statement.kind === "set") into.templates.set(name, statement);
      else into.templates.delete(name);
    }
  }
}

function readTemplateFile(ui: Ui, path: ByteString): ByteString {
  return readAs(ui, path, (reason) => `template file ${path}: ${reason}`);
}

/** Reads a file, with a message that can name it as the user did. */
function readAs(ui: Ui, path: ByteString, message: (reason: ByteString) => ByteString): ByteString {
  try {
    return readText(ui.resolve(path));
  } catch (error) {
    if (!(error instanceof SystemError)) throw error;
    throw new Abort(message(error.reason));
  }
}
