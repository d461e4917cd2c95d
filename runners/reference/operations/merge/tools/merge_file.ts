/** Merges one file: chooses the tool, keeps a backup, tries a plain merge, then runs the tool. */
import { type ByteString, toByteString } from "../../../formats/bytes.ts";
import { Abort, ConfigError } from "../../../formats/errors.ts";
import { lowerAscii } from "../../../formats/strings.ts";
import { pathDisplay } from "../../../repository/working/display_path.ts";
import { workingCopy } from "../../../repository/working/working_copy.ts";
import { copyFile, makeSymlink, removeFileIfPresent } from "../../../system/files.ts";
import type { Ui } from "../../../system/ui.ts";
import { parseBoolean } from "../../../text/config/values.ts";
import type { ConflictStyle } from "../../../text/merge3.ts";
import { backupPath } from "../../files/backup_path.ts";
import { acceptResult, restoreLineEnds } from "./checks.ts";
import { chooseTool, toolFlag, toolSetting } from "./choose.ts";
import { externalTool } from "./external.ts";
import {
  binaryVersion,
  type ContentTool,
  internalTool,
  mergeLines,
  writeResult,
} from "./internal.ts";
import { describeVersions } from "./labels.ts";
import { runPartialTools } from "./partial.ts";
import { type Difficulties, type FileMerge, type Outcome, shownPath } from "./version.ts";

/** The values of `premerge` that leave its markers in the file for the tool. */
const KEPT_MARKERS: ReadonlyMap<string, ConflictStyle["kind"]> = new Map([
  ["keep", "markers"],
  ["keep-merge3", "markers3"],
  ["keep-mergediff", "diff"],
]);

function hasDetailedMarkers(ui: Ui, tool: ByteString): boolean {
  const style = internalTool(tool)
    ? ui.config.get("ui", "mergemarkers")
    : toolSetting(ui, tool, "mergemarkers");
  return (style ?? "basic") !== "basic";
}

/** Tries the internal merge, so that the tool is needed only for real conflicts. */
function premerge(merge: FileMerge, tool: ByteString): boolean {
  const { ui } = merge.repo;
  const setting = lowerAscii(toolSetting(ui, tool, "premerge") ?? "true");
  const kept = KEPT_MARKERS.get(setting);
  const enabled = kept !== undefined || parseBoolean(setting);
  if (enabled === undefined) {
    const known = [...KEPT_MARKERS.keys()].map((word) => `'${word}'`).join(", ");
    throw new ConfigError(
      `${tool}.premerge not valid ('${setting}' is neither boolean nor ${known})`,
    );
  }
  if (!enabled || binaryVersion(merge)) return false;
  const own = hasDetailedMarkers(ui, tool);
  const detailed = kept !== undefined && (own || hasDetailedMarkers(ui, ":merge"));
  const details = detailed ? describeVersions(merge, own ? tool : undefined) : [];
  const { text, conflicts } = mergeLines(merge, kept ?? "markers", details);
  if (kept || !conflicts) writeResult(merge, text);
  if (!conflicts) ui.debug(" premerge successful\n");
  return !conflicts;
}

function backUp({ repo, local }: FileMerge): ByteString {
  const backup = backupPath(repo, local.path);
  if (local.flag === "l") {
    removeFileIfPresent(backup);
    makeSymlink(toByteString(local.data!), backup);
  } else copyFile(workingCopy(repo).disk.absolute(local.path), backup);
  return backup;
}

function announce(merge: FileMerge): void {
  const { repo, local, other, base, formerPath } = merge;
  const show = pathDisplay(repo);
  const renamed = formerPath === other.path
    ? ""
    : `${show(formerPath)} and ${show(other.path)} to `;
  repo.ui.status(`merging ${renamed}${show(local.path)}\n`);
  const [mine, theirs, original] = [local, other, base].map(({ path, changeset }) =>
    `${path}@${changeset.short}`
  );
  repo.ui.debug(`my ${mine}+ other ${theirs} ancestor ${original}\n`);
}

function haltIfConfigured(ui: Ui): void {
  const policy = ui.config.get("merge", "on-failure");
  const declined = policy === "prompt" && ui.choose("continue merge operation (yn)?", "yn") === "n";
  if (declined || policy === "halt") {
    throw new Abort("merge halted after failed merge (see hg resolve)", { kind: "intervention" });
  }
}

function mergeContent(
  merge: FileMerge,
  name: ByteString,
  tool: ContentTool,
  symlink: boolean,
): boolean {
  const { ui } = merge.repo;
  const prepared = tool.premerge ? runPartialTools(merge) : merge;
  if (tool.premerge && !symlink && premerge(prepared, name)) return true;
  const details = hasDetailedMarkers(ui, name) ? describeVersions(merge, name) : [];
  // Only the tools that merge lines themselves go on from what the partial tools left.
  const claimed = tool.run(tool.accepts === "text" ? prepared : merge, details);
  const resolved = acceptResult(merge, name, claimed);
  if (toolFlag(ui, name, "fixeol")) restoreLineEnds(merge);
  return resolved;
}

/** The local version stays behind as a backup if conflicts remain. `forced` is from --tool. */
export function mergeFile(merge: FileMerge, forced: ByteString | undefined): Outcome {
  const { repo, repo: { ui }, local, other } = merge;
  const needs: Difficulties = {
    binary: binaryVersion(merge) !== undefined,
    symlink: local.flag === "l" || other.flag === "l",
    changeDelete: !local.data || !other.data,
  };
  const choice = chooseTool(repo, local.path, needs, forced);
  const internal = internalTool(choice.name);
  const name = internal ? choice.name.replace(/^internal/, "") : choice.name;
  const tool = internal ?? externalTool(choice);
  const path = shownPath(merge);
  const facts = Object.entries(needs).map(([fact, holds]) =>
    `${fact.toLowerCase()} ${holds ? "True" : "False"}`
  );
  ui.debug(`picked tool '${name}' for ${path} (${facts.join(" ")})\n`);
  if (tool.kind === "picking") return tool.pick(merge);

  announce(merge);
  const failure = tool.failure?.(path) ?? "";
  if (needs.symlink && tool.accepts === "text") {
    ui.warn(`warning: internal ${name} cannot merge symlinks for ${path}\n${failure}`);
    return { resolved: false };
  }
  const backup = backUp(merge);
  const resolved = mergeContent(merge, name, tool, needs.symlink);
  if (resolved) removeFileIfPresent(backup);
  else {
    ui.warn(failure);
    haltIfConfigured(ui);
  }
  return { resolved };
}
