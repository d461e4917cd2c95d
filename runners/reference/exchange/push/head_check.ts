/** Refuses a push that would add a branch or a head to the peer. */
import { type ByteString, compareBytes } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import { type Node, type Rev, shortNode } from "../../formats/node.ts";
import { headsOf } from "../../repository/dag.ts";
import type { Repository } from "../../repository/repository.ts";
import { compareBookmarks, localBookmarks } from "../bookmarks/compare.ts";
import { independentHeads, isKnown, isOnlyNull, knownRevs, nodesOf } from "../graph.ts";
import type { PushPlan } from "./plan.ts";

const MAX_LISTED_HEADS = 4;
const SEE_HELP = "or see 'hg help push' for details about pushing new heads";

/** The heads of one branch on the peer; each list is sorted. */
interface BranchHeads {
  /** Undefined for the whole repository, when the peer does not tell its branches. */
  readonly branch: ByteString | undefined;
  readonly isNew: boolean;
  /** The heads before the push that we have too. */
  readonly before: readonly Node[];
  readonly after: readonly Node[];
  /** Whether there are heads that we lack, and those of them that the peer named. */
  readonly hasUnknown: boolean;
  readonly unknown: readonly Node[];
}

function namedBranchHeads({ repo, peer, outgoing }: PushPlan): BranchHeads[] {
  const remote = peer.branchMap();
  const pushed = Map.groupBy(
    knownRevs(repo, outgoing.missing),
    (rev) => repo.branches.branchOf(rev),
  );
  return [...pushed].sort(([a], [b]) => compareBytes(a, b)).map(([branch, revs]) => {
    const heads = remote.get(branch)?.toSorted();
    const before = heads?.filter((node) => isKnown(repo, node)) ?? [];
    const unknown = heads?.filter((node) => !isKnown(repo, node)) ?? [];
    const after: Rev[] = independentHeads(repo, [...knownRevs(repo, before), ...revs]);
    return {
      branch,
      isNew: heads === undefined,
      before,
      after: nodesOf(repo, after).sort(),
      hasUnknown: unknown.length > 0,
      unknown,
    };
  });
}

function topologicalHeads({ repo, incoming, outgoing }: PushPlan): BranchHeads {
  const before = incoming.remoteHeads.filter((node) => isKnown(repo, node)).sort();
  const after = headsOf(repo.changelog, knownRevs(repo, [...before, ...outgoing.missing]));
  return {
    branch: undefined,
    isNew: false,
    before,
    after: nodesOf(repo, after).sort(),
    hasUnknown: incoming.anyIncoming,
    unknown: [],
  };
}

function newBranchError(repo: Repository, names: readonly ByteString[]): Abort {
  const closed = names.filter((name) => repo.branches.isClosed(name)).length;
  return new Abort(
    `push creates new remote branches: ${repo.ui.encoding.toLocal(names.join(", "))}${
      closed ? ` (${closed} closed)` : ""
    }`,
    { kind: "state", hint: "use 'hg push --new-branch' to create new remote branches" },
  );
}

/** A new head is welcome if a bookmark moves forward to it, or is being exported with it. */
function bookmarkedHeads({ repo, peer, options }: PushPlan): Set<Node | undefined> {
  const requested = new Set(options.bookmarks?.map((name) => repo.bookmarks.expandName(name)));
  return new Set(
    compareBookmarks(repo, localBookmarks(repo), peer.listKeys("bookmarks"))
      .filter(({ name, relation }) =>
        relation === "advanced" || (relation === "added" && requested.has(name))
      )
      .map(({ sender }) => sender),
  );
}

function reportUnknownHeads({ ui }: Repository, { branch, unknown }: BranchHeads): void {
  if (branch === undefined) return ui.status("remote has heads that are not known locally\n");
  const listed = ui.verbose ? unknown : unknown.slice(0, MAX_LISTED_HEADS);
  const others = unknown.length - listed.length;
  const list = listed.map(shortNode).join(" ") + (others > 0 ? ` and ${others} others` : "");
  const name = ui.encoding.toLocal(branch);
  ui.status(`remote has heads on branch '${name}' that are not known locally: ${list}\n`);
}

function newHeadError(repo: Repository, heads: BranchHeads, first: Node): Abort {
  const { branch, isNew, hasUnknown } = heads;
  const [bookmark] = repo.bookmarks.namesAt(first);
  let message = `push creates new remote head ${shortNode(first)}`;
  if (isNew) message = `push creates new branch '${branch}' with multiple heads`;
  else if (branch !== undefined && branch !== "default") message += ` on branch '${branch}'`;
  else if (bookmark !== undefined) message += ` with bookmark '${bookmark}'`;
  const advice = hasUnknown ? "pull and merge" : "merge";
  return new Abort(repo.ui.encoding.toLocal(message), {
    kind: "state",
    hint: `${advice} ${SEE_HELP}`,
  });
}

function unwelcomeHeads(
  heads: BranchHeads,
  welcome: ReadonlySet<Node | undefined>,
): readonly Node[] {
  const { isNew, before, after } = heads;
  if (isNew) return after.length > 1 ? after : [];
  if (after.length <= before.length) return [];
  const old = new Set(before);
  return after.filter((node) => !old.has(node) && !welcome.has(node));
}

/** Returns the peer's heads that the push builds on, or undefined if the peer is empty. */
export function checkNewHeads(plan: PushPlan): Node[] | undefined {
  const { repo, peer, incoming, options } = plan;
  if (isOnlyNull(incoming.remoteHeads)) return undefined;
  const branches = peer.capabilities.has("branchmap")
    ? namedBranchHeads(plan)
    : [topologicalHeads(plan)];
  const created = branches.flatMap(({ branch, isNew }) => isNew ? [branch!] : []);
  if (created.length > 0 && !options.newBranch) throw newBranchError(repo, created);

  const welcome = bookmarkedHeads(plan);
  let refusal: Abort | undefined;
  for (const heads of branches) {
    if (heads.hasUnknown) reportUnknownHeads(repo, heads);
    const added = unwelcomeHeads(heads, welcome);
    if (added.length === 0) continue;
    refusal ??= newHeadError(repo, heads, added[0]);
    const place = heads.branch === undefined
      ? ""
      : ` on branch '${repo.ui.encoding.toLocal(heads.branch)}'`;
    repo.ui.note(
      `new remote heads${place}:\n${added.map((node) => ` ${shortNode(node)}\n`).join("")}`,
    );
  }
  if (refusal !== undefined) throw refusal;
  return branches.flatMap(({ before, after }) => {
    const surviving = new Set(after);
    return before.filter((node) => !surviving.has(node));
  }).sort();
}
