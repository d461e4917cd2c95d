/** The steps of a push that go one pushkey call at a time, for what no bundle2 has carried. */
import { type Node, type Rev, shortNode } from "../../formats/node.ts";
import { DRAFT, PUBLIC } from "../../repository/phases.ts";
import { bookmarkKeyUpdate, describeExport } from "../bookmarks/export.ts";
import { nodesOf } from "../graph.ts";
import type { KeyUpdate } from "../pushkey.ts";
import type { PushPlan } from "./plan.ts";

export function publicationKeyUpdate(node: Node): KeyUpdate {
  return { namespace: "phases", key: node, old: String(DRAFT), new: String(PUBLIC) };
}

export function publishByPushkey({ repo, peer }: PushPlan, heads: readonly Rev[]): void {
  for (const node of nodesOf(repo, heads)) {
    if (!peer.pushKey(publicationKeyUpdate(node))) {
      repo.ui.warn(`updating ${shortNode(node)} to public failed!\n`);
    }
  }
}

export function exportBookmarksByPushkey({ repo, peer, bookmarks }: PushPlan): void {
  for (const change of bookmarks.changes) {
    if (peer.pushKey(bookmarkKeyUpdate(change))) {
      repo.ui.status(`${describeExport(repo, change)}\n`);
    } else repo.ui.warn(`${describeExport(repo, change)} failed\n`);
  }
}
