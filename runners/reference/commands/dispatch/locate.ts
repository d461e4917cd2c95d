/** Finds and opens the repository that a command runs in. */
import type { ByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import { outsideKnowledge } from "../../query/revset/outside.ts";
import type { Repository } from "../../repository/repository.ts";
import { isDirectory, realPath, stat } from "../../system/files.ts";
import { dirName, joinPath, normalizePath } from "../../system/paths.ts";
import type { Ui } from "../../system/ui.ts";
import type { Command } from "../command.ts";

/** The nearest directory at or above `directory` that has a `.hg`. */
export function enclosingRoot(directory: ByteString): ByteString | undefined {
  for (let path = directory;; path = dirName(path)) {
    if (isDirectory(joinPath(path, ".hg"))) return path;
    if (path === "/") return undefined;
  }
}

/** What `-R` names: an entry of [paths], a path or a `file:` URL. */
export function namedRepository(ui: Ui, typed: ByteString): ByteString {
  const root = enclosingRoot(ui.cwd);
  const entry = (root === undefined ? ui : ui.forRepository(root)).config.entry("paths", typed);
  const location = entry?.value ? ui.expandPath(entry.value) : typed;
  if (/^(bundle|https?|ssh|static-http):/.test(location)) return location;
  const path = location.replace(/^file:(\/\/(localhost)?)?/, "");
  return entry?.value ? normalizePath(joinPath(entry.root ?? ui.expandPath("~"), path)) : path;
}

async function open(ui: Ui, location: ByteString): Promise<Repository> {
  if (/^(https?|ssh|static-http):/.test(location)) {
    throw new Abort(`repository '${location}' is not local`, { kind: "input" });
  }
  if (location.startsWith("bundle:") || stat(ui.resolve(location))?.kind === "file") {
    const { openBundleRepository } = await import("../../exchange/bundle/overlay.ts");
    const root = enclosingRoot(ui.cwd);
    return openBundleRepository(root ? await open(ui, root) : undefined, ui, location);
  }
  const { openRepository } = await import("../../repository/open.ts");
  return openRepository(ui, location);
}

/** Queries are synchronous, so code from above them is loaded ahead if one could ask for it. */
async function withOutsideKnowledge(repo: Repository): Promise<Repository> {
  const { config, world } = repo.ui;
  const settings = config.sections().flatMap((section) => config.items(section).flat());
  if ([...world.args, ...settings].some((text) => /(outgoing|remote) *\(/.test(text))) {
    outsideKnowledge(repo).remote = await import("../../exchange/remote_revisions.ts");
  }
  if (config.has("diff", "merge")) {
    const { automaticMerge } = await import("../../operations/automatic_merge.ts");
    outsideKnowledge(repo).automaticMerge = automaticMerge;
  }
  return repo;
}

function inferredRoot(ui: Ui, args: readonly ByteString[]): ByteString | undefined {
  const roots = new Set(args.map((arg) => enclosingRoot(realPath(ui.resolve(arg)))));
  return roots.size === 1 ? [...roots][0] : undefined;
}

export async function repositoryFor(
  ui: Ui,
  command: Command,
  named: ByteString | undefined,
  args: readonly ByteString[],
): Promise<Repository | undefined> {
  const need = command.repository ?? "required";
  if (need === "none") {
    if (named !== undefined) ui.warn("warning: --repository ignored\n");
    return undefined;
  }
  const location = named ?? enclosingRoot(ui.cwd) ??
    (command.inferRepository ? inferredRoot(ui, args) : undefined);
  if (location !== undefined) return await withOutsideKnowledge(await open(ui, location));
  if (need === "optional") return undefined;
  throw new Abort(`no repository found in '${ui.cwd}' (.hg not found)`, { kind: "input" });
}
