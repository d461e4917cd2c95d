import { LockError } from "../lock_file.ts";
import type { Repository } from "../repository.ts";
import { TRACKED_HINT } from "../requirements.ts";
import { switchRequirement } from "./working_format.ts";

const FEATURES = [
  { name: "dirstate-v2", requirement: "dirstate-v2", setting: "use-dirstate-v2", standard: false },
  { name: "share-safe", requirement: "share-safe", setting: "use-share-safe", standard: true },
  {
    name: "tracked-hint",
    requirement: TRACKED_HINT,
    setting: "use-dirstate-tracked-hint",
    standard: false,
  },
] as const;

/** Makes the quick format changes that the configuration asks for on opening, unless locked out. */
export function upgradeAutomatically(repo: Repository): void {
  const { ui, requirements } = repo;
  for (const { name, requirement, setting, standard } of FEATURES) {
    const key = `${setting}.automatic-upgrade-of-mismatching-repositories`;
    if (!ui.config.bool("format", key)) continue;
    const wanted = ui.config.bool("format", setting, standard);
    if (wanted === requirements.has(requirement)) continue;
    const ownsStore = requirements.has("store") && repo.shared.path === repo.hg.path;
    if (name === "share-safe" && !ownsStore) continue;
    try {
      using _workingLock = repo.workingLock(false);
      using _lock = repo.lock(false);
      if (!ui.quiet && !ui.config.bool("format", `${key}:quiet`)) {
        const change = wanted ? "upgrading repository to" : "downgrading repository from";
        ui.warn(`automatically ${change} the \`${name}\` feature\n`);
        ui.warn(`(see \`hg help config.format.${setting}\` for details)\n`);
      }
      switchRequirement(repo, requirement, wanted);
    } catch (error) {
      if (!(error instanceof LockError)) throw error;
    }
  }
}
