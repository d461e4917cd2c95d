/** Which files of one snapshot are copies of files of another, across any number of changesets. */
import type { ByteString } from "../../formats/bytes.ts";
import { type Node, NULL_REV, shortNode, WORKING_REV } from "../../formats/node.ts";
import { Changeset } from "../../repository/changeset.ts";
import { type FileRevision, fileRevision } from "../../repository/file_revision.ts";
import type { Repository } from "../../repository/repository.ts";
import type { Snapshot } from "../../repository/snapshot.ts";
import { WorkingCopy } from "../../repository/working/working_copy.ts";
import { MATCH_ALL, type Matcher } from "../../text/patterns/matcher.ts";

/** From each destination to its source. */
export type Copies = Map<ByteString, ByteString>;

/** The changeset that a snapshot is, or stands on. */
function baseOf(snapshot: Snapshot): Changeset {
  return snapshot instanceof Changeset ? snapshot : snapshot.parents()[0];
}

/** A step of the search, for `devel.debug.copies`. */
function explain({ ui }: Repository, step: ByteString): void {
  if (ui.debugging && ui.config.bool("devel", "debug.copies")) ui.debug(`debug.copies: ${step}\n`);
}

function span(from: Snapshot, to: Snapshot): string {
  return `from ${shortNode(from.node)} to ${shortNode(to.node)}`;
}

function uncommittedCopies(snapshot: Snapshot, matcher: Matcher): Copies {
  const destinations = snapshot instanceof WorkingCopy
    ? [...snapshot.dirstate.copies.keys()].filter((path) => snapshot.dirstate.isTracked(path))
    : snapshot.files.filter((path) => snapshot.has(path));
  const copies: Copies = new Map();
  for (const path of destinations) {
    const source = matcher.matches(path) ? snapshot.copySource(path) : undefined;
    if (source !== undefined) copies.set(path, source);
  }
  return copies;
}

function isNewer(a: FileRevision, b: FileRevision): boolean {
  return a.linkRev === b.linkRev ? a.node > b.node : a.linkRev > b.linkRev;
}

/** The path of the newest ancestor of a file revision that one of `holders` has. */
function findOrigin(start: FileRevision, holders: readonly Snapshot[]): ByteString | undefined {
  const waiting = new Map<string, FileRevision>();
  const keyOf = (file: FileRevision): string => `${file.linkRev} ${file.node}`;
  for (let file = start;;) {
    for (const parent of file.parents()) waiting.set(keyOf(parent), parent);
    if (waiting.size === 0) return undefined;
    const newest = waiting.values().reduce((a, b) => isNewer(b, a) ? b : a);
    waiting.delete(keyOf(newest));
    const holds = (holder: Snapshot): boolean =>
      holder.has(newest.path) && holder.fileNode(newest.path) === newest.node;
    if (holders.some(holds)) return newest.path;
    file = newest;
  }
}

function* filesNewIn(to: Changeset, from: Changeset): Generator<[ByteString, Node]> {
  if (to.p1().rev === from.rev && to.p2().rev === NULL_REV) {
    for (const path of to.files) {
      if (to.has(path) && !from.has(path)) yield [path, to.fileNode(path)!];
    }
    return;
  }
  for (const [path, [before, after]] of from.manifest.diff(to.manifest)) {
    if (before === undefined && after !== undefined) yield [path, after.node];
  }
}

/** The copies of `first`, and those of `second` traced back through them. */
function chainCopies(first: Copies, second: Copies): Copies {
  const chained = new Map(first);
  for (const [path, source] of second) chained.set(path, first.get(source) ?? source);
  return chained;
}

/** Copies from an ancestor to a descendant. A trace also ends at a file that `other` has. */
function forwardCopies(from: Changeset, to: Snapshot, matcher: Matcher, other?: Snapshot): Copies {
  const holders = other ? [from, other] : [from];
  const copies: Copies = new Map();
  const { repo } = from;
  const sought = [...filesNewIn(baseOf(to), from)].filter(([path]) => matcher.matches(path));
  explain(repo, `   looking into rename ${span(from, baseOf(to))}`);
  explain(repo, `     missing files to search: ${sought.length}`);
  for (const [path, node] of sought) {
    explain(repo, `       tracing file: ${path}`);
    const started = performance.now();
    const origin = findOrigin(fileRevision(repo, path, node), holders);
    if (origin !== undefined) {
      copies.set(path, origin);
      explain(repo, `         rename of: ${origin}`);
    }
    explain(repo, `         time: ${((performance.now() - started) / 1000).toFixed(6)} seconds`);
  }
  return to instanceof Changeset ? copies : chainCopies(copies, uncommittedCopies(to, matcher));
}

/** The renames among `copies` that led to `result`, turned round. A plain copy has no reverse. */
function undoRenames(copies: Copies, result: Snapshot, matcher: Matcher): Copies {
  const undone: Copies = new Map();
  for (const path of [...copies.keys()].sort()) {
    const source = copies.get(path)!;
    if (matcher.matches(source) && !result.has(source)) undone.set(source, path);
  }
  return undone;
}

function traceCopies(repo: Repository, from: Snapshot, to: Snapshot, matcher: Matcher): Copies {
  const ancestor = baseOf(to).ancestor(baseOf(from));
  const mode = ancestor.rev === from.rev
    ? "forward"
    : ancestor.rev === to.rev
    ? "backward"
    : "combined";
  explain(repo, `search mode: ${mode}`);
  if (mode === "forward") return forwardCopies(ancestor, to, matcher);
  if (mode === "backward" && repo.ui.config.get("experimental", "copytrace") === "off") {
    return new Map();
  }
  const down = forwardCopies(ancestor, from, MATCH_ALL);
  if (mode === "backward") return undoRenames(down, from, matcher);
  const up = forwardCopies(ancestor, to, matcher, ancestor.rev === NULL_REV ? undefined : from);
  for (const [path, source] of down) {
    if (up.get(path) !== source) continue;
    // Both sides made this copy, so between them it is no change.
    down.delete(path);
    up.delete(path);
  }
  return chainCopies(undoRenames(down, from, matcher), up);
}

/** For each matching file of `to` that is a copy or rename of a file of `from`, that file. */
export function pathCopies(
  repo: Repository,
  from: Snapshot,
  to: Snapshot,
  matcher: Matcher = MATCH_ALL,
): Copies {
  explain(repo, `searching copies ${span(from, to)}`);
  const same = from === to || (from.rev === to.rev && from.rev !== WORKING_REV);
  if (same || from.rev === NULL_REV || to.rev === NULL_REV) return new Map();
  if (!(to instanceof Changeset) && baseOf(to).rev === from.rev) {
    return uncommittedCopies(to, matcher);
  }
  const copies = [...traceCopies(repo, from, to, matcher)];
  return new Map(
    copies.filter(([path, source]) => path !== source && from.has(source) && to.has(path)),
  );
}
