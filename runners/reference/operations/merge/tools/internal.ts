/** The merge tools that are built in. */
import { type ByteString, toBytes, toByteString } from "../../../formats/bytes.ts";
import { isBinary } from "../../../formats/delta/lines.ts";
import { workingCopy } from "../../../repository/working/working_copy.ts";
import { ResponseExpected } from "../../../system/ui.ts";
import { type ConflictStyle, type MergedText, mergeTexts } from "../../../text/merge3.ts";
import { mergeTagFiles } from "../../../text/merge_tags.ts";
import { type Details, markerLabels } from "./labels.ts";
import { type FileMerge, type Outcome, shownPath, type Version } from "./version.ts";

/** A tool that takes one version whole. It can deal with any conflict. */
export interface PickingTool {
  readonly kind: "picking";
  pick(merge: FileMerge): Outcome;
}

/** A tool that works on the content. */
export interface ContentTool {
  readonly kind: "content";
  /** Whether a plain merge is tried first. */
  readonly premerge: boolean;
  /** `text` refuses links before it starts; `anything` takes binaries and links. */
  readonly accepts?: "text" | "anything";
  /** The warning if conflicts remain. */
  readonly failure?: (path: ByteString) => ByteString;
  /** Returns whether it settled everything. */
  run(merge: FileMerge, details: Details): boolean;
}

export type Tool = PickingTool | ContentTool;

export function writeResult({ repo, local }: FileMerge, text: ByteString): void {
  workingCopy(repo).disk.write(local.path, toBytes(text), local.flag);
}

function texts({ base, local, other }: FileMerge): [ByteString, ByteString, ByteString] {
  const text = ({ data }: Version): ByteString => data ? toByteString(data) : "";
  return [text(base), text(local), text(other)];
}

export function binaryVersion({ local, base, other }: FileMerge): Version | undefined {
  return [local, base, other].find(({ data }) => data && isBinary(data));
}

export function mergeLines(
  merge: FileMerge,
  kind: ConflictStyle["kind"],
  details: Details,
): MergedText {
  const labels = markerLabels(merge, details, kind === "markers" ? 2 : 3);
  return mergeTexts(...texts(merge), { kind, labels });
}

function takeLocal({ local }: FileMerge): Outcome {
  return { resolved: true, deleted: !local.data };
}

function takeOther({ repo, local, other }: FileMerge): Outcome {
  const { disk } = workingCopy(repo);
  if (other.data) disk.write(local.path, other.data, other.flag);
  else disk.remove(local.path);
  return { resolved: true, deleted: !other.data };
}

/** If only one side has the file, that version is left for the user to look at. */
function leaveUnresolved(merge: FileMerge): Outcome {
  if (!merge.local.data) takeOther(merge);
  return { resolved: false };
}

type Answers = Readonly<Record<string, PickingTool["pick"]>>;

function question(merge: FileMerge): [ByteString, Answers] {
  const local = ` [${merge.labels[0]}]`;
  const other = ` [${merge.labels[1]}]`;
  if (!merge.other.data) {
    const text = `was deleted in other${other} but was modified in local${local}.\n` +
      "You can use (c)hanged version, (d)elete";
    return [text, { c: takeLocal, d: takeOther }];
  }
  if (!merge.local.data) {
    const text = `was deleted in local${local} but was modified in other${other}.\n` +
      "You can use (c)hanged version, leave (d)eleted";
    return [text, { c: takeOther, d: takeLocal }];
  }
  const text = `needs to be resolved.\nYou can keep (l)ocal${local}, take (o)ther${other}`;
  return [text, { l: takeLocal, o: takeOther }];
}

function askUser(merge: FileMerge): Outcome {
  const { ui } = merge.repo;
  const [text, answers] = question(merge);
  const prompt = `file '${
    shownPath(merge)
  }' ${text}, or leave (u)nresolved.\nWhat do you want to do?`;
  let answer = "u";
  try {
    answer = ui.choose(prompt, `${Object.keys(answers).join("")}u`, "u");
  } catch (error) {
    if (!(error instanceof ResponseExpected)) throw error;
    ui.write("\n");
  }
  return (answers[answer] ?? leaveUnresolved)(merge);
}

function lineTool(kind: ConflictStyle["kind"]): ContentTool {
  const oneSided = kind === "local" || kind === "other";
  return {
    kind: "content",
    premerge: !oneSided,
    accepts: "text",
    failure: oneSided
      ? undefined
      : (path) =>
        `warning: conflicts while merging ${path}! (edit, then use 'hg resolve --mark')\n`,
    run(merge, details): boolean {
      const binary = binaryVersion(merge);
      if (binary) {
        merge.repo.ui.warn(`warning: ${binary.path} looks like a binary file.\n`);
        return false;
      }
      const { text, conflicts } = mergeLines(merge, kind, details);
      writeResult(merge, text);
      return !conflicts;
    },
  };
}

function dumpVersions({ repo, local, other, base }: FileMerge): boolean {
  const { disk } = workingCopy(repo);
  for (const [name, { data, flag }] of Object.entries({ local, other, base })) {
    if (data) disk.write(`${local.path}.${name}`, data, name === "local" ? "" : flag);
  }
  return false;
}

function mergeTags(merge: FileMerge): boolean {
  const { ui } = merge.repo;
  const { text, disputed } = mergeTagFiles(...texts(merge));
  if (disputed.length > 0) {
    ui.warn("automatic .hgtags merge failed\n");
    ui.warn(`the following ${disputed.length} tags are in conflict: ${disputed.join(", ")}\n`);
    return false;
  }
  writeResult(merge, text);
  ui.note(".hgtags merged successfully\n");
  return true;
}

const TOOLS: ReadonlyMap<string, Tool> = new Map<string, Tool>([
  ["local", { kind: "picking", pick: takeLocal }],
  ["other", { kind: "picking", pick: takeOther }],
  ["fail", { kind: "picking", pick: leaveUnresolved }],
  ["prompt", { kind: "picking", pick: askUser }],
  ["merge", lineTool("markers")],
  ["merge3", lineTool("markers3")],
  ["mergediff", lineTool("diff")],
  ["union", lineTool("union")],
  ["merge-local", lineTool("local")],
  ["merge-other", lineTool("other")],
  ["merge3-lie-about-conflicts", {
    ...lineTool("markers3"),
    failure: undefined,
    run(...inputs): boolean {
      lineTool("markers3").run(...inputs);
      return true;
    },
  }],
  ["dump", { kind: "content", premerge: true, accepts: "anything", run: dumpVersions }],
  ["forcedump", { kind: "content", premerge: false, accepts: "anything", run: dumpVersions }],
  ["tagmerge", {
    kind: "content",
    premerge: false,
    failure: (path) =>
      `automatic tag merging of ${path} failed! ` +
      "(use 'hg resolve --tool :merge' or another merge tool of your choice)\n",
    run: mergeTags,
  }],
]);

/** The tool called `:name` or `internal:name`. */
export function internalTool(name: ByteString): Tool | undefined {
  return TOOLS.get(/^(?:internal)?:(.*)$/.exec(name)?.[1] ?? "");
}
