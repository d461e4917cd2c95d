/** A pull without bundle2: a bare changegroup, by whichever command the peer has. */
import { headerless } from "../../formats/bundle_file.ts";
import type { ByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import type { StreamReader } from "../../formats/stream_reader.ts";
import { applyBundle, changegroupResult } from "../bundle/apply.ts";
import type { Incoming } from "../discovery/comparison.ts";
import { isOnlyNull } from "../graph.ts";
import type { Peer } from "../peer/peer.ts";
import { announceFetch, type Fetched, type PullRequest } from "./request.ts";

/** With `partial`, only the remote heads that discovery was given will do. */
export function requestChangegroup(
  peer: Peer,
  { common, remoteHeads, roots = [] }: Incoming,
  partial: boolean,
  source: ByteString,
): StreamReader {
  if (peer.capabilities.has("getbundle")) {
    return peer.getBundle({ common, heads: remoteHeads }, source);
  }
  const hasSubset = peer.capabilities.has("changegroupsubset");
  if (partial && !hasSubset) {
    throw new Abort(
      "partial pull cannot be done because other repository doesn't support changegroupsubset.",
    );
  }
  const bounded = partial || (hasSubset && !isOnlyNull(common));
  return peer.changegroup(roots, bounded ? remoteHeads : undefined, source);
}

export function fetchChangegroup(request: PullRequest, incoming: Incoming): Fetched {
  const { repo, peer, options, transaction } = request;
  if (incoming.anyIncoming) transaction();
  announceFetch(request, incoming);
  if (!incoming.anyIncoming) return { result: 0, phasesDone: false };
  const bundle = headerless(
    requestChangegroup(peer, incoming, options.heads !== undefined, "pull"),
  );
  const operation = applyBundle(repo, bundle, { transaction, source: "pull", url: peer.url });
  return { result: changegroupResult(operation), phasesDone: false };
}
