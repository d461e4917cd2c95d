/** Finding and reading hgrc files. */
import type { ByteString } from "../formats/bytes.ts";
import { ConfigError } from "../formats/errors.ts";
import type { Config } from "../text/config/config.ts";
import { parseConfig } from "../text/config/parse.ts";
import { Inclusion } from "../text/inclusion.ts";
import { expandPath, groupName, userName } from "./accounts.ts";
import { exists, isDirectory, listDirectory, readText, stat } from "./files.ts";
import { isSystemError, libc } from "./libc.ts";
import { dirName, isAbsolute, joinPath, normalizePath } from "./paths.ts";
import type { Environment, World } from "./world.ts";

export const SYSTEM_CONFIG = "/etc/mercurial/hgrc";

/** Settings that stand above the system's files and below the user's. */
export const ENVIRONMENT_SETTINGS = [
  ["EDITOR", "ui", "editor"],
  ["VISUAL", "ui", "editor"],
  ["PAGER", "pager", "pager"],
] as const;

type Place = Pick<World, "env" | "cwd">;

function expandFolder(path: ByteString, cwd: ByteString): ByteString[] {
  if (!isDirectory(joinPath(cwd, path))) return [path];
  const names = listDirectory(joinPath(cwd, path)).map(({ name }) => name);
  return names.filter((name) => name.endsWith(".rc")).map((name) => joinPath(path, name));
}

export function userConfigFiles(env: Environment): ByteString[] {
  const xdg = env.get("XDG_CONFIG_HOME") ?? "";
  const configHome = isAbsolute(xdg) ? xdg : expandPath("~/.config", env);
  return [expandPath("~/.hgrc", env), joinPath(configHome, "hg", "hgrc")];
}

/** The files to read, weakest first. HGRCPATH replaces both kinds. */
export function globalConfigFiles(
  { env, cwd }: Place,
): { readonly system: ByteString[]; readonly user: ByteString[] } {
  const listed = env.get("HGRCPATH")?.split(":").filter((path) => path !== "");
  if (listed !== undefined) {
    return { system: [], user: listed.flatMap((path) => expandFolder(expandPath(path, env), cwd)) };
  }
  const extras = isDirectory(`${SYSTEM_CONFIG}.d`) ? expandFolder(`${SYSTEM_CONFIG}.d`, cwd) : [];
  return { system: [SYSTEM_CONFIG, ...extras], user: userConfigFiles(env) };
}

/** Whether HGPLAIN or HGPLAINEXCEPT switches `feature` (or, without one, anything) off. */
export function isPlain(env: Environment, feature?: string): boolean {
  if (!env.has("HGPLAIN") && !env.has("HGPLAINEXCEPT")) return false;
  if (feature === undefined) return true;
  if (feature === "strictflags") {
    if (!env.get("HGPLAIN")?.split(",").includes("+strictflags")) return false;
  }
  return !env.get("HGPLAINEXCEPT")?.trim().split(",").includes(feature);
}

const UNPLAIN_UI = [
  "debug",
  "fallbackencoding",
  "logtemplate",
  "message-output",
  "quiet",
  "slash",
  "statuscopies",
  "style",
  "traceback",
  "verbose",
];

function isHiddenByPlain(env: Environment, section: ByteString, name: ByteString): boolean {
  if (["alias", "revsetalias", "templatealias"].includes(section)) return isPlain(env, section);
  if (["defaults", "commands", "command-templates"].includes(section)) return isPlain(env);
  return section === "ui" && UNPLAIN_UI.includes(name) && isPlain(env);
}

export interface ConfigOrigin extends Place {
  readonly root?: ByteString;
}

function apply(config: Config, file: ByteString, origin: ConfigOrigin, inclusion: Inclusion): void {
  const { env, cwd, root } = origin;
  let level = config.nextLevel();
  for (const statement of parseConfig(readText(joinPath(cwd, file)), file)) {
    if (statement.kind === "unset") config.unset(statement.section, statement.name);
    if (statement.kind === "set" && !isHiddenByPlain(env, statement.section, statement.name)) {
      const { section, name, value, source } = statement;
      config.setEntry(section, name, { value, source, root, level });
    }
    if (statement.kind !== "include") continue;
    const included = expandPath(statement.path, env);
    const refusal = (cause: ByteString): ConfigError =>
      new ConfigError(`cannot include ${included} (${cause})`, statement.source);
    const inner = inclusion.enter(refusal);
    try {
      apply(config, normalizePath(joinPath(dirName(file), included)), origin, inner);
    } catch (error) {
      if (!isSystemError(error)) throw error;
      if (error.code !== "ENOENT") throw refusal(error.reason);
    }
    level = config.nextLevel();
  }
}

/** Lays a file over `config`. One that cannot be opened is no error. */
export function readConfigFile(config: Config, file: ByteString, origin: ConfigOrigin): void {
  // Most do not exist, and a failed read costs an exception.
  if (!exists(joinPath(origin.cwd, file))) return;
  try {
    apply(config, file, origin, new Inclusion());
  } catch (error) {
    if (!isSystemError(error)) throw error;
  }
}

/** The owner of a file that `[trusted]` does not cover, as `user NAME, group NAME`. */
export function untrustedOwner(config: Config, path: ByteString): ByteString | undefined {
  const status = stat(path);
  if (status === undefined || status.uid === libc.getuid()) return undefined;
  const [user, group] = [userName(status.uid), groupName(status.gid)];
  const covers = (kind: string, name: ByteString): boolean =>
    config.list("trusted", kind).some((listed) => listed === "*" || listed === name);
  return covers("users", user) || covers("groups", group)
    ? undefined
    : `user ${user}, group ${group}`;
}
