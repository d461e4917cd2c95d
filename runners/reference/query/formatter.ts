/** The output of commands that list things: plain text, or their fields as `--template` asks. */
import type { ByteString } from "../formats/bytes.ts";
import { type Node, shortNode } from "../formats/node.ts";
import type { Repository } from "../repository/repository.ts";
import type { Snapshot } from "../repository/snapshot.ts";
import type { Ui } from "../system/ui.ts";
import type { Fields } from "./templates/values.ts";

export {
  dateField,
  dictField,
  floatDateField,
  listField,
  rowsField,
  storedField,
  storedListField,
} from "./templates/values.ts";
export type { Field, Fields } from "./templates/values.ts";

export interface Formatter {
  readonly plain: boolean;
  /** Shows `text` if plain, else the fields; with `changeset`, a template can use its keywords. */
  item(fields: Fields, text: ByteString, changeset?: Snapshot): void;
  /** A node in the length that this output uses. */
  node(node: Node): string;
  /** Whether a template names the field, for those that are costly or not shown by default. */
  wants(field: string): boolean;
  /** Completes the output; needed also if there was no item. */
  end(): void;
}

export interface FormatterOptions {
  readonly repo?: Repository;
  /** Takes the output instead of the standard output. */
  readonly write?: (text: ByteString) => void;
}

function plainFormatter(ui: Ui, { write }: FormatterOptions = {}): Formatter {
  return {
    plain: true,
    item: (_fields, text) => write ? write(text) : ui.write(text),
    node: (node) => ui.debugging ? node : shortNode(node),
    wants: () => false,
    end(): void {},
  };
}

/** `topic` names the template to take from a map file. The language is loaded only if needed. */
export async function openFormatter(
  ui: Ui,
  topic: string,
  template: ByteString | undefined,
  options: FormatterOptions = {},
): Promise<Formatter> {
  const chosen = template || (ui.config.bool("ui", "formatdebug") && "debug") ||
    (ui.config.bool("ui", "formatjson") && "json");
  if (!chosen) return plainFormatter(ui, options);
  const { templatedFormatter } = await import("./templates/formatters.ts");
  return templatedFormatter(ui, topic, chosen, options);
}
