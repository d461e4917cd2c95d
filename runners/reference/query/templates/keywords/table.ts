import type { ByteString } from "../../../formats/bytes.ts";
import { Abort } from "../../../formats/errors.ts";
import type { Ui } from "../../../system/ui.ts";
import type { Scope } from "../scope.ts";
import { Collection, dictField, type Value } from "../values.ts";
import { FILE_KEYWORDS } from "./files.ts";
import { HISTORY_KEYWORDS } from "./history.ts";
import type { Keyword } from "./keyword.ts";
import { NAME_KEYWORDS } from "./names.ts";
import { styledList } from "./styled_list.ts";

/** The entries of `[paths]`; under `%` each has its sub-options, such as `pushurl`. */
function peerUrls(ui: Ui): Value {
  const entries = ui.config.items("paths");
  const urls = new Map(entries.filter(([name, url]) => url && !name.includes(":")));
  const { keys, traits: { values } } = dictField(urls);
  return new Collection(keys, {
    values,
    bind(name) {
      const options = entries.filter(([key]) => key.startsWith(`${name}:`))
        .map(([key, value]) => [key.slice(key.indexOf(":") + 1), value]);
      const fields = { url: urls.get(name as ByteString), ...Object.fromEntries(options) };
      return { fields: { name, ...fields, urls: [fields] } };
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
