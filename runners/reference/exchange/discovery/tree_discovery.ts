/**
 * Discovery against a server without `known` and `getbundle`: walks down the peer's history a
 * linear segment at a time, then bisects each segment that starts in ours and ends outside it.
 */
import { Abort } from "../../formats/errors.ts";
import { type Node, NULL_NODE, shortNode } from "../../formats/node.ts";
import type { Repository } from "../../repository/repository.ts";
import { isKnown, isOnlyNull } from "../graph.ts";
import type { Peer } from "../peer/peer.ts";
import {
  type DiscoveryOptions,
  type Incoming,
  recordRoundTrip,
  reportUnrelated,
} from "./comparison.ts";

const SEGMENTS_PER_REQUEST = 10;

/** A stretch of first parents, of which we have the bottom and lack the top. */
type Span = readonly [top: Node, bottom: Node];

interface Search {
  readonly repo: Repository;
  readonly peer: Peer;
  readonly options: DiscoveryOptions;
  readonly common: Set<Node>;
  readonly roots: Set<Node>;
}

function descend(search: Search, unknownHeads: readonly Node[]): Span[] {
  const { repo, peer, options, common, roots } = search;
  const spans: Span[] = [];
  const queue = [...unknownHeads];
  const queued = new Set(queue);
  for (let done = 0; done < queue.length;) {
    const asked = queue.slice(done, done === 0 ? queue.length : done + SEGMENTS_PER_REQUEST);
    done += asked.length;
    recordRoundTrip(options, "branches", asked.length);
    for (const [head, root, ...parents] of peer.segments(asked)) {
      repo.ui.debug(`examining ${shortNode(head)}:${shortNode(root)}\n`);
      if (isKnown(repo, root)) {
        spans.push([head, root]);
        continue;
      }
      if (parents.every((parent) => isKnown(repo, parent))) roots.add(root);
      for (const parent of parents) {
        if (isKnown(repo, parent)) common.add(parent);
        else if (!queued.has(parent)) queue.push(parent);
        queued.add(parent);
      }
    }
  }
  return spans;
}

/** Asks about all spans at once, and returns the shorter spans that are still open. */
function narrow({ repo, peer, options, common, roots }: Search, spans: readonly Span[]): Span[] {
  recordRoundTrip(options, "between", spans.length);
  const answers = peer.between(spans);
  return spans.flatMap(([top, bottom], index): Span[] => {
    const marks = [top, ...answers[index], bottom];
    const first = marks.findIndex((node, place) => place > 0 && isKnown(repo, node));
    // The marks at distances 0, 1 and 2 are neighbours, so nothing lies between them.
    if (first <= 2) {
      roots.add(marks[first - 1]);
      common.add(marks[first]);
      return [];
    }
    if (marks[first - 1] === top) throw new Abort("the server's history does not narrow down");
    return [[marks[first - 1], marks[first]]];
  });
}

export function discoverByWalking(
  repo: Repository,
  peer: Peer,
  options: DiscoveryOptions,
): Incoming {
  recordRoundTrip(options, "heads", 0);
  const remoteHeads = options.heads?.length ? options.heads : peer.heads();
  if (repo.length === 0) {
    const anyIncoming = !isOnlyNull(remoteHeads);
    return { common: [NULL_NODE], anyIncoming, remoteHeads, roots: anyIncoming ? [NULL_NODE] : [] };
  }
  repo.ui.status("searching for changes\n");
  const common = new Set(remoteHeads.filter((head) => isKnown(repo, head)));
  const unknown = remoteHeads.filter((head) => !common.has(head));
  const search: Search = { repo, peer, options, common, roots: new Set() };
  for (let spans = descend(search, unknown); spans.length > 0;) spans = narrow(search, spans);
  if (unknown.length > 0 && isOnlyNull([...common])) reportUnrelated(repo.ui, options);
  return {
    common: [...common],
    anyIncoming: search.roots.size > 0,
    remoteHeads,
    roots: [...search.roots],
  };
}
