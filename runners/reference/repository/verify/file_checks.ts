import { type ByteString, compareBytes } from "../../formats/bytes.ts";
import { type Node, NULL_NODE, type Rev, shortNode } from "../../formats/node.ts";
import type { Repository } from "../repository.ts";
import { CensoredError } from "../revlog/errors.ts";
import type { Filelog } from "../revlog/filelog.ts";
import type { Findings, Place } from "./findings.ts";
import { checkDataLength, EntryChecker } from "./revlog_checks.ts";

/** What the changelog and the manifests say of one path. */
export interface FileClaims {
  readonly path: ByteString;
  readonly listedIn: ReadonlySet<Rev>;
  readonly nodes: ReadonlyMap<Node, Rev | undefined> | undefined;
}

/** Checks a filelog and takes its files off `unclaimed`. Returns the number of its revisions. */
export function checkFile(
  repo: Repository,
  findings: Findings,
  { path: name, listedIn, nodes }: FileClaims,
  unclaimed: Set<ByteString>,
): number {
  const [first] = listedIn;
  const whole: Place = { rev: first, name };
  const opens = () => repo.filelog(name).index;
  if (!findings.attempt(whole, (cause) => `broken revlog! (${cause})`, opens)) return 0;
  const filelog = repo.filelog(name);
  for (const file of filelog.files()) {
    if (unclaimed.delete(file)) continue;
    findings.warn(` warning: revlog '${file}' not in fncache!`);
    findings.fncacheIsIncomplete = true;
  }
  if (filelog.length === 0) findings.error({ rev: first }, `empty or missing ${name}`);
  checkDataLength(findings, filelog, whole);
  const unreadable = checkTexts(repo, findings, filelog);
  const entries = new EntryChecker(findings, filelog, name, repo.length);
  for (let rev = 0; rev < filelog.length; rev++) {
    const node = filelog.node(rev);
    const place = entries.check(rev, listedIn);
    if (nodes && !nodes.has(node)) findings.error(place, `${shortNode(node)} not in manifests`);
    if (unreadable.has(rev)) continue;
    const describe = (cause: ByteString) => `checking rename of ${shortNode(node)}: ${cause}`;
    findings.attempt(place, describe, () => checkCopy(repo, findings, filelog, rev, place));
  }
  const missing = [...nodes ?? []].filter(([node]) => !filelog.has(node))
    .sort(([a, aRev], [b, bRev]) => (aRev ?? -1) - (bRev ?? -1) || compareBytes(a, b));
  for (const [node, rev] of missing) {
    findings.error({ rev, name }, `manifest refers to unknown revision ${shortNode(node)}`);
  }
  const { length } = filelog;
  filelog.releaseMemory();
  return length;
}

/** Checks every text against its hash and size, and returns the revisions that cannot be read. */
function checkTexts(repo: Repository, findings: Findings, filelog: Filelog): Set<Rev> {
  const { config } = repo.ui;
  const skippedFlags = config.int("verify", "skipflags") ?? 0;
  const unreadable = new Set<Rev>();
  for (let rev = 0; rev < filelog.length; rev++) {
    const place = { rev: filelog.linkRev(rev), name: filelog.path };
    if (filelog.flags(rev) & skippedFlags) unreadable.add(rev);
    else {
      const describe = (cause: ByteString) => `unpacking ${shortNode(filelog.node(rev))}: ${cause}`;
      const readable = findings.attempt(place, describe, () => {
        try {
          const [actual, expected] = [filelog.read(rev).length, filelog.rawSize(rev)];
          if (actual === expected) return;
          findings.error(place, `unpacked size is ${actual}, ${expected} expected`);
        } catch (error) {
          if (!(error instanceof CensoredError)) throw error;
          if (config.get("censor", "policy") !== "ignore") {
            findings.error(place, "censored file data");
          }
        }
      });
      if (!readable) unreadable.add(rev);
    }
  }
  return unreadable;
}

function checkCopy(
  repo: Repository,
  findings: Findings,
  filelog: Filelog,
  rev: Rev,
  place: Place,
): void {
  const copy = filelog.copySource(rev);
  if (copy === undefined) return;
  if (repo.ui.verbose && place.rev !== undefined) {
    const changeset = repo.changeset(place.rev);
    if (!changeset.parents().some((parent) => parent.has(copy.path))) {
      findings.warn(
        `warning: copy source of '${filelog.path}' not in parents of ${changeset.short}`,
      );
    }
  }
  const source = repo.filelog(copy.path);
  const label = `${copy.path}:${shortNode(copy.node)}`;
  if (source.length === 0) findings.error(place, `empty or missing copy source revlog ${label}`);
  else if (copy.node !== NULL_NODE) source.rev(copy.node);
  else {repo.ui.note(
      `warning: ${filelog.path}@${place.rev}: copy source revision is nullid ${label}\n`,
    );}
}
