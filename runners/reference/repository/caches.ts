import type { Repository } from "./repository.ts";

/**
 * Mercurial trusts these caches while the tip they name keeps its number, which can also happen
 * after history below it was replaced. Appending never makes them wrong; removing revisions can.
 */
export function discardBranchAndTagCaches(repo: Repository): void {
  for (const { name } of repo.shared.list("cache")) {
    if (/^(branch2|tags2)/.test(name)) repo.shared.remove(`cache/${name}`);
  }
}
