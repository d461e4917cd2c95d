/** What the commands of this family share in reading their arguments. */
import type { ByteString } from "../../formats/bytes.ts";
import { fileMatcher } from "../../query/file_matcher.ts";
import type { Repository } from "../../repository/repository.ts";
import type { Snapshot } from "../../repository/snapshot.ts";
import type { MatchOptions } from "../../repository/working/match.ts";
import type { Matcher } from "../../text/patterns/matcher.ts";

export const PRINT0_OPTIONS = {
  print0: { type: "flag", short: "0", help: "end each name with a NUL byte" },
} as const;

/** The files that a command's arguments, -I and -X select. */
export function selectedFiles(
  snapshot: Snapshot,
  args: readonly ByteString[],
  { include, exclude }: Pick<MatchOptions, "include" | "exclude">,
): Matcher {
  return fileMatcher(snapshot, args, { include, exclude });
}

/** The snapshot that a revision option names. The revset language loads only if one is given. */
export async function chosenSnapshot(
  repo: Repository,
  spec: ByteString,
  fallback: Snapshot,
): Promise<Snapshot> {
  if (spec === "") return fallback;
  const { selectSnapshot } = await import("../../query/revset/select.ts");
  return selectSnapshot(repo, spec);
}
