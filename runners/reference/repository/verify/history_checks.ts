/** Checks of the changelog and the manifests, which gather what they claim about the next level. */
import type { ByteString } from "../../formats/bytes.ts";
import { manifestEntriesInDelta } from "../../formats/manifest.ts";
import { type Node, NULL_NODE, type Rev, shortNode } from "../../formats/node.ts";
import type { Repository } from "../repository.ts";
import type { Findings } from "./findings.ts";
import { checkDataLength, EntryChecker } from "./revlog_checks.ts";

export interface ChangelogClaims {
  /** The changesets that have each manifest. */
  readonly manifests: Map<Node, Rev[]>;
  /** The changesets that list each path. */
  readonly files: Map<ByteString, Set<Rev>>;
  readonly allReadable: boolean;
}

/** For each path its revisions, each with the first changeset that has it, if that is known. */
export type ManifestClaims = Map<ByteString, Map<Node, Rev | undefined>>;

/** Old converters wrote doubled slashes, which name the same file. */
export function singleSlashes(path: ByteString): ByteString {
  return path.includes("//") ? path.replace(/\/+/g, "/") : path;
}

export function checkChangelog(repo: Repository, findings: Findings): ChangelogClaims {
  const { changelog } = repo;
  const manifests = new Map<Node, Rev[]>();
  const files = new Map<ByteString, Set<Rev>>();
  let allReadable = true;
  if (changelog.length === 0 && repo.manifestLog.length > 0) {
    findings.error({ rev: 0 }, "empty or missing changelog");
  }
  checkDataLength(findings, changelog, { name: "changelog" });
  const entries = new EntryChecker(findings, changelog, "changelog", changelog.length);
  for (let rev = 0; rev < changelog.length; rev++) {
    entries.check(rev, [rev]);
    const describe = (cause: ByteString) =>
      `unpacking changeset ${shortNode(changelog.node(rev))}: ${cause}`;
    allReadable = findings.attempt({ rev }, describe, () => {
      const { manifest, files: paths } = changelog.record(rev);
      if (manifest !== NULL_NODE) manifests.getOrInsert(manifest, []).push(rev);
      for (const path of paths) {
        files.getOrInsertComputed(singleSlashes(path), () => new Set()).add(rev);
      }
    }) && allReadable;
  }
  return { manifests, files, allReadable };
}

/** Reads only each manifest's delta, unless `full` asks for its whole text and hash as well. */
export function checkManifests(
  repo: Repository,
  findings: Findings,
  claims: ChangelogClaims,
  full: boolean,
): ManifestClaims {
  const { manifestLog } = repo;
  const name = "manifest";
  const files: ManifestClaims = new Map();
  if (manifestLog.length === 0 && (claims.manifests.size > 0 || !claims.allReadable)) {
    findings.error({ rev: 0 }, "empty or missing manifest");
  }
  checkDataLength(findings, manifestLog, { name });
  const entries = new EntryChecker(findings, manifestLog, name, repo.length);
  for (let rev = 0; rev < manifestLog.length; rev++) {
    const node = manifestLog.node(rev);
    const place = entries.check(rev, claims.manifests.get(node) ?? []);
    if (!claims.manifests.delete(node)) {
      findings.error(place, `${shortNode(node)} not in changesets`);
    }
    findings.attempt(place, (cause) => `reading delta ${shortNode(node)}: ${cause}`, () => {
      const delta = manifestLog.delta(manifestLog.deltaParent(rev), rev);
      for (const [path, entry] of manifestEntriesInDelta(delta)) {
        files.getOrInsertComputed(singleSlashes(path), () => new Map()).getOrInsert(
          entry.node,
          place.rev,
        );
      }
    });
    const describe = (cause: ByteString) => `reading full manifest ${shortNode(node)}: ${cause}`;
    if (full) findings.attempt(place, describe, () => manifestLog.read(rev));
  }
  const unfound = [...claims.manifests].flatMap(([node, revs]) =>
    revs.map((rev) => ({ rev, node }))
  );
  for (const { rev, node } of manifestLog.length > 0 ? unfound.sort((a, b) => a.rev - b.rev) : []) {
    findings.error({ rev, name }, `changeset refers to unknown revision ${shortNode(node)}`);
  }
  return files;
}

/** Each path that a changeset lists is in some manifest, and the other way round. */
export function crossCheck(
  repo: Repository,
  findings: Findings,
  listed: ChangelogClaims["files"],
  stored: ManifestClaims,
): void {
  const only = (these: Map<ByteString, unknown>, those: Map<ByteString, unknown>) =>
    [...these.keys()].filter((path) => !those.has(path)).sort();
  for (const name of repo.manifestLog.length > 0 ? only(listed, stored) : []) {
    const [rev] = listed.get(name)!;
    findings.error({ rev, name }, "in changeset but not in manifest");
  }
  for (const name of repo.length > 0 ? only(stored, listed) : []) {
    const [rev] = stored.get(name)!.values();
    findings.error({ rev, name }, "in manifest but not in changeset");
  }
}
