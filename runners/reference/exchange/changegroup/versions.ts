import type { ChangegroupVersion } from "../../formats/changegroup.ts";
import type { Repository } from "../../repository/repository.ts";

/** The versions that the repository offers to read, oldest first. */
export function readableVersions(
  { ui: { config }, manifestLog }: Repository,
): ChangegroupVersion[] {
  const wantsThird = manifestLog.isTree || config.bool("experimental", "changegroup3") ||
    config.bool("experimental", "treemanifest");
  return wantsThird ? ["01", "02", "03"] : ["01", "02"];
}

/** The versions that can hold the repository's history, oldest first. */
export function writableVersions(repo: Repository): ChangegroupVersion[] {
  return repo.manifestLog.isTree ? ["03"] : readableVersions(repo);
}
