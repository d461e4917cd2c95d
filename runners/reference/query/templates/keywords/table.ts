import type { ByteString } from "../../../formats/bytes.ts";
import { Abort } from "../../../formats/errors.ts";
import { configuredPaths } from "../../../system/remote_paths.ts";
import type { Ui } from "../../../system/ui.ts";
import type { Scope } from "../scope.ts";
import { Collection, dictField, type Value } from "../values.ts";
import { FILE_KEYWORDS } from "./files.ts";
import { HISTORY_KEYWORDS } from "./history.ts";
import type { Keyword } from "./keyword.ts";
import { NAME_KEYWORDS } from "./names.ts";
import { styledList } from "./styled_list.ts";

/**
 * The entries of `[paths]`; under `%` each has its sub-options, such as `pushurl`.
 * Of several URLs under one name, Mercurial shows only the last.
 */
function peerUrls(ui: Ui): Value {
  const paths = configuredPaths(ui);
  const { keys, traits: { values } } = dictField(
    new Map(Array.from(paths, ([name, urls]) => [name, urls.at(-1)!.raw])),
  );
  return new Collection(keys, {
    values,
    bind(name) {
      const urls = paths.get(name as ByteString)!
        .map(({ raw, subOptions }) => ({ url: raw, ...Object.fromEntries(subOptions) }));
      return { fields: { name, ...(urls.length === 1 ? urls[0] : {}), urls: urls.slice(-1) } };
    },
  });
}

function exportedEnvironment(scope: Scope): Value {
  const { config, env } = scope.ui;
  const allowed = config.list("experimental", "exportableenviron");
  const variables = [...env].filter(([name]) => allowed.includes(name) || allowed.includes("*"));
  const { keys, traits: { values, bind } } = dictField(new Map(variables));
  return styledList(scope, keys, { name: "envvar", values, bind });
}

const GENERAL_KEYWORDS: Readonly<Record<string, (scope: Scope) => Value>> = {
  envvars: exportedEnvironment,
  graphwidth: () => 0,
  originalnode: ({ origin }) => origin?.resolve("node") ?? null,
  path: () => null,
  peerurls: ({ repo }) => repo ? peerUrls(repo.ui) : null,
  reporoot: ({ repo }) => repo?.root ?? null,
  termwidth: ({ ui }) => ui.terminalWidth,
  verbosity: ({ ui }) => ui.debugging ? "debug" : ui.quiet ? "quiet" : ui.verbose ? "verbose" : "",
  index() {
    throw new Abort("can't use index in this context");
  },
};

export const KEYWORDS: ReadonlyMap<ByteString, Keyword> = new Map([
  ...Object.entries(GENERAL_KEYWORDS)
    .map(([name, evaluate]): [string, Keyword] => [name, { describesChangeset: false, evaluate }]),
  ...Object.entries({ ...HISTORY_KEYWORDS, ...NAME_KEYWORDS, ...FILE_KEYWORDS })
    .map(([name, describe]): [string, Keyword] => [name, {
      describesChangeset: true,
      evaluate(scope) {
        const { changeset } = scope;
        return changeset ? describe(changeset, scope) : null;
      },
    }]),
]);
