import type { ByteString } from "../../formats/bytes.ts";
import type { Node, Rev } from "../../formats/node.ts";
import type { Repository } from "../../repository/repository.ts";
import type { Transaction } from "../../repository/transaction.ts";
import type { Bookmarks } from "../bookmarks/compare.ts";
import type { Incoming } from "../discovery/comparison.ts";
import { isOnlyNull, knownRevs } from "../graph.ts";
import type { Peer } from "../peer/peer.ts";

export interface PullOptions {
  /** Only the ancestors of these are pulled; by default everything. */
  readonly heads?: readonly Node[];
  readonly force?: boolean;
  /** The bookmarks to take wherever they have moved. */
  readonly bookmarks?: readonly ByteString[];
  /** The peer's bookmarks, if they were listed to choose `heads`. */
  readonly remoteBookmarks?: Bookmarks;
  /** The path's `bookmarks.mode`. */
  readonly bookmarksMode?: ByteString;
  readonly quietBookmarks?: boolean;
  /** Whether to copy the store into an empty repository; by default, if the server prefers it. */
  readonly stream?: boolean;
  /** Whether to ask the user before the changes are kept. */
  readonly confirm?: boolean;
}

export interface PullRequest {
  readonly repo: Repository;
  readonly peer: Peer;
  readonly options: PullOptions;
  readonly transaction: () => Transaction;
}

/** What one way of fetching brought, besides changesets. */
export interface Fetched {
  /** 0 for no changesets, else 1 plus the heads added or -1 minus the heads removed. */
  readonly result: number;
  readonly bookmarks?: Bookmarks;
  readonly phasesDone: boolean;
}

/** The heads of what both sides have, once the pull has arrived. */
export function sharedHeads({ repo, options }: PullRequest, incoming: Incoming): Rev[] {
  return knownRevs(repo, new Set(options.heads ?? [...incoming.common, ...incoming.remoteHeads]));
}

export function wantsEverything({ options }: PullRequest, { common }: Incoming): boolean {
  return options.heads === undefined && isOnlyNull(common);
}

export function announceFetch(request: PullRequest, incoming: Incoming): void {
  if (!incoming.anyIncoming) request.repo.ui.status("no changes found\n");
  else if (wantsEverything(request, incoming)) request.repo.ui.status("requesting all changes\n");
}
