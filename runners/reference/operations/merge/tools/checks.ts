/** What `[merge-tools]` asks to be done with a tool's result. */
import { type ByteString, equalBytes, toBytes, toByteString } from "../../../formats/bytes.ts";
import { workingCopy } from "../../../repository/working/working_copy.ts";
import { hasConflictMarkers } from "../../../text/merge3.ts";
import { toolFlag } from "./choose.ts";
import { type FileMerge, shownPath } from "./version.ts";

/** Whether the result of a tool that `claimed` success, or did not, counts as resolved. */
export function acceptResult(merge: FileMerge, tool: ByteString, claimed: boolean): boolean {
  const { ui } = merge.repo;
  const listed = ui.config.list("merge-tools", `${tool}.check`);
  const checks = (name: string): boolean =>
    listed.includes(name) || toolFlag(ui, tool, `check${name}`);
  const result = (): Uint8Array => workingCopy(merge.repo).disk.read(merge.local.path);
  const confirms = (question: ByteString): boolean => ui.choose(question, "yn", "n") === "y";
  const clean = claimed && !(checks("conflicts") && hasConflictMarkers(toByteString(result())));
  if (listed.includes("prompt")) {
    return confirms(`was merge of '${shownPath(merge)}' successful (yn)?`) && clean;
  }
  if (!clean || !checks("changed") || !equalBytes(result(), merge.local.data!)) return clean;
  return confirms(` output file ${shownPath(merge)} appears unchanged\nwas merge successful (yn)?`);
}

function lineEndOf(text: ByteString): string | undefined {
  return text.includes("\0") ? undefined : ["\r\n", "\r", "\n"].find((end) => text.includes(end));
}

/** Gives the result the line ends that the local version had. */
export function restoreLineEnds({ repo, local }: FileMerge): void {
  const { disk } = workingCopy(repo);
  const result = toByteString(disk.read(local.path));
  const [found, wanted] = [result, toByteString(local.data!)].map(lineEndOf);
  if (!found || !wanted || found === wanted) return;
  disk.write(local.path, toBytes(result.replaceAll(found, wanted)), disk.flags(local.path));
}
