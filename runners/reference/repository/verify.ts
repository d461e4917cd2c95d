import { Abort } from "../formats/errors.ts";
import type { Repository } from "./repository.ts";
import { checkFile } from "./verify/file_checks.ts";
import { Findings } from "./verify/findings.ts";
import { checkChangelog, crossCheck, singleSlashes } from "./verify/history_checks.ts";
import { checkManifests } from "./verify/manifest_checks.ts";

/** Checks every revision and every reference between revlogs. Returns the number of errors. */
export function verifyRepository(repo: Repository, { full = false } = {}): number {
  const { ui, store } = repo;
  if (repo.inMemory) throw new Abort("cannot verify bundle or remote repos");
  return repo.withLock(() => {
    const findings = new Findings(ui);
    if (store.exists("journal")) ui.warn("abandoned transaction found - run hg recover\n");
    ui.note("repository uses revlog format 1\n");
    // An index that cannot be parsed leaves nothing to check against, and ends the command here.
    void [repo.changelog.index, repo.manifestLog.index];
    ui.status("checking changesets\n");
    const listed = checkChangelog(repo, findings);
    ui.status("checking manifests\n");
    const stored = checkManifests(repo, findings, listed, full);
    ui.status("crosschecking files in changesets and manifests\n");
    crossCheck(repo, findings, listed.files, stored);
    ui.status("checking files\n");
    const unclaimed = new Set(
      store.dataFiles().filter(({ name, size }) => size > 0 && name.startsWith("data/")).map((
        { name },
      ) => singleSlashes(name)),
    );
    const paths = [...new Set([...listed.files.keys(), ...stored.keys()])].sort();
    let revisions = 0;
    for (const path of paths) {
      const claims = {
        path,
        listedIn: listed.files.get(path) ?? new Set(),
        nodes: stored.get(path),
      };
      revisions += checkFile(repo, findings, claims, unclaimed);
    }
    for (const name of unclaimed) findings.warn(`warning: orphan data file '${name}'`);
    ui.status(
      `checked ${repo.length} changesets with ${revisions} changes to ${paths.length} files\n`,
    );
    findings.summarize();
    return findings.errors;
  });
}
