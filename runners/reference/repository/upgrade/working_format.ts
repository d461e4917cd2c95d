/** The format changes that leave every revlog as it is. Each needs both locks. */
import type { ByteString } from "../../formats/bytes.ts";
import type { Repository } from "../repository.ts";
import { TRACKED_HINT, writeRequirements } from "../requirements.ts";
import { loadDirstate, prepareDirstate, readDirstateFile } from "../working/dirstate_files.ts";
import { renewTrackedHint, TRACKED_HINT_FILE } from "../working/tracked_hint.ts";

/** Adds or removes one of `dirstate-v2`, the tracked hint and `share-safe`. */
export function switchRequirement(repo: Repository, name: ByteString, wanted: boolean): void {
  if (wanted) repo.requirements.add(name);
  else repo.requirements.delete(name);
  if (name === "dirstate-v2") {
    // A dirstate is read by its content, so one that is ahead of `requires` does no harm.
    repo.hg.write("dirstate", prepareDirstate(repo, loadDirstate(repo, readDirstateFile(repo))));
  }
  if (name === TRACKED_HINT) renewTrackedHint(repo);
  writeRequirements(repo);
  if (name === TRACKED_HINT && !wanted) repo.hg.remove(TRACKED_HINT_FILE);
}
