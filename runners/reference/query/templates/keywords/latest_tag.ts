import type { ByteString } from "../../../formats/bytes.ts";
import { NULL_REV, type Rev, WORKING_REV } from "../../../formats/node.ts";
import { missingRevs } from "../../../repository/dag.ts";
import type { Snapshot } from "../../../repository/snapshot.ts";
import { stringMatcher } from "../../../text/regexp.ts";
import { snapshotAt } from "../../display/facts.ts";
import type { Scope } from "../scope.ts";
import type { Value } from "../values.ts";
import { nameList } from "./styled_list.ts";

/** The global tags of the nearest tagged ancestor, and the longest path to it. */
export interface LatestTag {
  readonly names: readonly ByteString[];
  readonly rev: Rev;
  readonly time: number;
  readonly distance: number;
}

const UNTAGGED: LatestTag = { names: ["null"], rev: NULL_REV, time: 0, distance: 0 };

/** The number of ancestors of a changeset, itself included, that the tagged revision lacks. */
export function changesSince(changeset: Snapshot, tagged: Rev): number {
  const uncommitted = changeset.rev === WORKING_REV;
  const heads = (uncommitted ? changeset.parents() : [changeset]).map(({ rev }) => rev);
  const real = (rev: Rev): boolean => rev !== NULL_REV;
  const missing = missingRevs(changeset.repo.changelog, [tagged].filter(real), heads.filter(real));
  return missing.length + Number(uncommitted);
}

export function latestTag(changeset: Snapshot, scope: Scope, pattern?: ByteString): LatestTag {
  const key = pattern === undefined ? "latesttag" : `latesttag ${pattern}`;
  const known = scope.templates.cached(key, () => taggedRevisions(changeset, pattern));
  const { repo } = changeset;
  for (const pending = [changeset.rev]; pending.length > 0;) {
    const rev = pending.at(-1)!;
    if (known.has(rev)) {
      pending.pop();
      continue;
    }
    const parents = rev === WORKING_REV
      ? changeset.parents().map((parent) => parent.rev)
      : repo.changelog.parentRevs(rev);
    const unknown = parents.filter((parent) => !known.has(parent));
    pending.push(...unknown);
    if (unknown.length > 0) continue;
    const [first = UNTAGGED, second] = parents.map((parent) => known.get(parent)!);
    const chosen = second ? nearer(snapshotAt(repo, rev), first, second) : first;
    known.set(rev, { ...chosen, distance: chosen.distance + 1 });
  }
  return known.get(changeset.rev)!;
}

function taggedRevisions({ repo }: Snapshot, pattern?: ByteString): Map<Rev, LatestTag> {
  const matcher = pattern === undefined ? undefined : stringMatcher(pattern);
  const tagged = new Map([[NULL_REV, UNTAGGED]]);
  for (const [name, node] of repo.tags.all()) {
    if (
      repo.tags.type(name) !== "global" ||
      matcher?.matches(repo.ui.encoding.toLocal(name)) === false
    ) continue;
    const { rev, date } = repo.changeset(node);
    const names = [...tagged.get(rev)?.names ?? [], name].sort();
    if (rev !== NULL_REV) tagged.set(rev, { names, rev, time: date.time, distance: 0 });
  }
  return tagged;
}

/** At a merge, the tag with fewer changes since wins, and then the newer one. */
function nearer(merge: Snapshot, first: LatestTag, second: LatestTag): LatestTag {
  const advantage = first.rev === second.rev
    ? second.distance - first.distance
    : changesSince(merge, first.rev) - changesSince(merge, second.rev) || second.time - first.time;
  return advantage > 0 ? second : first;
}

export function latestTagList(changeset: Snapshot, scope: Scope, pattern?: ByteString): Value {
  const { names, rev, distance } = latestTag(changeset, scope, pattern);
  const changes = (inner: Scope): number => changesSince(inner.requireChangeset(), rev);
  return nameList(scope, names, {
    name: "latesttag",
    separator: ":",
    bind: (tag) => ({ fields: { tag, latesttag: tag, distance, changes } }),
  });
}
