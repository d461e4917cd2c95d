import type { Effort, Incoming } from "../../exchange/discovery/comparison.ts";
import { discoverBySampling } from "../../exchange/discovery/set_discovery.ts";
import { discoverByWalking } from "../../exchange/discovery/tree_discovery.ts";
import { independentHeads, knownRevs, nodesOf } from "../../exchange/graph.ts";
import { onePullPath } from "../../exchange/paths.ts";
import { openPeerOf } from "../../exchange/peer/open.ts";
import { type Node, type Rev, shortNode } from "../../formats/node.ts";
import { hidePassword } from "../../formats/url.ts";
import { selectRevs } from "../../query/revset/select.ts";
import { ancestors, descendants, headsOf, rootsOf } from "../../repository/dag.ts";
import type { Repository } from "../../repository/repository.ts";
import { defineCommand } from "../command.ts";
import { REMOTE_OPTIONS } from "../options.ts";

const LABEL_WIDTH = 23;
const COUNT_WIDTH = 9;

/** A heading, or a label with its count. */
type Row = readonly [label: string, count?: number];

function effortRows({ roundTrips, queries }: Effort, old: boolean): Row[] {
  const details = (old ? ["branches", "between"] : [])
    .map((command): Row => [`  queries-${command}`, queries.get(command) ?? 0]);
  const total = [...queries.values()].reduce((sum, count) => sum + count, 0);
  return [["round-trips", roundTrips], ["queries", total], ...details];
}

function historyRows(repo: Repository, commonHeads: Set<Node>, { remoteHeads }: Incoming): Row[] {
  const dag = repo.changelog;
  const [ours, theirs] = [new Set(repo.heads()), new Set(remoteHeads)];
  const [alsoOurs, alsoTheirs] = [commonHeads.intersection(ours), commonHeads.intersection(theirs)];
  const all = new Set(repo.revs());
  const common = new Set(ancestors(dag, knownRevs(repo, commonHeads)));
  const missing = all.difference(common);
  const undecided = all.difference(
    new Set([
      ...ancestors(dag, knownRevs(repo, alsoTheirs)),
      ...descendants(dag, knownRevs(repo, alsoOurs)),
    ]),
  );
  const shape = (label: string, revs: Set<Rev>): Row[] => [
    [`  ${label}`, revs.size],
    ["    heads", headsOf(dag, revs).length],
    ["    roots", rootsOf(dag, revs).length],
  ];
  return [
    ["heads summary"],
    ["  total common heads", commonHeads.size],
    ["    also local heads", alsoOurs.size],
    ["    also remote heads", alsoTheirs.size],
    ["    both", alsoOurs.intersection(alsoTheirs).size],
    ["  local heads", ours.size],
    ["    common", alsoOurs.size],
    ["    missing", ours.size - alsoOurs.size],
    ["  remote heads", theirs.size],
    ["    common", alsoTheirs.size],
    ["    unknown", theirs.size - alsoTheirs.size],
    ["local changesets", all.size],
    ...shape("common", common),
    ...shape("missing", missing),
    ...shape("first undecided set", undecided),
    ["    common", undecided.intersection(common).size],
    ["    missing", undecided.intersection(missing).size],
  ];
}

function formatRow([label, count]: Row): string {
  if (count === undefined) return `${label}:\n`;
  return `${`${label}:`.padEnd(LABEL_WIDTH)}${String(count).padStart(COUNT_WIDTH)}\n`;
}

function listNodes(nodes: Iterable<Node>): string {
  return Array.from(nodes, shortNode).sort().join(" ");
}

export default defineCommand({
  summary: "compare histories with a repository, and say what it took",
  synopsis: "[--rev REV] [OTHER]",
  options: {
    old: { type: "flag", help: "walk the other history, as for servers without getbundle" },
    nonheads: { type: "flag", help: "with --old, keep common changesets that are not heads" },
    rev: { type: "list", value: "REV", help: "consider only this and its ancestors" },
    ...REMOTE_OPTIONS,
  },
  arity: [0, 1],
  run({ ui, repo, args: [other = "default"], options }) {
    const { location } = onePullPath("debugdiscovery", ui, other);
    using peer = openPeerOf(repo, location, options);
    ui.status(`comparing with ${hidePassword(location)}\n`);
    const effort: Effort = { roundTrips: 0, queries: new Map() };
    const localHeads = options.rev.length > 0
      ? nodesOf(repo, selectRevs(repo, options.rev))
      : undefined;
    const started = performance.now();
    const discover = options.old ? discoverByWalking : discoverBySampling;
    const incoming = discover(repo, peer, { localHeads, effort, force: true });
    const seconds = (performance.now() - started) / 1000;

    let common = knownRevs(repo, incoming.common);
    if (options.old && !options.nonheads) {
      ui.write(`unpruned common: ${listNodes(incoming.common)}\n`);
      common = independentHeads(repo, common);
    }
    const commonHeads = new Set(nodesOf(repo, common));
    const rows = [
      ...effortRows(effort, options.old ?? false),
      ...historyRows(repo, commonHeads, incoming),
    ];
    ui.write(`elapsed time:  ${seconds.toFixed(6)} seconds\n${rows.map(formatRow).join("")}`);
    ui.note(`common heads: ${listNodes(commonHeads)}\n`);
  },
});
