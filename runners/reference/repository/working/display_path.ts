/** Between the names that users type or see and paths from the root. */
import type { ByteString } from "../../formats/bytes.ts";
import { Abort, ConfigError } from "../../formats/errors.ts";
import { stat } from "../../system/files.ts";
import { isSystemError } from "../../system/libc.ts";
import * as paths from "../../system/paths.ts";
import { parseBoolean } from "../../text/config/values.ts";
import type { Repository } from "../repository.ts";
import { PathAuditor } from "./path_audit.ts";

export type PathDisplay = (path: ByteString) => ByteString;

function textuallyBelow(root: ByteString, absolute: ByteString): ByteString | undefined {
  if (absolute === root) return "";
  const prefix = root.endsWith("/") ? root : `${root}/`;
  return absolute.startsWith(prefix) ? absolute.slice(prefix.length) : undefined;
}

function identity(path: ByteString): string | undefined {
  try {
    const status = stat(path);
    return status && `${status.device}:${status.inode}`;
  } catch (error) {
    if (isSystemError(error)) return undefined;
    throw error;
  }
}

/** Also finds the root where the name reaches it through a symbolic link. */
function below(root: ByteString, absolute: ByteString): ByteString | undefined {
  const plain = textuallyBelow(root, absolute);
  if (plain !== undefined) return plain;
  const wanted = identity(root);
  for (let directory = absolute; directory !== "/"; directory = paths.dirName(directory)) {
    if (identity(directory) === wanted) return textuallyBelow(directory, absolute);
  }
  return undefined;
}

/** The current directory from the root; absolute if it lies outside the repository. */
export function cwdInRepo(repo: Repository): ByteString {
  const cwd = repo.ui.config.get("ui", "forcecwd") || repo.ui.cwd;
  return textuallyBelow(repo.root, cwd) ?? cwd;
}

/** The way from the current directory to a path. */
export function relativePath(
  repo: Repository,
  path: ByteString,
  cwd: ByteString = cwdInRepo(repo),
): ByteString {
  if (cwd === "") return path;
  const way = paths.relativePath(cwd, paths.isAbsolute(cwd) ? `${repo.root}/${path}` : path);
  return (path === "" || path.endsWith("/")) && way !== "." ? `${way}/` : way;
}

function showsRelative(repo: Repository, legacyRelative: boolean): boolean {
  const setting = repo.ui.config.get("ui", "relative-paths") ?? "legacy";
  const relative = setting === "legacy" ? legacyRelative : parseBoolean(setting);
  if (relative !== undefined) return relative;
  throw new ConfigError(`ui.relative-paths is not a boolean ('${setting}')`);
}

/** How a command shows paths: by `force`, else by `ui.relative-paths`, else by its own habit. */
export function pathDisplay(
  repo: Repository,
  legacyRelative = false,
  force?: boolean,
): PathDisplay {
  const cwd = force ?? showsRelative(repo, legacyRelative) ? cwdInRepo(repo) : "";
  return (path) => relativePath(repo, path, cwd);
}

/** The audited path from the root for a name that the user gave in `cwd`. */
export function canonicalPath(
  repo: Repository,
  name: ByteString,
  cwd: ByteString = cwdInRepo(repo),
  auditor: PathAuditor = new PathAuditor(repo.root),
): ByteString {
  const resolve = (from: ByteString): ByteString | undefined =>
    below(repo.root, paths.normalizePath(paths.joinPath(repo.root, from, name)));
  const path = resolve(cwd);
  if (path !== undefined) {
    if (path !== "") auditor.audit(path);
    return path;
  }
  const fromRoot = resolve("");
  const hint = fromRoot === "" || (fromRoot !== undefined && auditor.isSafe(fromRoot))
    ? `consider using '--cwd ${relativePath(repo, "", cwd).replace(/\/$/, "")}'`
    : undefined;
  throw new Abort(`${name} not under root '${repo.root}'`, { hint });
}
