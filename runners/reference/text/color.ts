/** Labels such as `status.added`, and the terminal effects that they stand for. */
import type { ByteString } from "../formats/bytes.ts";
import { splitWords } from "../formats/strings.ts";

/** Marks up text; `labels` are separated by spaces. */
export type Painter = (text: ByteString, labels: string) => ByteString;

/** The effects of each label, separated by spaces. */
export type Styles = ReadonlyMap<string, string>;

export const ACTIVE_BOOKMARK_LABELS = "bookmarks.active bookmarks.current";

const RESET = "\x1b[0m";
const COLORS = ["black", "red", "green", "yellow", "blue", "magenta", "cyan", "white"];

/** ECMA-48 codes. As a background, magenta goes by the name purple. */
export const EFFECT_CODES: ReadonlyMap<string, number> = new Map([
  ...Object.entries({ none: 0, bold: 1, dim: 2, italic: 3, underline: 4, inverse: 7 }),
  ...COLORS.map((name, at) => [name, 30 + at] as const),
  ...COLORS.map((name, at) =>
    [`${name.replace("magenta", "purple")}_background`, 40 + at] as const
  ),
]);

const LABELS_BY_STYLE: Readonly<Record<string, string>> = {
  "none": "branches.active branches.inactive status.clean status.copied",
  "bold": "diff.diffline",
  "black bold": "branches.closed status.ignored tags.local",
  "red": "diff.deleted diff.deleted.unchanged diffstat.deleted ui.addremove.removed ui.error " +
    "formatvariant.name.mismatchconfig formatvariant.repo.mismatchconfig",
  "red bold": "diff.file_a grep.deleted grep.match resolve.unresolved status.removed",
  "red bold underline": "diff.deleted.changed",
  "green": "bookmarks.active branches.current diff.inserted diff.inserted.unchanged " +
    "diffstat.inserted grep.linenumber tags.normal ui.addremove.added " +
    "formatvariant.name.uptodate formatvariant.repo.uptodate formatvariant.config.default",
  "green bold": "diff.file_b grep.inserted resolve.resolved status.added",
  "green bold underline": "diff.inserted.changed",
  "yellow": "log.changeset ui.prompt formatvariant.config.special " +
    "formatvariant.name.mismatchdefault formatvariant.repo.mismatchdefault",
  "blue": "grep.rev",
  "blue bold": "status.modified",
  "magenta": "diff.hunk grep.date grep.filename grep.user",
  "magenta bold underline": "status.unknown",
  "cyan": "grep.sep",
  "cyan bold": "diff.extended",
  "cyan bold underline": "status.deleted",
  "bold red_background": "diff.trailingwhitespace",
};

export function defaultStyles(): Map<string, string> {
  return new Map(
    Object.entries(LABELS_BY_STYLE).flatMap(([style, labels]) =>
      splitWords(labels).map((label) => [label, style] as const)
    ),
  );
}

/** Each line stands alone, and the effects start again where inner ones were reset. */
export function ansiPainter(styles: Styles): Painter {
  return (text, labels) => {
    const codes = splitWords(labels).flatMap((label) => splitWords(styles.get(label) || label))
      .flatMap((effect) => EFFECT_CODES.get(effect) ?? []);
    if (codes.length === 0) return text;
    const start = `\x1b[0;${codes.join(";")}m`;
    return text.replace(
      /[^\n]+/g,
      (line) => line.split(RESET).map((run) => run && start + run + RESET).join(""),
    );
  };
}

/** Shows the labels themselves, as `[labels|text]`. */
export const labelPainter: Painter = (text, labels) => {
  if (text === "" || labels === "") return text;
  return text.endsWith("\n") ? `[${labels}|${text.slice(0, -1)}]\n` : `[${labels}|${text}]`;
};

export function withoutEffects(text: ByteString): ByteString {
  return text.replace(/\x1b\[[\d;]*m/g, "");
}
