/** Templates for HTML and XML in which a value is text unless it is itself such a template. */
import { visible } from "./visible.ts";

export class Markup {
  constructor(readonly source: string) {}
}

export type Content = Markup | string | number | false | null | undefined | readonly Content[];

/** Line breaks in the template, with the indent after them, are left out. */
export function markup(parts: TemplateStringsArray, ...values: readonly Content[]): Markup {
  return new Markup(
    parts.map((part, at) => part.replace(/\n */g, "") + sourceOf(values[at])).join(""),
  );
}

export const NEWLINE: Markup = new Markup("\n");

const ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
};

function sourceOf(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (content === false || content === null || content === undefined) return "";
  if (typeof content === "object") return content.map(sourceOf).join("");
  return visible(String(content)).replace(/[&<>"]/g, (character) => ENTITIES[character]);
}
