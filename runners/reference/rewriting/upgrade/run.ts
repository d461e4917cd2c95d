/** Carries out an upgrade. The repository's own store is only read until the new one is complete. */
import type { ByteString } from "../../formats/bytes.ts";
import { Directory } from "../../repository/directory.ts";
import { discardJournal, Journal, refuseAbandonedJournal } from "../../repository/journal.ts";
import { takeLockFile } from "../../repository/lock_file.ts";
import type { Repository } from "../../repository/repository.ts";
import { storeEncoding, writeRequirements } from "../../repository/requirements.ts";
import { SavedState } from "../../repository/saved_state.ts";
import { Store } from "../../repository/store.ts";
import {
  backupName,
  completeSwap,
  decideSwap,
  stagingName,
} from "../../repository/upgrade/swap.ts";
import { switchRequirement } from "../../repository/upgrade/working_format.ts";
import { randomSuffix, removeTree } from "../../system/files.ts";
import { Migration } from "./migrate.ts";
import type { UpgradePlan } from "./plan.ts";

/** What is said on adding and on removing each variant of the working directory. */
const WORKING_STEPS: Readonly<Record<string, readonly [string, string]>> = {
  "dirstate-v2": ["upgrading to dirstate-v2 from v1", "downgrading from dirstate-v2 to v1"],
  "tracked-hint": ["create dirstate-tracked-hint file", "remove dirstate-tracked-hint file"],
};

/** Copies files of `.hg` to the backup directory of `id`, and returns its path. */
function backUp({ hg }: Repository, id: string, names: readonly ByteString[]): ByteString {
  for (const name of names) {
    const content = hg.read(name);
    if (content !== undefined) hg.overwrite(`${backupName(id)}/${name}`, content);
  }
  return hg.join(backupName(id));
}

function changeWorkingFormat(repo: Repository, plan: UpgradePlan, backup: boolean): void {
  for (const [name, [adding, removing]] of Object.entries(WORKING_STEPS)) {
    const variant = [...plan.added, ...plan.removed].find((each) => each.name === name);
    if (variant === undefined) continue;
    const wanted = plan.added.includes(variant);
    repo.ui.status(`${wanted ? adding : removing}\n`);
    if (backup && name === "dirstate-v2") {
      const path = backUp(repo, randomSuffix(), ["requires", "dirstate"]);
      repo.ui.status(`replaced files will be backed up at ${path}\n`);
    }
    switchRequirement(repo, variant.requirement!, wanted);
  }
}

function stageStore(repo: Repository, plan: UpgradePlan, id: string): void {
  const { mode } = repo.store;
  const hg = new Directory(repo.hg.join(`${stagingName(id)}/.hg`), mode);
  const store = new Store(hg.join("store"), storeEncoding(plan.after), mode);
  const migration = new Migration(repo, plan, store, new Journal({ hg, store }));
  // This lock moves with the store, and is then the one that `repo` releases.
  takeLockFile(repo.ui, store.join("lock"), `repository ${hg.path}`, false);
  migration.copyRevlogs();
  discardJournal({ hg, store }, "journal");
  migration.copyOtherFiles();
  writeRequirements({ hg, store, requirements: plan.after });
  repo.ui.status("data fully upgraded in a temporary repository\n");
}

function swapStore(repo: Repository, id: string, backupPath: ByteString | undefined): void {
  const { ui, hg } = repo;
  ui.status(
    "marking source repository as being upgraded; clients will be unable to read from repository\n",
  );
  ui.status("starting in-place swap of repository data\n");
  if (backupPath !== undefined) ui.status(`replaced files will be backed up at ${backupPath}\n`);
  ui.status("replacing store...\n");
  const started = performance.now();
  decideSwap(hg, id);
  completeSwap(hg, id);
  const seconds = ((performance.now() - started) / 1000).toFixed(1);
  // The upgrade is now the last transaction, and rolling it back changes nothing.
  new SavedState(repo, "upgrade").keepForRollback();
  new Journal(repo).commit();
  ui.status(`store replacement complete; repository was inconsistent for ${seconds}s\n`);
  ui.status("finalizing requirements file and making repository readable again\n");
}

function reportAftermath({ ui }: Repository, plan: UpgradePlan, backupPath?: ByteString): void {
  if (backupPath !== undefined && !ui.quiet) {
    ui.warn(
      `copy of old repository backed up at ${backupPath}\n` +
        "(delete it when 'hg verify' has passed; nothing else will)\n",
    );
  }
  if (plan.before.has("share-safe") === plan.after.has("share-safe")) return;
  const change = plan.after.has("share-safe") ? "now" : "no longer";
  ui.warn(`the repository is ${change} share-safe; existing shares have to be made again\n`);
}

export function runUpgrade(repo: Repository, plan: UpgradePlan, backup: boolean): void {
  const { ui, hg } = repo;
  ui.status("beginning upgrade...\n");
  using _workingLock = repo.workingLock();
  using _lock = repo.lock();
  refuseAbandonedJournal(repo.store);
  const id = randomSuffix();
  const staging = hg.join(stagingName(id));
  ui.status("repository locked and read-only\n");
  ui.status(`creating temporary repository to stage upgraded data: ${staging}\n`);
  ui.status("(it is safe to interrupt this process any time before data migration completes)\n");
  const replacesStore = plan.revlogs.size > 0 || plan.optimisations.length > 0;
  let backupPath: ByteString | undefined;
  try {
    changeWorkingFormat(repo, plan, backup);
    if (replacesStore) stageStore(repo, plan, id);
    if (replacesStore && backup) backupPath = backUp(repo, id, ["requires"]);
  } catch (error) {
    removeTree(staging);
    throw error;
  }
  // If the swap fails, the staged store has to stay: it may be the only one.
  if (replacesStore) swapStore(repo, id, backupPath);
  else if (plan.before.has("share-safe") !== plan.after.has("share-safe")) {
    ui.status("upgrading repository requirements\n");
    switchRequirement(repo, "share-safe", plan.after.has("share-safe"));
  }
  ui.status(`removing temporary repository ${staging}\n`);
  removeTree(staging);
  reportAftermath(repo, plan, backupPath);
}
