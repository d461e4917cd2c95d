import { nodesOf } from "../../exchange/graph.ts";
import type { ByteString } from "../../formats/bytes.ts";
import { Abort, unsupported } from "../../formats/errors.ts";
import { NULL_REV, type Rev, WORKING_REV } from "../../formats/node.ts";
import { quoteRevset, selectRevs } from "../../query/revset/select.ts";
import { descendants, rootsOf } from "../../repository/dag.ts";
import type { Repository } from "../../repository/repository.ts";
import { leaveStripped } from "../../rewriting/leave_stripped.ts";
import { strip } from "../../rewriting/strip.ts";
import { defineCommand } from "../command.ts";

/** What only these bookmarks lead to. One that shares its changeset with another leads to nothing. */
function onlyBookmarked(repo: Repository, names: readonly ByteString[]): Rev[] {
  const { bookmarks, ui } = repo;
  const unknown = names.filter((name) => !bookmarks.has(name));
  if (unknown.length > 0) {
    throw new Abort(`bookmark '${ui.encoding.toLocal(unknown.join(","))}' not found`);
  }
  return names.flatMap((name) => {
    if (!bookmarks.namesAt(bookmarks.get(name)!).every((other) => names.includes(other))) return [];
    const own = `bookmark(${quoteRevset(`literal:${ui.encoding.toLocal(name)}`)})`;
    return selectRevs(repo, [`::${own} - ::((head() + bookmark()) - ${own})`]);
  });
}

function deleteBookmarks(repo: Repository, names: readonly ByteString[], txnName: string): void {
  if (names.length === 0) return;
  const { bookmarks, ui } = repo;
  repo.transact(txnName, (tr) => {
    if (names.includes(bookmarks.active ?? "")) bookmarks.deactivate();
    bookmarks.apply(tr, names.map((name) => [name, null]));
  });
  for (const name of names) ui.write(`bookmark '${ui.encoding.toLocal(name)}' deleted\n`);
}

export default defineCommand({
  summary: "remove changesets and their descendants from the repository",
  synopsis: "[-k] [-f] [-B bookmark] [-r] REV...",
  description: `What is removed is saved as a bundle in .hg/strip-backup, which :hg:\`unbundle\`
restores. A working copy on a removed changeset is first updated to one that stays.`,
  options: {
    rev: { type: "list", short: "r", value: "REV", help: "a changeset to remove" },
    force: { type: "flag", short: "f", help: "discard uncommitted changes, without a backup" },
    "no-backup": { type: "flag", help: "do not save a bundle" },
    nobackup: { type: "flag", help: "the same as --no-backup", hidden: true },
    n: { type: "flag", short: "n", help: "has no effect", hidden: true },
    keep: { type: "flag", short: "k", help: "leave the working files as they are" },
    bookmark: {
      type: "list",
      short: "B",
      value: "BOOKMARK",
      help: "delete this bookmark and what only it leads to",
    },
    soft: { type: "flag", help: "hide the changesets (not supported)", hidden: true },
  },
  run({ ui, repo, args, options }) {
    if (options.soft) throw unsupported("strip --soft");
    const named = selectRevs(repo, [...args, ...options.rev]);
    if (named.includes(NULL_REV) || named.includes(WORKING_REV)) {
      throw new Abort("cannot strip the null revision or the working directory", { kind: "input" });
    }
    using _workingLock = repo.workingLock();
    using _lock = repo.lock();
    const marks = [...new Set(options.bookmark.map((name) => ui.encoding.fromLocal(name)))].sort();
    const revs = [...named, ...onlyBookmarked(repo, marks)];
    if (revs.length === 0) {
      deleteBookmarks(repo, marks, "bookmark");
      throw new Abort("empty revision set");
    }
    const doomed = descendants(repo.changelog, revs);
    const roots = nodesOf(repo, rootsOf(repo.changelog, doomed)).sort();
    leaveStripped(repo, roots, options);
    strip(repo, roots, { backup: !options["no-backup"] && !options.nobackup });
    deleteBookmarks(repo, marks, "strip");
  },
});
