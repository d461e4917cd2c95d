import { type ByteString, NO_BYTES } from "../../formats/bytes.ts";
import type { Ui } from "../../system/ui.ts";
import type { FileContent } from "../../text/diff/file_diff.ts";
import {
  type FileAction,
  type FilePatch,
  MalformedPatch,
  PatchMismatch,
} from "../../text/patch/model.ts";
import { parsePatch } from "../../text/patch/parse.ts";
import { type PathRules, relocateAction, resolveAction } from "../../text/patch/targets.ts";
import { FilePatcher, readPatchSettings } from "./file_patcher.ts";
import type { PatchTree } from "./trees.ts";

/** A copy is of the file as it was before the patch, which may also change or remove it. */
function readCopySources(
  patches: readonly FilePatch[],
  tree: PatchTree,
  rules: PathRules,
): Map<ByteString, FileContent | undefined> {
  const sources = patches.flatMap((patch) =>
    patch.format === "git" ? relocateAction(patch.action, rules).source ?? [] : []
  );
  return new Map(sources.map((path) => [path, tree.read(path)]));
}

function refuseContradiction(patch: FilePatch): void {
  const name = patch.format === "git" ? patch.action.contradicted : undefined;
  if (name !== undefined) throw new MalformedPatch(`failed to synchronize metadata for "${name}"`);
}

/** A removal, an empty new file, an unchanged copy or a change of mode. */
function applyBareAction(tree: PatchTree, action: FileAction, copied?: FileContent): void {
  const { operation, path, source, flag } = action;
  if (operation === "delete") return tree.remove(path);
  if (operation === "modify") {
    if (flag === undefined) return;
    const file = tree.read(path);
    if (!file) throw new PatchMismatch(`unable to find '${path}' for patching`);
    return tree.write(path, { ...file, flag });
  }
  if (source !== undefined && !copied) {
    throw new PatchMismatch(`source file '${source}' does not exist`);
  }
  if (tree.exists(path)) {
    throw new PatchMismatch(`cannot create ${path}: destination already exists`);
  }
  const data = copied?.data ?? NO_BYTES;
  tree.write(path, { data, flag: flag ?? copied?.flag ?? "", copySource: source });
}

/**
 * Applies a diff. A malformed one changes nothing; one that does not fit changes what it can, and
 * then throws `PatchMismatch`.
 */
export function applyPatch(ui: Ui, tree: PatchTree, diff: ByteString, rules: PathRules): void {
  const settings = readPatchSettings(ui);
  const patches = parsePatch(diff);
  const sources = readCopySources(patches, tree, rules);
  // Only now, so that a forbidden source is reported as that.
  patches.forEach(refuseContradiction);
  let complete = true;
  for (const patch of patches) {
    const action = resolveAction(patch, rules, (path) => tree.exists(path));
    const copied = action.source === undefined ? undefined : sources.get(action.source);
    if (action.operation === "rename") tree.remove(action.source!);
    if (patch.hunks.length === 0) {
      applyBareAction(tree, action, copied);
      continue;
    }
    const original = action.source === undefined ? tree.read(action.path) : copied;
    if (!new FilePatcher(ui, tree, action, settings).apply(patch.hunks, original)) complete = false;
  }
  if (!complete) throw new PatchMismatch("patch failed to apply");
}
