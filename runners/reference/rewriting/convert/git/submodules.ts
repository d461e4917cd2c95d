/** Git's `.gitmodules` and the commits that a tree pins, as `.hgsub` and `.hgsubstate`. */
import { type ByteString, compareBytes } from "../../../formats/bytes.ts";
import { ConfigError } from "../../../formats/errors.ts";
import { trim } from "../../../formats/strings.ts";
import type { Ui } from "../../../system/ui.ts";
import { Config } from "../../../text/config/config.ts";
import { parseConfig } from "../../../text/config/parse.ts";
import type { Git } from "./program.ts";

export const MODULES_FILE = ".gitmodules";

export interface Submodule {
  readonly path: ByteString;
  readonly url: ByteString;
  /** Empty if the tree has nothing at the path. */
  readonly pinned: string;
}

/** Without its indentation, the file is an hgrc. */
function parseModules(text: ByteString): Omit<Submodule, "pinned">[] {
  const config = new Config();
  const flush = text.split("\n").map((line) => trim(line)).join("\n");
  for (const statement of parseConfig(flush, MODULES_FILE)) {
    if (statement.kind === "set") config.set(statement.section, statement.name, statement.value);
  }
  return config.sections().flatMap((section) => {
    const [path, url] = [config.get(section, "path"), config.get(section, "url")];
    return path === undefined || url === undefined ? [] : [{ path, url }];
  });
}

/** Sorted by path; undefined, after a warning, if the commit has no `.gitmodules`. */
export function readSubmodules(ui: Ui, git: Git, commit: string): Submodule[] | undefined {
  const text = git.run(["cat-file", "blob", `${commit}:${MODULES_FILE}`]);
  if (text === undefined) {
    ui.warn(`warning: cannot read submodules config file in ${commit}\n`);
    return undefined;
  }
  try {
    return parseModules(text).sort((a, b) => compareBytes(a.path, b.path)).map((module) => ({
      ...module,
      pinned: trim(git.run(["rev-parse", "--verify", `${commit}:${module.path}`]) ?? ""),
    }));
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error;
    ui.warn(`warning: unable to parse .gitmodules in ${commit}\n`);
    return [];
  }
}

/** The line that each of Mercurial's two files has for a submodule. */
export const SUBREPOSITORY_FILES: ReadonlyMap<ByteString, (module: Submodule) => ByteString> =
  new Map<ByteString, (module: Submodule) => ByteString>([
    [".hgsub", ({ path, url }) => `${path} = [git]${url}`],
    [".hgsubstate", ({ path, pinned }) => `${pinned} ${path}`],
  ]);
