import { Abort } from "../../formats/errors.ts";
import type { Repository } from "../../repository/repository.ts";
import type { Transaction } from "../../repository/transaction.ts";
import { importBookmarks } from "../bookmarks/import.ts";
import { previewSummary, summarizeOnClose } from "../changegroup/summary.ts";
import type { Incoming } from "../discovery/comparison.ts";
import { findIncoming } from "../discovery/incoming.ts";
import { isKnown } from "../graph.ts";
import { LazyTransaction } from "../lazy_transaction.ts";
import { partCapabilities, type Peer, usesBundle2 } from "../peer/peer.ts";
import { adoptRemotePhases } from "../remote_phases.ts";
import { fetchBundle2 } from "./bundle2_pull.ts";
import { fetchChangegroup } from "./changegroup_pull.ts";
import { seedFromCloneBundle } from "./clone_bundles.ts";
import { type PullOptions, type PullRequest, sharedHeads } from "./request.ts";
import { fetchStreamV1, streamableRequirements } from "./stream_clone.ts";

function askBeforeClosing(repo: Repository, tr: Transaction): void {
  tr.onValidate("900-confirm", () => {
    previewSummary(repo, tr);
    if (repo.ui.choose("accept incoming changes (yn)?", "yn") === "n") {
      throw new Abort("user aborted");
    }
  });
}

/** Requested heads that we already have count as common, so that their history is not sent. */
function discover({ repo, peer, options: { heads, force } }: PullRequest): Incoming {
  const incoming = findIncoming(repo, peer, { heads, force });
  if (!incoming.anyIncoming) return incoming;
  const had = incoming.remoteHeads.filter((node) => isKnown(repo, node));
  return {
    ...incoming,
    common: [...new Set([...incoming.common, ...had])],
    anyIncoming: had.length < incoming.remoteHeads.length,
  };
}

function fetchAll(request: PullRequest): number {
  const { repo, peer, options, transaction } = request;
  const bundle2 = usesBundle2(repo.ui, peer);
  const parts = bundle2 ? partCapabilities(peer) : undefined;
  const triedCloneBundle = seedFromCloneBundle(request);
  const streamsInBundle = parts?.get("stream")?.includes("v2") ?? false;
  const storeFormat = streamableRequirements(request);
  if (storeFormat !== undefined && !streamsInBundle) fetchStreamV1(request, storeFormat);

  // Listed before the changesets, a bookmark cannot point to one that came too late for them.
  const listed = options.remoteBookmarks ??
    (parts?.has("listkeys") ? undefined : peer.listKeys("bookmarks"));
  const incoming = discover(request);
  const stream = storeFormat !== undefined && streamsInBundle;
  const fetched = bundle2
    ? fetchBundle2(request, incoming, { stream, triedCloneBundle, bookmarks: listed === undefined })
    : fetchChangegroup(request, incoming);
  if (!fetched.phasesDone) {
    adoptRemotePhases(repo, peer.listKeys("phases"), sharedHeads(request, incoming), transaction);
  }
  importBookmarks(repo, listed ?? fetched.bookmarks ?? new Map(), transaction, {
    url: peer.url,
    requested: options.bookmarks ?? [],
    mode: options.bookmarksMode,
    quiet: options.quietBookmarks,
  });
  return fetched.result;
}

/** Returns 0 if no changesets came, else 1 plus the heads added or -1 minus the heads removed. */
export function pull(repo: Repository, peer: Peer, options: PullOptions = {}): number {
  const { ui } = repo;
  using _workingLock = repo.workingLock();
  using _lock = repo.lock();
  using lazy = new LazyTransaction(repo, "pull", peer.url);
  const transaction = (): Transaction => {
    summarizeOnClose(repo, lazy.get());
    return lazy.get();
  };
  if (options.confirm || (ui.config.bool("pull", "confirm") && !ui.plain())) {
    askBeforeClosing(repo, transaction());
  }
  const result = fetchAll({ repo, peer, options, transaction });
  lazy.close();
  // A server that answered with something else must not pass for one that had nothing new.
  for (const head of options.heads ?? []) repo.changelog.rev(head);
  return result;
}
