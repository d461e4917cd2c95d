/** Finds the common changesets by asking a peer which of a sample of ours it knows. */
import { unsupported } from "../../formats/errors.ts";
import { NULL_NODE } from "../../formats/node.ts";
import type { Repository } from "../../repository/repository.ts";
import { isOnlyNull, knownRevs, nodesOf } from "../graph.ts";
import type { Peer } from "../peer/peer.ts";
import {
  type DiscoveryOptions,
  type Incoming,
  recordRoundTrip,
  reportUnrelated,
} from "./comparison.ts";
import { Partition } from "./partition.ts";
import { pick, takeSample } from "./sample.ts";

interface Tuning {
  readonly firstSize: number;
  readonly size: number;
  readonly growth: number;
  readonly elastic: boolean;
  readonly randomize: boolean;
}

function readTuning({ ui: { config } }: Repository, peer: Peer): Tuning {
  if (!config.bool("devel", "discovery.exchange-heads", true)) {
    throw unsupported("devel.discovery.exchange-heads=no");
  }
  const grows = config.bool("devel", "discovery.grow-sample", true) && !peer.limitsArguments;
  const rate = config.float("devel", "discovery.grow-sample.rate") ?? 1.05;
  return {
    firstSize: Math.max(1, config.int("devel", "discovery.sample-size.initial") ?? 100),
    size: Math.max(1, config.int("devel", "discovery.sample-size") ?? 200),
    growth: grows && rate >= 1 ? rate : 1,
    elastic: config.bool("devel", "discovery.grow-sample.dynamic", true) && !peer.limitsArguments,
    randomize: config.bool("devel", "discovery.randomize", true),
  };
}

function settle(
  repo: Repository,
  peer: Peer,
  partition: Partition,
  options: DiscoveryOptions,
): void {
  const { ui } = repo;
  const tuning = readTuning(repo, peer);
  const started = performance.now();
  let fullSize = tuning.size;
  let query = 1;
  while (partition.undecided.length > 0) {
    const bothEnds = query > 1 || partition.hasCommon;
    if (query > 1) ui.note("sampling from both directions\n");
    else ui.debug(bothEnds ? "taking initial sample\n" : "taking quick initial sample\n");
    const { undecided } = partition;
    const size = bothEnds ? fullSize : tuning.firstSize;
    const sample = takeSample(repo.changelog, undecided, { ...tuning, size, bothEnds });
    if (bothEnds) fullSize = Math.floor(fullSize * tuning.growth);
    ui.debug(
      `query ${++query}; still undecided: ${undecided.length}, sample size is: ${sample.length}\n`,
    );
    recordRoundTrip(options, "known", sample.length);
    partition.learn(sample, peer.known(nodesOf(repo, sample)));
  }
  ui.debug(`${query} total queries in ${((performance.now() - started) / 1000).toFixed(4)}s\n`);
}

export function discoverBySampling(
  repo: Repository,
  peer: Peer,
  options: DiscoveryOptions,
): Incoming {
  const { ui } = repo;
  const ourHeads = options.localHeads ?? nodesOf(repo, repo.headRevs());
  const { firstSize } = readTuning(repo, peer);
  const asked = peer.limitsArguments && ourHeads.length > firstSize
    ? nodesOf(repo, pick(knownRevs(repo, ourHeads), firstSize, true))
    : ourHeads;
  ui.debug("query 1; heads\n");
  recordRoundTrip(options, "known", asked.length);
  const { heads: remoteHeads, known } = peer.headsAndKnown(asked);
  const anyIncoming = !isOnlyNull(remoteHeads);
  if (repo.length === 0) {
    return { common: [NULL_NODE], anyIncoming, remoteHeads: anyIncoming ? remoteHeads : [] };
  }

  ui.status("searching for changes\n");
  const sharedHeads = knownRevs(repo, remoteHeads);
  if (sharedHeads.length === remoteHeads.length) {
    ui.debug("all remote heads known locally\n");
    return { common: remoteHeads, anyIncoming: false, remoteHeads };
  }
  if (asked.length === ourHeads.length && known.every(Boolean)) {
    ui.note("all local changesets known remotely\n");
    return { common: ourHeads, anyIncoming: true, remoteHeads };
  }

  const partition = new Partition(repo.changelog, knownRevs(repo, ourHeads));
  partition.learn(
    [...sharedHeads, ...asked.map((node) => repo.changelog.rev(node))],
    [...sharedHeads.map(() => true), ...known],
  );
  settle(repo, peer, partition, options);
  if (partition.hasCommon || !anyIncoming) {
    return { common: nodesOf(repo, partition.commonHeads()), anyIncoming, remoteHeads };
  }
  reportUnrelated(ui, options);
  return { common: [NULL_NODE], anyIncoming, remoteHeads };
}
