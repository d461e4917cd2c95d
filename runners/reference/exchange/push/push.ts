import { Abort } from "../../formats/errors.ts";
import { ancestors } from "../../repository/dag.ts";
import type { Lock } from "../../repository/lock.ts";
import { LockError } from "../../repository/lock_file.ts";
import { DRAFT, phaseName } from "../../repository/phases.ts";
import type { Repository } from "../../repository/repository.ts";
import { makeChangegroup } from "../changegroup/make.ts";
import { reportNothingOutgoing } from "../discovery/outgoing.ts";
import { knownRevs } from "../graph.ts";
import { LazyTransaction } from "../lazy_transaction.ts";
import { type Peer, usesBundle2 } from "../peer/peer.ts";
import { phaseMoves, readRemotePhases } from "../remote_phases.ts";
import { type Bundle2Outcome, pushAsBundle2 } from "./bundle2_push.ts";
import { checkNewHeads } from "./head_check.ts";
import { planPush, type PushOptions, type PushPlan } from "./plan.ts";
import { exportBookmarksByPushkey, publishByPushkey } from "./pushkey_steps.ts";

export interface PushResult {
  /** Undefined if there were no changesets to send, 0 if the peer refused them. */
  readonly changegroup: number | undefined;
  /** Whether a bookmark that was asked for could not be pushed. */
  readonly bookmarkRefused: boolean;
}

/** Applies `experimental.auto-publish`, which guards against publishing by accident. */
function confirmPublishing(repo: Repository, peer: Peer, { heads, publish }: PushOptions): void {
  const { ui } = repo;
  const policy = ui.config.get("experimental", "auto-publish") ?? "";
  if (publish || !["warn", "confirm", "abort"].includes(policy)) return;
  if (!peer.listKeys("phases").get("publishing")) return;
  const count = ancestors(repo.changelog, heads ? knownRevs(repo, heads) : repo.headRevs())
    .filter((rev) => repo.phases.phase(rev) === DRAFT).length;
  if (count === 0) return;
  if (policy === "warn") return ui.warn(`${count} changesets about to be published\n`);
  if (policy === "abort") {
    throw new Abort(`push would publish ${count} changesets`, {
      hint: "use --publish or adjust 'experimental.auto-publish' config",
    });
  }
  if (ui.choose(`push and publish ${count} changesets (yn)?`, "yn") === "n") {
    throw new Abort("user quit", { kind: "canceled" });
  }
}

function pushAsChangegroup(plan: PushPlan): Bundle2Outcome {
  const { repo, peer, outgoing, incoming, options } = plan;
  const outcome = { changegroup: undefined, sentPhases: false, sentBookmarks: false };
  if (outgoing.missing.length === 0) {
    reportNothingOutgoing(repo.ui, outgoing);
    return outcome;
  }
  if (!options.force) checkNewHeads(plan);
  const changegroup = peer.pushChangegroup(
    makeChangegroup(repo, outgoing, "01", "push"),
    options.force ? "force" : incoming.remoteHeads,
    `file:${repo.root}`,
  );
  return { ...outcome, changegroup };
}

/** Moves our phases up to the peer's, and the peer's up to ours if the bundle has not. */
function synchronizePhases(plan: PushPlan, outcome: Bundle2Outcome, local?: LazyTransaction): void {
  const { repo, peer } = plan;
  const accepted = Boolean(outcome.changegroup);
  const { sharedHeads, toPublish } = accepted ? plan.withChangesets : plan.withoutChangesets;
  const keys = peer.listKeys("phases");
  const remote = readRemotePhases(repo, keys, sharedHeads);
  for (const [phase, heads] of phaseMoves(remote, sharedHeads)) {
    if (local !== undefined) repo.phases.advance(local.get(), phase, heads);
    else if (heads.some((rev) => repo.phases.phase(rev) > phase)) {
      repo.ui.status(`cannot lock source repo, skipping local ${phaseName(phase)} phase update\n`);
    }
  }
  if (keys.size === 0 || (accepted && outcome.sentPhases)) return;
  const published = new Set(remote.publicHeads);
  publishByPushkey(plan, toPublish.filter((rev) => !published.has(rev)));
}

/** A repository that we may not write to can still be pushed from; its phases stay as they are. */
function tryLock(repo: Repository, acquire: () => Lock): Lock | undefined {
  try {
    return acquire();
  } catch (error) {
    if (!(error instanceof LockError) || error.holder !== undefined) throw error;
    repo.ui.debug(`cannot lock source repository: ${error.message}\n`);
    return undefined;
  }
}

export function push(repo: Repository, peer: Peer, options: PushOptions = {}): PushResult {
  if (!peer.canPush) throw new Abort("destination does not support push");
  if (!peer.capabilities.has("unbundle")) {
    throw new Abort("cannot push: destination does not support the unbundle wire protocol command");
  }
  const bundle2 = usesBundle2(repo.ui, peer);
  const pushback = bundle2 && repo.ui.config.bool("experimental", "bundle2.pushback", false);
  using _workingLock = pushback ? tryLock(repo, () => repo.workingLock()) : undefined;
  using lock = tryLock(repo, () => repo.lock());
  using transaction = lock && new LazyTransaction(repo, "push-response", peer.url);

  confirmPublishing(repo, peer, options);
  const plan = planPush(repo, peer, options);
  const outcome = bundle2
    ? pushAsBundle2(plan, pushback ? transaction?.get : undefined)
    : pushAsChangegroup(plan);
  synchronizePhases(plan, outcome, transaction);
  if (outcome.changegroup !== 0 && !outcome.sentBookmarks) exportBookmarksByPushkey(plan);
  transaction?.close();
  return { changegroup: outcome.changegroup, bookmarkRefused: plan.bookmarks.refused };
}
