/** Templates for other uses than a command's output. The results are in the local encoding. */
import type { ByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import type { Repository } from "../../repository/repository.ts";
import type { Snapshot } from "../../repository/snapshot.ts";
import { rewriteLiterals } from "../../text/template/parse.ts";
import { Scope } from "./scope.ts";
import { summarize } from "./summary.ts";
import { configuredDefinitions, Templates } from "./templates.ts";
import type { Fields } from "./values.ts";

export interface RendererOptions {
  /** More templates that this one may refer to by name. */
  readonly named?: Iterable<readonly [ByteString, ByteString]>;
}

export function changesetRenderer(
  repo: Repository,
  template: ByteString,
  { named = [] }: RendererOptions = {},
): (changeset: Snapshot, extra?: Fields) => ByteString {
  const definitions = configuredDefinitions(repo.ui);
  for (const [name, text] of named) definitions.texts.set(name, text);
  const templates = new Templates(repo.ui, definitions, repo);
  return (changeset, fields) =>
    templates.literal(template).text(new Scope(templates, { changeset, fields }));
}

export function renderChangeset(
  changeset: Snapshot,
  template: ByteString,
  extra?: Fields,
): ByteString {
  return changesetRenderer(changeset.repo, template)(changeset, extra);
}

function keepBackslashes(literal: ByteString): ByteString {
  return literal.replaceAll("\\", "\\\\");
}

/** `fallback` is the template to use if the configuration has none. */
export function oneLineSummary(
  changeset: Snapshot,
  command?: string,
  fallback?: ByteString,
): ByteString {
  return summarize(
    changeset,
    (template) => renderChangeset(changeset, template),
    command,
    fallback,
  );
}

export interface FileNameFacts {
  readonly total?: number;
  readonly sequence?: number;
  readonly revWidth?: number;
  readonly path?: ByteString;
}

/** The name of an output file, from a template that may also have `%` and a letter for a value. */
export function expandFileName(
  changeset: Snapshot,
  pattern: ByteString,
  { total, sequence, revWidth, path }: FileNameFacts = {},
): ByteString {
  const zeroPadded = (keyword: string, width: number): ByteString =>
    `{pad(${keyword}, ${width}, '0', True)}`;
  const letters = new Map([
    ["%", "%"],
    ["H", "{node}"],
    ["h", "{short(node)}"],
    ["R", "{rev}"],
    ["r", zeroPadded("rev", revWidth ?? 0)],
    ["b", "{basename(reporoot)}"],
    ["m", "{sub(r'\\W', '_', firstline(desc))}"],
  ]);
  if (total !== undefined) letters.set("N", "{total}");
  if (sequence !== undefined) letters.set("n", zeroPadded("seqno", `${total ?? ""}`.length));
  if (path !== undefined) {
    letters.set("p", "{pathname}").set("s", "{basename(pathname)}");
    letters.set("d", path.includes("/") ? "{dirname(pathname)}" : ".");
  }
  const template = rewriteLiterals(
    pattern,
    (literal) =>
      keepBackslashes(literal).replace(/%([^]?)/g, (code, letter) => {
        const expansion = letters.get(letter);
        if (expansion !== undefined) return expansion;
        throw new Abort(
          `${
            letter ? `invalid format spec '${code}'` : "incomplete format spec"
          } in output filename`,
        );
      }),
  );
  return renderChangeset(changeset, template, {
    total,
    seqno: sequence,
    revwidth: revWidth,
    pathname: path,
  });
}
