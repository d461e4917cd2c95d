import type { Repository } from "../../repository/repository.ts";
import { isKnown } from "../graph.ts";
import type { Peer } from "../peer/peer.ts";
import type { DiscoveryOptions, Incoming } from "./comparison.ts";
import { discoverBySampling } from "./set_discovery.ts";
import { discoverByWalking } from "./tree_discovery.ts";

/** Compares our history with a peer's, in the best way that the peer offers. */
export function findIncoming(
  repo: Repository,
  peer: Peer,
  options: DiscoveryOptions = {},
): Incoming {
  if (!peer.capabilities.has("getbundle")) return discoverByWalking(repo, peer, options);
  const { heads } = options;
  if (!heads?.length) return discoverBySampling(repo, peer, options);
  if (heads.every((head) => isKnown(repo, head))) {
    return { common: heads, anyIncoming: false, remoteHeads: heads };
  }
  return { ...discoverBySampling(repo, peer, options), anyIncoming: true, remoteHeads: heads };
}
