/** Carries the source's tags and bookmarks over, once its commits are there. */
import { type ByteString, toBytes, toByteString } from "../../../formats/bytes.ts";
import { DEFAULT_BRANCH } from "../../../formats/changeset.ts";
import { type Node, NULL_REV } from "../../../formats/node.ts";
import { splitLines, splitOnce, trim } from "../../../formats/strings.ts";
import type { Changeset } from "../../../repository/changeset.ts";
import { MemorySnapshot } from "../../../repository/memory_snapshot.ts";
import type { Phase } from "../../../repository/phases.ts";
import type { Repository } from "../../../repository/repository.ts";
import { writeChangeset } from "../../../repository/write_changeset.ts";

const TAG_FILE = ".hgtags";

type Names = ReadonlyMap<ByteString, Node>;

/** The names in the tag file of any branch head, whatever they point to. */
function recordedTags(repo: Repository): Set<ByteString | undefined> {
  const { branches } = repo;
  const lines = branches.names().flatMap((name) => branches.heads(name, { closed: true }))
    .map((rev) => repo.changeset(rev))
    .flatMap((head) => head.has(TAG_FILE) ? splitLines(toByteString(head.data(TAG_FILE))) : []);
  return new Set(lines.map((line) => splitOnce(trim(line), " ")[1]));
}

/** Commits a tag file with all the tags, but only if one of them is new. */
export function writeTags(repo: Repository, tags: Names, phase: Phase): Changeset | undefined {
  if (new Set(tags.keys()).isSubsetOf(recordedTags(repo))) return undefined;
  repo.ui.status("updating tags\n");
  const branch = repo.ui.config.get("convert", "hg.tagsbranch") ?? DEFAULT_BRANCH;
  const text = Array.from(tags, ([name, node]) => `${node} ${name}\n`).sort().join("");
  const snapshot = new MemorySnapshot(repo, {
    parents: [repo.changeset(repo.branches.tip(branch) ?? NULL_REV)],
    user: "convert-repo",
    date: { time: Math.floor(Date.now() / 1000), offset: 0 },
    description: "update tags",
    branch,
    changes: new Map([[TAG_FILE, { data: toBytes(text), flag: "" }]]),
  });
  return writeChangeset(repo, snapshot, { phase });
}

export function writeBookmarks(repo: Repository, bookmarks: Names): void {
  if (bookmarks.size === 0) return;
  repo.ui.status("updating bookmarks\n");
  // With a repository for each branch, this one has only some of the changesets.
  const present = [...bookmarks].filter(([, node]) => repo.hasNode(node));
  repo.transact("bookmark", (tr) => repo.bookmarks.apply(tr, present));
}
