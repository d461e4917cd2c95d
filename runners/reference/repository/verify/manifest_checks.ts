import type { ByteString } from "../../formats/bytes.ts";
import { type Node, NULL_REV, type Rev, shortNode } from "../../formats/node.ts";
import { treeEntriesInDelta } from "../../formats/tree_manifest.ts";
import type { Repository } from "../repository.ts";
import type { DirectoryLog } from "../revlog/manifest_log.ts";
import type { Findings } from "./findings.ts";
import { type ChangelogClaims, type ManifestClaims, singleSlashes } from "./history_checks.ts";
import { checkDataLength, EntryChecker } from "./revlog_checks.ts";

/** The revisions of a directory that the level above has, each with the changesets that do. */
type Wanted = Map<Node, Rev[]>;

interface ManifestCheck {
  readonly repo: Repository;
  readonly findings: Findings;
  readonly full: boolean;
  readonly files: ManifestClaims;
  readonly directories: Map<ByteString, Wanted>;
}

/** Reads only each manifest's delta, unless `full` asks for its whole text and hash as well. */
export function checkManifests(
  repo: Repository,
  findings: Findings,
  claims: ChangelogClaims,
  full: boolean,
): ManifestClaims {
  const { manifestLog } = repo;
  const check: ManifestCheck = { repo, findings, full, files: new Map(), directories: new Map() };
  if (manifestLog.length > 0) checkDirectory(check, manifestLog, claims.manifests);
  else if (claims.manifests.size > 0 || !claims.allReadable) {
    findings.error({ rev: 0 }, "empty or missing manifest");
  }
  if (check.directories.size === 0) return check.files;
  repo.ui.status("checking directory manifests\n");
  const unclaimed = new Set(
    repo.store.dataFiles().filter(({ name, size }) => size > 0 && name.startsWith("meta/"))
      .map(({ name }) => name),
  );
  for (const [name, wanted] of check.directories) {
    findings.attempt({ name }, (cause) => `broken revlog! (${cause})`, () => {
      const log = manifestLog.directoryLog(name);
      for (const file of log.files()) unclaimed.delete(file);
      if (log.length === 0) findings.error({ rev: 0 }, `empty or missing ${name}`);
      checkDirectory(check, log, wanted);
      log.releaseMemory();
    });
  }
  for (const name of unclaimed) findings.warn(`warning: orphan data file '${name}'`);
  return check.files;
}

function checkDirectory(check: ManifestCheck, log: DirectoryLog, wanted: Wanted): void {
  const { findings, repo } = check;
  const name = log.directory || "manifest";
  const above = log.directory ? "parent-directory manifest" : "changeset";
  checkDataLength(findings, log, { name });
  const entries = new EntryChecker(findings, log, name, repo.length);
  for (let rev = 0; rev < log.length; rev++) {
    const node = log.node(rev);
    const short = shortNode(node);
    const place = entries.check(rev, wanted.get(node) ?? []);
    if (!wanted.delete(node)) {
      findings.error(place, `${short} not in ${log.directory ? above : "changesets"}`);
    }
    const gather = () => gatherEntries(check, log, rev, place.rev);
    findings.attempt(place, (cause) => `reading delta ${short}: ${cause}`, gather);
    if (!check.full) continue;
    findings.attempt(
      place,
      (cause) => `reading full manifest ${short}: ${cause}`,
      () => log.read(rev),
    );
  }
  const unfound = [...wanted].flatMap(([node, revs]) => revs.map((rev) => ({ rev, node })));
  for (const { rev, node } of unfound.sort((a, b) => a.rev - b.rev)) {
    findings.error({ rev, name }, `${above} refers to unknown revision ${shortNode(node)}`);
  }
}

/**
 * A directory's revision must be linked to a changeset that has it, which takes the whole text of
 * each revision above it; for files, what a delta adds is enough. A text that is stored whole is
 * checked against its node.
 */
function gatherEntries(
  check: ManifestCheck,
  log: DirectoryLog,
  rev: Rev,
  link: Rev | undefined,
): void {
  const base = log.deltaParent(rev);
  const entries = check.repo.manifestLog.isTree || base === NULL_REV
    ? log.entries(log.node(rev))
    : treeEntriesInDelta(log.delta(base, rev));
  for (const { name, node, flag } of entries) {
    const path = singleSlashes(log.directory + name);
    if (flag !== "t") {
      check.files.getOrInsertComputed(path, () => new Map()).getOrInsert(node, link);
    } else {
      const links = check.directories.getOrInsertComputed(`${path}/`, () => new Map()).getOrInsert(
        node,
        [],
      );
      if (link !== undefined) links.push(link);
    }
  }
}
