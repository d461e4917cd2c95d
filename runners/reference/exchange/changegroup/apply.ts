import type { ByteString } from "../../formats/bytes.ts";
import type { ChangegroupReader } from "../../formats/changegroup.ts";
import type { Rev } from "../../formats/node.ts";
import { hasHook } from "../../repository/hooks.ts";
import { DRAFT, type Phase, PUBLIC } from "../../repository/phases.ts";
import type { Repository } from "../../repository/repository.ts";
import type { Transaction } from "../../repository/transaction.ts";
import { receiveRevisions } from "./receive.ts";
import { References } from "./references.ts";
import { summarizeOnClose } from "./summary.ts";

/** `source` and `url` count only if the transaction does not have them yet. */
export interface ChangegroupOrigin {
  readonly source: ByteString;
  readonly url: ByteString;
  /** The phase of the new changesets, unless they are pushed; draft if left out. */
  readonly targetPhase?: Phase;
}

/** New heads that close a branch do not count, and an empty repository has one head. */
function headsGained(repo: Repository, before: ReadonlySet<Rev>): number {
  const { changelog } = repo;
  const heads = changelog.headRevs();
  const closing = heads.filter((rev) => !before.has(rev) && changelog.branchInfo(rev).closed);
  return Math.max(heads.length, 1) - Math.max(before.size, 1) - closing.length;
}

/** Runs `pretxnchangegroup` now, and `changegroup` and `incoming` once the locks are free. */
function runArrivalHooks(repo: Repository, tr: Transaction, added: readonly Rev[]): void {
  const { changelog } = repo;
  const [node, last] = [changelog.node(added[0]), changelog.node(added.at(-1)!)];
  if (!tr.hookArgs.has("node")) tr.hookArgs.set("node", node).set("node_last", last);
  const args = { ...Object.fromEntries(tr.hookArgs), node, node_last: last };
  repo.hook("pretxnchangegroup", args, { throwOnFailure: true });
  const announce = (): void => {
    if (!changelog.has(node)) return;
    repo.hook("changegroup", args);
    if (!hasHook(repo.ui, "incoming")) return;
    const { node_last: _, ...single } = args;
    const nodes = added.filter((rev) => rev < changelog.length).map((rev) => changelog.node(rev));
    for (const node of nodes) repo.hook("incoming", { ...single, node });
  };
  const key = `changegroup-hooks-${String(added[0]).padStart(10, "0")}`;
  tr.afterClose(key, () => repo.afterUnlock(announce));
}

/** Returns 1 if the number of heads stays, 1 + n if it grows by n, and -1 - n if it shrinks. */
export function applyChangegroup(
  view: Repository,
  tr: Transaction,
  reader: ChangegroupReader,
  origin: ChangegroupOrigin,
): number {
  const repo = view.unfiltered();
  const { ui, changelog } = repo;
  const source = tr.hookArgs.get("source") ?? origin.source;
  tr.hookArgs.set("source", source).set("url", tr.hookArgs.get("url") ?? origin.url);
  repo.hook("prechangegroup", Object.fromEntries(tr.hookArgs), { throwOnFailure: true });

  const first = changelog.length;
  const headsBefore = new Set(changelog.headRevs());
  // Strip puts back what the repository held, even if that was damaged.
  const references = source === "strip" ? undefined : new References(repo);
  const received = receiveRevisions(repo, tr, reader, { ui, references });
  const added = Array.from({ length: changelog.length - first }, (_, index) => first + index);
  const heads = headsGained(repo, headsBefore);
  if (!ui.quiet) {
    const arrivals = summarizeOnClose(repo, tr);
    arrivals.changesets += added.length;
    arrivals.fileRevisions += received.newFileRevisions;
    arrivals.files += received.fileCount;
    arrivals.heads += heads;
  }

  const pushed = source === "push" || source === "serve";
  const phase = !pushed ? origin.targetPhase ?? DRAFT : repo.publishing ? PUBLIC : DRAFT;
  if (added.length > 0) {
    runArrivalHooks(repo, tr, added);
    repo.phases.registerNew(tr, phase, added);
  }
  if (pushed) repo.phases.advance(tr, phase, received.revs);
  ui.flush();
  return heads < 0 ? heads - 1 : heads + 1;
}
