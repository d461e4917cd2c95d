import { join, relative } from "node:path";
import manifest from "../package.json" with { type: "json" };

/** The folder that hgconform is installed in. */
export const INSTALL_ROOT: string = join(import.meta.dirname!, "..");

/** The built-in cases, with a folder for each area. */
export const SUITE_ROOT: string = join(INSTALL_ROOT, "cases");

/** The cases that need a server to judge; a plain run leaves them out. */
export const SERVER_CASES: string = join(SUITE_ROOT, "server");

export const SUITE_VERSION: string = manifest.version;

/** Both paths are absolute. A folder is inside itself. */
export function isInside(path: string, folder: string): boolean {
  return path === folder || path.startsWith(`${folder}/`);
}

/** The name of a built-in file, which is the same on every machine. */
export function suiteName(path: string): string {
  return relative(INSTALL_ROOT, path);
}
