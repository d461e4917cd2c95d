/**
 * Removes changesets. A revlog can only be cut at its end, so whatever was added after the first
 * of them and has to stay is bundled, cut off with them and applied again.
 */
import { applyBundle } from "../exchange/bundle/apply.ts";
import { openBundleFile } from "../exchange/bundle/files.ts";
import { nodesOf } from "../exchange/graph.ts";
import type { ByteString } from "../formats/bytes.ts";
import { Abort } from "../formats/errors.ts";
import { type Node, NULL_NODE, type Rev, shortNode } from "../formats/node.ts";
import { descendants, headsOf } from "../repository/dag.ts";
import { pendingHisteditNodes } from "../repository/histedit_state.ts";
import { discardJournal } from "../repository/journal.ts";
import type { Repository } from "../repository/repository.ts";
import type { Revlog } from "../repository/revlog/revlog.ts";
import { removeFile } from "../system/files.ts";
import { writeBackupBundle } from "./backup_bundle.ts";

export interface StripOptions {
  /** Whether the stripped changesets are saved in a bundle; true if left out. */
  readonly backup?: boolean;
  /** The end of that bundle's name. */
  readonly topic?: ByteString;
}

interface StripPlan {
  readonly firstRev: Rev;
  readonly doomed: ReadonlySet<Rev>;
  readonly revlogs: readonly Revlog[];
  /** The changesets that stay, but lose a revision of some revlog in the cut. */
  readonly displaced: ReadonlySet<Rev>;
}

function planStrip(repo: Repository, revs: readonly Rev[]): StripPlan {
  const { changelog } = repo;
  const doomed = new Set(descendants(changelog, revs));
  const firstRev = revs.reduce((a, b) => Math.min(a, b));
  const paths = new Set<ByteString>();
  const displaced = new Set<Rev>();
  for (let rev = firstRev; rev < changelog.length; rev++) {
    for (const path of changelog.record(rev).files) paths.add(path);
    if (!doomed.has(rev)) displaced.add(rev);
  }
  const dependents = [
    repo.manifestLog,
    ...repo.manifestLog.directoryLogs(),
    ...[...paths].sort().map((path) => repo.filelog(path)),
  ];
  for (const revlog of dependents) {
    for (const rev of revlog.stripPoint(firstRev).brokenLinkRevs) displaced.add(rev);
  }
  return { firstRev, doomed, revlogs: [changelog, ...dependents], displaced };
}

/** Bookmarks on stripped changesets go to the newest parent that stays. */
function bookmarkMoves(repo: Repository, doomed: ReadonlySet<Rev>): [ByteString, Node][] {
  const { changelog } = repo;
  const parents = [...doomed].flatMap((rev) => changelog.parentRevs(rev));
  const refuge = parents.filter((rev) => !doomed.has(rev)).sort((a, b) => a - b).at(-1);
  const [working] = repo.workingParents();
  const fallback = doomed.has(changelog.findRev(working) ?? -1) ? NULL_NODE : working;
  const target = refuge === undefined ? fallback : changelog.node(refuge);
  return [...repo.bookmarks.entries()]
    .filter(([, node]) => doomed.has(changelog.rev(node)))
    .map(([name]) => [name, target]);
}

function refuseHisteditNodes(
  repo: Repository,
  asked: readonly Node[],
  doomed: ReadonlySet<Rev>,
): void {
  const needed = pendingHisteditNodes(repo).filter((node) => doomed.has(repo.findRev(node) ?? -1));
  if (needed.length === 0) return;
  const direct = needed.filter((node) => asked.includes(node));
  const names = (direct.length > 0 ? direct : needed).map(shortNode).join(", ");
  throw new Abort(`histedit in progress, can't strip ${names}`);
}

function restoreDisplaced(repo: Repository, path: ByteString): void {
  const { ui } = repo;
  ui.note("adding branch\n");
  using bundle = openBundleFile(ui, path);
  const apply = (): void =>
    repo.transact("strip", (tr) => {
      applyBundle(repo, bundle, { transaction: () => tr, source: "strip", url: `bundle:${path}` });
    });
  if (ui.verbose) apply();
  else ui.capture(apply);
}

function explainFailure(repo: Repository, backup?: ByteString, displaced?: ByteString): void {
  const { ui } = repo;
  if (backup) ui.warn(`strip failed, backup bundle stored in '${backup}'\n`);
  if (!displaced) return;
  ui.warn(`strip failed, unrecovered changes stored in '${displaced}'\n`);
  ui.warn(`(fix the problem, then recover the changesets with "hg unbundle '${displaced}'")\n`);
}

/**
 * Strips `nodes` and their descendants, and returns the path of the backup, if one was made. The
 * working copy is left alone. No transaction may be open.
 */
export function strip(
  view: Repository,
  nodes: readonly Node[],
  { backup = true, topic = "backup" }: StripOptions = {},
): ByteString | undefined {
  const repo = view.unfiltered();
  if (repo.currentTransaction) throw new Error("cannot strip from inside a transaction");
  if (nodes.includes(NULL_NODE)) throw new Abort("cannot strip the null revision");
  if (nodes.length === 0) return undefined;
  using _lock = repo.lock();
  const { changelog } = repo;
  const plan = planStrip(repo, nodes.map((node) => changelog.rev(node)));
  refuseHisteditNodes(repo, nodes, plan.doomed);
  const moves = bookmarkMoves(repo, plan.doomed);
  const save = (revs: ReadonlySet<Rev>, topic: ByteString, compress: boolean): ByteString => {
    const heads = nodesOf(repo, headsOf(changelog, revs));
    const roots = nodesOf(repo, [...revs]);
    return writeBackupBundle(repo, { roots, heads, node: nodes.at(-1)!, topic, compress });
  };
  const backupPath = backup ? save(plan.doomed, topic, true) : undefined;
  if (backupPath) repo.ui.status(`saved backup bundle to ${backupPath}\n`);
  const displacedPath = plan.displaced.size > 0 ? save(plan.displaced, "temp", false) : undefined;
  try {
    repo.transact("strip", (tr) => {
      tr.strip(plan.revlogs, plan.firstRev);
      repo.phases.forgetStripped(tr);
    });
    if (displacedPath) restoreDisplaced(repo, displacedPath);
    repo.transact("repair", (tr) => repo.bookmarks.apply(tr, moves));
    // The sizes that a rollback would restore are those of another history.
    discardJournal(repo, "undo");
  } catch (error) {
    explainFailure(repo, backupPath, displacedPath);
    throw error;
  }
  if (displacedPath) removeFile(displacedPath);
  return backupPath;
}
