/** What `[extensions]` means to a program that loads no Python. */
import type { ByteString } from "../../formats/bytes.ts";
import type { Config } from "../../text/config/config.ts";

/** Built in, with a line for help. Their commands exist only once they are enabled. */
export const BUILT_IN_EXTENSIONS: ReadonlyMap<string, string> = new Map([
  ["censor", "erase one revision of a file"],
  ["convert", "turn a git or Mercurial repository into a Mercurial one"],
  ["histedit", "rewrite a line of changesets by a plan"],
  ["share", "give one store several working directories"],
  ["strip", "remove changesets and their descendants"],
]);

/** Enabling these changes nothing but adds commands, which hgref then refuses one by one. */
const COMMAND_EXTENSIONS: ReadonlyMap<string, readonly string[]> = new Map([
  ["absorb", ["absorb"]],
  ["amend", ["amend"]],
  ["children", ["children"]],
  ["churn", ["churn"]],
  ["extdiff", ["extdiff"]],
  ["fetch", ["fetch"]],
  ["graphlog", ["glog"]],
  ["mq", ["qinit", "qnew", "qimport", "qpush", "qpop", "qrefresh", "qapplied", "qseries"]],
  ["rebase", ["rebase"]],
  ["record", ["record"]],
  ["share", ["unshare"]],
  ["split", ["split"]],
  ["transplant", ["transplant"]],
  ["uncommit", ["uncommit", "unamend"]],
  ...[
    "bookmarks",
    "clonebundles",
    "color",
    "hbisect",
    "pager",
    "progress",
    "purge",
    "shelve",
    "zeroconf",
  ].map((name) => [name, []] as [string, []]),
]);

const CORE_COMMANDS = ["archive", "debugobsolete", "shelve", "unshelve"];

/** The enabled extensions by name, each with the path it was given, if any. */
export function enabledExtensions(config: Config): Map<ByteString, ByteString> {
  const enabled = config.items("extensions")
    .filter(([key, path]) => !key.includes(":") && !path.startsWith("!"))
    .map(([key, path]) => [key.replace(/^hgext[./]/, ""), path] as const);
  const extensions = new Map(enabled);
  if (extensions.has("mq") && !extensions.has("strip")) extensions.set("strip", "");
  return extensions;
}

/** A warning for each enabled extension whose effect would be missing. */
export function extensionWarnings(config: Config): ByteString[] {
  return [...enabledExtensions(config)]
    .filter(([name, path]) =>
      path || !(BUILT_IN_EXTENSIONS.has(name) || COMMAND_EXTENSIONS.has(name))
    )
    .map(([name, path]) =>
      `*** failed to import extension "${name}"${path && ` from ${path}`}: ` +
      "hgref does not support Python extensions\n"
    );
}

/** Whether real Mercurial, so configured, would have a command that hgref lacks. */
export function isMissingCommand(config: Config, name: ByteString): boolean {
  const added = [...enabledExtensions(config).keys()].flatMap((e) =>
    COMMAND_EXTENSIONS.get(e) ?? []
  );
  return CORE_COMMANDS.includes(name) || added.includes(name);
}
