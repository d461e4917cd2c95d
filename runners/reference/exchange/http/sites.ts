/** Which repository each URL path of `hg serve` leads to. */
import type { ByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import { trim } from "../../formats/strings.ts";
import { exists, isDirectory } from "../../system/files.ts";
import { dirName, joinPath, normalizePath } from "../../system/paths.ts";
import type { Ui } from "../../system/ui.ts";
import { readConfigFile } from "../../system/config_files.ts";
import { Config } from "../../text/config/config.ts";

/** Takes a decoded path without slashes at its ends, and returns a repository's root. */
export type Sites = (path: ByteString) => ByteString | undefined;

export function singleSite(root: ByteString): Sites {
  return (path) => path === "" ? root : undefined;
}

function isRepository(path: ByteString): boolean {
  return isDirectory(joinPath(path, ".hg"));
}

/** A repository below `top`; `nested` allows one that lies inside another. */
function findBelow(top: ByteString, rest: ByteString, nested: boolean): ByteString | undefined {
  const steps = rest === "" ? [] : rest.split("/");
  if (steps.some((step) => ["", ".", "..", ".hg"].includes(step) || step.includes("\0"))) {
    return undefined;
  }
  const outer = steps.map((_, depth) => joinPath(top, ...steps.slice(0, depth)));
  const root = joinPath(top, ...steps);
  return isRepository(root) && (nested || !outer.some(isRepository)) ? root : undefined;
}

/** The `[paths]` of a `--web-conf` file: `URL = ROOT`, `URL = DIRECTORY/*` or `URL = DIRECTORY/**`. */
export function listedSites(ui: Ui, file: ByteString): Sites {
  if (!exists(ui.resolve(file))) throw new Abort(`config file ${file} not found!`);
  const config = new Config();
  readConfigFile(config, file, { env: ui.env, cwd: ui.cwd });
  const entries = config.items("paths").map(([url, target]) => ({
    prefix: trim(url, "/"),
    target: normalizePath(ui.resolve(ui.expandPath(target))),
  }));
  return (path) =>
    entries.map(({ prefix, target }) => {
      const stars = /\/(\*\*?)$/.exec(target)?.[1];
      if (stars === undefined) return path === prefix && isRepository(target) ? target : undefined;
      if (prefix !== "" && !`${path}/`.startsWith(`${prefix}/`)) return undefined;
      return findBelow(dirName(target), trim(path.slice(prefix.length), "/"), stars === "**");
    }).find((root) => root !== undefined);
}
