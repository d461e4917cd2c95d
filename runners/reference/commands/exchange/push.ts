import { nodesOf } from "../../exchange/graph.ts";
import { pushPaths } from "../../exchange/paths.ts";
import { openPeerOf } from "../../exchange/peer/open.ts";
import { push } from "../../exchange/push/push.ts";
import { Abort } from "../../formats/errors.ts";
import type { Node } from "../../formats/node.ts";
import { NULL_NODE } from "../../formats/node.ts";
import { hidePassword } from "../../formats/url.ts";
import { selectRevs } from "../../query/revset/select.ts";
import { headsOf } from "../../repository/dag.ts";
import type { Repository } from "../../repository/repository.ts";
import type { RemotePath } from "../../system/remote_paths.ts";
import { defineCommand } from "../command.ts";
import { refuseTogether, REMOTE_OPTIONS } from "../options.ts";
import { type DestinationOptions, selectedHeads } from "./destination.ts";

const NOTHING_PUSHED = 1;
const BOOKMARK_REFUSED = 2;

function headsToPush(
  repo: Repository,
  path: RemotePath,
  options: DestinationOptions,
): Node[] | undefined {
  const refuse = (message: string, hint?: string): Abort =>
    new Abort(message, { kind: "input", hint });
  const named = selectedHeads(repo, path, options);
  if (named?.length === 0) {
    throw refuse(
      "specified revisions evaluate to an empty set",
      "use different revision arguments",
    );
  }
  if (named !== undefined) return named;
  if (path.pushRev) {
    const heads = headsOf(repo.changelog, selectRevs(repo, [path.pushRev]));
    if (heads.length === 0) throw refuse("default push revset for path evaluates to an empty set");
    return nodesOf(repo, heads);
  }
  if (!repo.ui.config.bool("commands", "push.require-revs")) return undefined;
  throw refuse("no revisions specified to push", 'did you mean "hg push -r ."?');
}

export default defineCommand({
  summary: "send changesets to another repository",
  synopsis: "[-f] [-r REV]... [-e CMD] [--remotecmd CMD] [DEST]...",
  description: "DEST defaults to the ``default-push`` path, or else ``default``.\n\n" +
    "A push that would give a branch another head there is refused: pull and merge first, or " +
    "use ``--force``. A new named branch needs ``--new-branch``.\n\n" +
    "Exits with 1 if there were no changesets to send, and with 2 if a bookmark cannot be pushed.",
  options: {
    force: { type: "flag", short: "f", help: "skip the checks for new heads and for races" },
    rev: { type: "list", short: "r", value: "REV", help: "send only this and its ancestors" },
    bookmark: {
      type: "list",
      short: "B",
      value: "BOOKMARK",
      help: "set or delete this bookmark there",
    },
    "all-bookmarks": { type: "flag", help: "set every bookmark there", hidden: true },
    branch: { type: "list", short: "b", value: "BRANCH", help: "send only this branch's history" },
    "new-branch": { type: "flag", help: "allow named branches that are new there" },
    pushvars: {
      type: "list",
      value: "KEY=VALUE",
      help: "a variable for the server's hooks",
      hidden: true,
    },
    publish: { type: "flag", help: "make the changesets public", hidden: true },
    ...REMOTE_OPTIONS,
  },
  run({ ui, repo, args, options }) {
    refuseTogether(options, "all-bookmarks", ["bookmark", "rev"]);
    const bookmarks = options["all-bookmarks"]
      ? repo.bookmarks.entries().map(([name]) => name)
      : options.bookmark.map((name) => repo.bookmarks.expandName(ui.encoding.fromLocal(name)));
    // A bookmark that is to be deleted still limits the push, to nothing.
    const rev = [...options.rev, ...bookmarks.map((name) => repo.bookmarks.get(name) ?? NULL_NODE)];
    let pushedAny = false;
    for (const path of pushPaths(ui, args)) {
      ui.status(`pushing to ${hidePassword(path.pushLocation)}\n`);
      const heads = headsToPush(repo, path, { ...options, rev });
      using peer = openPeerOf(repo, path.pushLocation, options);
      const { changegroup, bookmarkRefused } = push(repo, peer, {
        heads,
        bookmarks,
        force: options.force,
        newBranch: options["new-branch"],
        publish: options.publish,
        variables: options.pushvars,
      });
      if (bookmarkRefused) return BOOKMARK_REFUSED;
      if (changegroup === 0) return NOTHING_PUSHED;
      pushedAny ||= changegroup !== undefined;
    }
    return pushedAny ? 0 : NOTHING_PUSHED;
  },
});
