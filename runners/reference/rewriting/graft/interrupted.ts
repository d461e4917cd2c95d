/** The two ways of giving up a graft that a conflict has stopped. */
import { Abort } from "../../formats/errors.ts";
import { decodeGraftState, type GraftState } from "../../formats/graft_state.ts";
import { updateTo } from "../../operations/update/checkout.ts";
import type { Changeset } from "../../repository/changeset.ts";
import { descendants } from "../../repository/dag.ts";
import { PUBLIC } from "../../repository/phases.ts";
import type { Repository } from "../../repository/repository.ts";
import { GRAFT_STATE_FILE } from "../../repository/unfinished.ts";
import { workingCopy } from "../../repository/working/working_copy.ts";
import { strip } from "../strip.ts";

export function readGraftState(repo: Repository): GraftState | undefined {
  const bytes = repo.hg.read(GRAFT_STATE_FILE);
  return bytes && decodeGraftState(bytes);
}

function conclude(repo: Repository, message: string): void {
  repo.hg.remove(GRAFT_STATE_FILE);
  repo.ui.status(`${message}\nworking directory is now at ${workingCopy(repo).p1().short}\n`);
}

/** Keeps the changesets made so far. */
export function stopGraft(repo: Repository): void {
  if (!repo.hg.exists(GRAFT_STATE_FILE)) {
    throw new Abort("no interrupted graft found", { kind: "state" });
  }
  updateTo(repo, workingCopy(repo).p1().rev, { clean: true, stats: "never" });
  conclude(repo, "stopped the interrupted graft");
}

function canStrip(repo: Repository, created: readonly Changeset[]): boolean {
  const published = created.filter(({ phase }) => phase === PUBLIC).map(({ short }) => short);
  const builtOn =
    descendants(repo.changelog, created.map(({ rev }) => rev)).length > created.length;
  if (published.length > 0) {
    repo.ui.warn(`cannot clean up public changesets ${published.join(", ")}\n`);
  }
  if (builtOn) repo.ui.warn("new changesets detected on destination branch, can't strip\n");
  return published.length === 0 && !builtOn;
}

/** Strips the changesets made so far, unless they have been published or built upon. */
export function abortGraft(repo: Repository): void {
  const state = readGraftState(repo);
  if (!state) throw new Abort("no interrupted graft to abort", { kind: "state" });
  if (!state.created) throw new Abort("cannot abort using an old graftstate");
  const created = state.created.map((node) => repo.changeset(node));
  const stripping = created.length > 0 && canStrip(repo, created);
  const start = stripping ? created[0].p1() : workingCopy(repo).p1();
  updateTo(repo, start.rev, { clean: true, stats: "never" });
  if (stripping) strip(repo, state.created, { backup: false });
  conclude(repo, "graft aborted");
}
