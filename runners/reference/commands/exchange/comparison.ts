/** What `incoming` and `outgoing` share: their options, and how they show what they found. */
import type { BookmarkDifference } from "../../exchange/bookmarks/compare.ts";
import type { Peer } from "../../exchange/peer/peer.ts";
import type { ByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import { type Node, type Rev, shortNode } from "../../formats/node.ts";
import { showGraph } from "../../query/display/graph.ts";
import { parseLimit } from "../../query/display/log_options.ts";
import { showChangesets } from "../../query/display/printer.ts";
import type { Repository } from "../../repository/repository.ts";
import type { Ui } from "../../system/ui.ts";
import type { OptionValues } from "../command.ts";
import { LOG_OPTIONS, REMOTE_OPTIONS, SUBREPO_OPTIONS } from "../options.ts";

const NAME_WIDTH = 25;

export const COMPARISON_OPTIONS = {
  force: { type: "flag", short: "f", help: "compare even with an unrelated repository" },
  "newest-first": { type: "flag", short: "n", help: "start with the newest changeset" },
  rev: { type: "list", short: "r", value: "REV", help: "consider only this and its ancestors" },
  bookmarks: { type: "flag", short: "B", help: "compare bookmarks, not changesets" },
  branch: {
    type: "list",
    short: "b",
    value: "BRANCH",
    help: "consider only this branch's history",
  },
  ...LOG_OPTIONS,
  ...REMOTE_OPTIONS,
  ...SUBREPO_OPTIONS,
} as const;

export type ComparisonOptions = OptionValues<typeof COMPARISON_OPTIONS>;

export function checkOrder(options: ComparisonOptions): void {
  if (options.graph && options["newest-first"]) {
    throw new Abort("-G/--graph option is incompatible with --newest-first", { kind: "input" });
  }
}

/** `revs` are in ascending order; a graph marks the working copy of `viewer`. */
export function showCompared(
  repo: Repository,
  revs: readonly Rev[],
  options: ComparisonOptions,
  viewer: Repository = repo,
): void {
  const limit = parseLimit(options.limit);
  const look = { ...options, diff: { git: options.git } };
  if (options.graph) {
    return showGraph(repo, revs.toReversed().slice(0, limit), {
      ...look,
      parentsOnly: true,
      viewer,
    });
  }
  const ordered = options["newest-first"] ? revs.toReversed() : revs;
  const shown = ordered.filter((rev) =>
    !options["no-merges"] || repo.changelog.parentRevs(rev).length < 2
  );
  showChangesets(repo, shown.slice(0, limit), look);
}

/** Warns if it has none. */
export function hasBookmarks(ui: Ui, peer: Peer): boolean {
  if (peer.listKeys("namespaces").has("bookmarks")) return true;
  ui.warn("remote doesn't support bookmarks\n");
  return false;
}

export interface ShownBookmark {
  readonly name: ByteString;
  readonly node: Node | undefined;
  readonly state: string;
}

/** The differences that an exchange in their direction could act on. */
export function changedBookmarks(differences: readonly BookmarkDifference[]): ShownBookmark[] {
  return differences.filter(({ relation }) => relation !== "same" && relation !== "behind")
    .map(({ name, sender, relation }) => ({ name, node: sender, state: relation }));
}

/** Returns the exit code: 1 if there are none. */
export function showBookmarks(ui: Ui, bookmarks: readonly ShownBookmark[]): number {
  if (bookmarks.length === 0) ui.status("no changed bookmarks found\n");
  for (const { name, node = " ".repeat(40), state } of bookmarks) {
    const label = ui.encoding.toLocal(name).padEnd(NAME_WIDTH);
    ui.write(
      `   ${label} ${ui.debugging ? node : shortNode(node)}${ui.verbose ? ` ${state}` : ""}\n`,
    );
  }
  return bookmarks.length === 0 ? 1 : 0;
}
