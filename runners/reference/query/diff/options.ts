import type { ByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import { parseInteger, quoteBytes } from "../../formats/strings.ts";
import type { Ui } from "../../system/ui.ts";
import { DEFAULT_DIFF_OPTIONS, type DiffOptions } from "../../text/diff/options.ts";

/** The options of a command that bear on diffs; one that is left out comes from the settings. */
export interface DiffFlags {
  readonly git?: boolean;
  readonly text?: boolean;
  readonly binary?: boolean;
  readonly nodates?: boolean;
  readonly noprefix?: boolean;
  readonly unified?: ByteString;
  readonly "show-function"?: boolean;
  readonly "ignore-all-space"?: boolean;
  readonly "ignore-space-change"?: boolean;
  readonly "ignore-blank-lines"?: boolean;
  readonly "ignore-space-at-eol"?: boolean;
}

/** `format` covers what other programs may not parse: --text, nobinary and noprefix. */
export type DiffFeature = "git" | "whitespace" | "format";

export interface DiffScope {
  /** The section of the settings; `diff` if left out. */
  readonly section?: ByteString;
  /** The groups of options to honour besides context, dates and function names; all if left out. */
  readonly features?: readonly DiffFeature[];
}

const NAMED_INDEX_LENGTHS = new Map([["", 12], ["short", 12], ["full", 40], ["none", 0]]);

function readContext(text: ByteString | undefined): number {
  if (text === undefined) return DEFAULT_DIFF_OPTIONS.context;
  const lines = parseInteger(text);
  if (lines !== undefined && lines >= 0) return lines;
  const kind = lines === undefined ? "an integer" : "zero or more";
  throw new Abort(`diff context lines count must be ${kind}, not ${quoteBytes(text)}`, {
    kind: "input",
  });
}

function readIndexLength(ui: Ui): number {
  const text = ui.config.get("experimental", "extendedheader.index") ?? "none";
  const length = NAMED_INDEX_LENGTHS.get(text) ?? parseInteger(text);
  if (length === undefined) ui.warn(`invalid value for extendedheader.index: '${text}'\n`);
  else if (length < 0 || length > 40) {
    ui.warn(`invalid length for extendedheader.index: '${length}'\n`);
  }
  return length ?? 0;
}

export function readDiffOptions(ui: Ui, flags: DiffFlags = {}, scope: DiffScope = {}): DiffOptions {
  const { section = "diff", features = ["git", "whitespace", "format"] } = scope;
  const setting = (name: string): boolean => ui.config.bool(section, name);
  return {
    ...DEFAULT_DIFF_OPTIONS,
    context: readContext(flags.unified || ui.config.get(section, "unified")),
    noDates: flags.nodates ?? setting("nodates"),
    showFunction: flags["show-function"] ?? setting("showfunc"),
    xdiff: ui.config.bool("experimental", "xdiff"),
    ...features.includes("git") && {
      git: flags.git ?? setting("git"),
      showSimilarity: ui.config.bool("experimental", "extendedheader.similarity"),
      indexLength: readIndexLength(ui),
    },
    ...features.includes("whitespace") && {
      ignoreAllSpace: flags["ignore-all-space"] ?? setting("ignorews"),
      ignoreSpaceChange: flags["ignore-space-change"] ?? setting("ignorewsamount"),
      ignoreBlankLines: flags["ignore-blank-lines"] ?? setting("ignoreblanklines"),
      ignoreSpaceAtEol: flags["ignore-space-at-eol"] ?? setting("ignorewseol"),
    },
    ...features.includes("format") && {
      text: flags.text ?? false,
      noBinary: flags.binary === undefined ? !ui.plain() && setting("nobinary") : !flags.binary,
      noPrefix: flags.noprefix ?? (!ui.plain() && setting("noprefix")),
    },
  };
}
