/** Checks of the changelog, and of what it claims against what the manifests do. */
import type { ByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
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
      // An array that is pushed to takes room for many, and nearly all of these have one.
      if (manifests.has(manifest)) manifests.get(manifest)!.push(rev);
      else if (manifest !== NULL_NODE) manifests.set(manifest, [rev]);
      for (const path of paths) {
        files.getOrInsertComputed(singleSlashes(path), () => new Set()).add(rev);
      }
    }) && allReadable;
  }
  return { manifests, files, allReadable };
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
    const rev = firstLink(repo, name, stored.get(name)!.keys());
    findings.error({ rev, name }, "in manifest but not in changeset");
  }
}

/** The first changeset that the filelog links one of these revisions to, if it has them all. */
function firstLink(repo: Repository, path: ByteString, nodes: Iterable<Node>): Rev | undefined {
  try {
    const filelog = repo.filelog(path);
    const links = Array.from(nodes, (node) => filelog.linkRev(filelog.rev(node)));
    return links.reduce((a, b) => Math.min(a, b));
  } catch (error) {
    // The checks of the files report what is wrong with it.
    if (!(error instanceof Abort)) throw error;
  }
}
