/** Ends a history edit: bookmarks follow their changesets, and the old ones are stripped. */
import type { HisteditState } from "../../formats/histedit_state.ts";
import { type Node, type Rev, shortNode } from "../../formats/node.ts";
import { quoteBytes } from "../../formats/strings.ts";
import { updateTo } from "../../operations/update/checkout.ts";
import { divergentToDelete } from "../../repository/bookmark_moves.ts";
import type { BookmarkChange } from "../../repository/bookmarks.ts";
import { ancestors, descendants, rootsOf } from "../../repository/dag.ts";
import { clearHisteditState } from "../../repository/histedit_state.ts";
import type { Repository } from "../../repository/repository.ts";
import { strip } from "../strip.ts";
import { LAST_PLAN_FILE } from "./plan_text.ts";
import { duringStep } from "./run.ts";
import { type Succession, traceSuccession } from "./successors.ts";

/** Each changeset that goes, with those that take its place. */
export type NodeChanges = ReadonlyMap<Node, readonly Node[]>;

function inOrder(repo: Repository, nodes: Iterable<Node>): Node[] {
  const { changelog } = repo;
  return [...nodes].filter((node) => repo.hasNode(node))
    .sort((a, b) => changelog.rev(a) - changelog.rev(b));
}

/** The bookmarks of the old head stay at the head, whatever became of that changeset. */
function moveHeadBookmarks(
  repo: Repository,
  oldHead: Node,
  { successors, lasting }: Succession,
): void {
  const names = repo.bookmarks.namesAt(oldHead);
  const [firstGone] = inOrder(repo, successors.keys());
  if (names.length === 0 || firstGone === undefined) return;
  const head = inOrder(repo, lasting).at(-1) ?? repo.changeset(firstGone).p1().node;
  repo.transact("histedit", (tr) => repo.bookmarks.apply(tr, names.map((name) => [name, head])));
}

/** The newest successor, or for a dropped changeset its closest ancestor that stays. */
function heirOf(repo: Repository, old: Node, changes: NodeChanges): Node {
  let heir = repo.changeset(changes.get(old)!.at(-1) ?? old);
  while (changes.has(heir.node)) heir = heir.p1();
  return heir.node;
}

/** If the new history starts on another changeset than `old` did, that one. */
function newFooting(repo: Repository, old: Node, heir: Node, changes: NodeChanges): Node[] {
  const made = new Set([...changes.values()].flat());
  let footing = repo.changeset(heir);
  while (made.has(footing.node)) footing = footing.p1();
  return footing.node === heir || footing.node === repo.changeset(old).p1().node
    ? []
    : [footing.node];
}

function moveBookmarks(repo: Repository, changes: NodeChanges): void {
  const moves: BookmarkChange[] = [];
  for (const old of changes.keys()) {
    const names = repo.bookmarks.namesAt(old);
    if (names.length === 0) continue;
    const heir = heirOf(repo, old, changes);
    const footing = newFooting(repo, old, heir, changes);
    repo.ui.debug(
      `moving bookmarks [${names.map(quoteBytes).join(", ")}] from ${old} to ${heir}\n`,
    );
    for (const name of names) {
      moves.push([name, heir]);
      for (const settled of divergentToDelete(repo, footing, name)) moves.push([settled, null]);
    }
  }
  if (moves.length > 0) repo.transact("cleanup", (tr) => repo.bookmarks.apply(tr, moves));
}

/** A changeset on which something else has been committed meanwhile has to stay. */
function stripReplaced(repo: Repository, nodes: readonly Node[]): void {
  const { changelog } = repo;
  const revs = new Set(nodes.map((node) => changelog.rev(node)));
  const strangers = descendants(changelog, [...revs]).filter((rev) => !revs.has(rev));
  const needed = new Set<Rev>(ancestors(changelog, strangers)).intersection(revs);
  if (needed.size > 0) {
    const names = [...needed].map((rev) => shortNode(changelog.node(rev))).sort().join(", ");
    repo.ui.warn(`warning: orphaned descendants detected, not stripping ${names}\n`);
  }
  const roots = rootsOf(changelog, revs.difference(needed));
  strip(repo, roots.map((rev) => changelog.node(rev)), { topic: "histedit" });
}

function replaceChangesets(repo: Repository, state: HisteditState): NodeChanges {
  updateTo(repo, repo.changeset(state.parent).rev, { stats: "never" });
  const succession = traceSuccession(state.replacements);
  const changes = new Map<Node, Node[]>();
  for (const [old, next] of succession.successors) {
    const fate = next.length > 0 ? `replaced by ${next.map(shortNode).join(", ")}` : "dropped";
    repo.ui.debug(`histedit: ${shortNode(old)} is ${fate}\n`);
    // If a successor has been stripped meanwhile, the original is all that is left of the change.
    if (!state.keep && [old, ...next].every((node) => repo.hasNode(node))) {
      changes.set(old, inOrder(repo, next));
    }
  }
  for (const node of inOrder(repo, succession.temporary)) changes.set(node, []);
  if (!state.keep) moveHeadBookmarks(repo, state.originalHead, succession);
  moveBookmarks(repo, changes);
  stripReplaced(repo, [...changes.keys()]);
  return changes;
}

/** `state` has no rules left. The caller holds both locks. */
export function finishHistedit(repo: Repository, state: HisteditState): NodeChanges {
  const changes = duringStep(repo, state, () => replaceChangesets(repo, state));
  clearHisteditState(repo);
  // Rolling back one of the edit's transactions would leave half an edit.
  repo.store.remove("undo");
  repo.hg.remove(LAST_PLAN_FILE);
  return changes;
}
