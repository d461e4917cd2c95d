import { afterIncoming } from "../../exchange/after_incoming.ts";
import { pullPaths } from "../../exchange/paths.ts";
import { branchRevisions } from "../../exchange/peer/branch_revisions.ts";
import { openPeerOf } from "../../exchange/peer/open.ts";
import type { Peer } from "../../exchange/peer/peer.ts";
import { pull } from "../../exchange/pull/pull.ts";
import type { PullOptions } from "../../exchange/pull/request.ts";
import type { ByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import type { Node } from "../../formats/node.ts";
import { hidePassword } from "../../formats/url.ts";
import type { Repository } from "../../repository/repository.ts";
import type { RemotePath } from "../../system/remote_paths.ts";
import { defineCommand, type OptionValues } from "../command.ts";
import { REMOTE_OPTIONS } from "../options.ts";

const OPTIONS = {
  update: { type: "flag", short: "u", help: "update if new changesets came" },
  force: { type: "flag", short: "f", help: "pull even from an unrelated repository" },
  confirm: { type: "flag", help: "ask before keeping the changes" },
  rev: { type: "list", short: "r", value: "REV", help: "take only this and its ancestors" },
  bookmark: {
    type: "list",
    short: "B",
    value: "BOOKMARK",
    help: "take this bookmark and its history",
  },
  branch: { type: "list", short: "b", value: "BRANCH", help: "take only this branch's history" },
  ...REMOTE_OPTIONS,
} as const;

/** What to pull, and the node of the first of `revs`. */
function select(
  repo: Repository,
  peer: Peer,
  revs: readonly ByteString[],
  typedBookmarks: readonly ByteString[],
): PullOptions & { readonly first?: Node } {
  if (revs.length + typedBookmarks.length === 0) return {};
  if (revs.length > 0 && !peer.capabilities.has("lookup")) {
    throw new Abort(
      "other repository doesn't support revision lookup, so a rev cannot be specified.",
    );
  }
  const { encoding } = repo.ui;
  const answer = peer.bookmarksAndLookups(revs);
  const bookmarks = typedBookmarks.map((name) =>
    repo.bookmarks.expandName(encoding.fromLocal(name))
  );
  const marked = bookmarks.map((name) => {
    const node = answer.bookmarks.get(name);
    if (node !== undefined) return node;
    throw new Abort(`remote bookmark ${encoding.toLocal(name)} not found!`, { kind: "input" });
  });
  const nodes = answer.nodes();
  return {
    heads: [...marked, ...nodes],
    bookmarks,
    remoteBookmarks: answer.bookmarks,
    first: nodes[0],
  };
}

/** Returns whether an update left conflicts. */
function pullFrom(
  repo: Repository,
  path: RemotePath,
  options: OptionValues<typeof OPTIONS>,
): boolean {
  const { ui } = repo;
  ui.status(`pulling from ${hidePassword(path.location)}\n`);
  using peer = openPeerOf(repo, path.location, options);
  const { revs = [] } = branchRevisions(repo, peer, path.branch, options.branch, options.rev);
  const { first, ...selection } = select(repo, peer, revs, options.bookmark);
  using _lock = options.update ? repo.workingLock() : undefined;
  const { force, confirm } = options;
  const result = pull(repo, peer, {
    ...selection,
    force,
    confirm,
    bookmarksMode: path.bookmarksMode,
  });
  if (!options.update) return afterIncoming(repo, result);
  const name = options.rev[0] ?? options.branch[0] ?? path.branch ?? "";
  const target = first && { rev: repo.changelog.rev(first), bookmark: ui.encoding.fromLocal(name) };
  return afterIncoming(repo, result, target || {});
}

export default defineCommand({
  summary: "bring in the changesets of another repository",
  synopsis: "[-u] [-f] [-r REV]... [-e CMD] [--remotecmd CMD] [SOURCE]...",
  description: "Phases and bookmarks come too. SOURCE defaults to the ``default`` path. " +
    "Exits with 1 if ``--update`` leaves conflicts.",
  options: OPTIONS,
  run({ ui, repo, args, options }) {
    if (options.update && ui.config.bool("commands", "update.requiredest")) {
      throw new Abort("update destination required by configuration", {
        kind: "input",
        hint: "use hg pull followed by hg update DEST",
      });
    }
    return pullPaths(ui, args).some((path) => pullFrom(repo, path, options)) ? 1 : 0;
  },
});
