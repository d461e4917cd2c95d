/** `followlines`: the history of a range of lines. */
import type { ByteString } from "../../../formats/bytes.ts";
import { lineOffsets } from "../../../formats/delta/lines.ts";
import { Abort, ParseError } from "../../../formats/errors.ts";
import type { Rev } from "../../../formats/node.ts";
import { fileRevision } from "../../../repository/file_revision.ts";
import type { Snapshot } from "../../../repository/snapshot.ts";
import { parseBoolean } from "../../../text/config/values.ts";
import { bindArguments } from "../../../text/pratt.ts";
import { readDiffOptions } from "../../diff/options.ts";
import { fileVersionAt } from "../../file_history.ts";
import { fileMatcher } from "../../file_matcher.ts";
import { lineAncestors, type LineRange, traceRange } from "../../log/line_ranges.ts";
import { boundsOf, type Call, type Predicates, snapshotAt, textOf } from "../call.ts";
import { ascending } from "../selection.ts";
import { startRevs } from "./files.ts";

function widen(known: LineRange | undefined, more: LineRange): LineRange {
  if (!known) return more;
  return { start: Math.min(known.start, more.start), end: Math.max(known.end, more.end) };
}

/** The later revisions of the file that change or remove the lines. */
function towardsHeads(snapshot: Snapshot, path: ByteString, lines: LineRange): Rev[] {
  const { filelog, rev: first } = fileRevision(snapshot.repo, path, snapshot.fileNode(path)!);
  const options = readDiffOptions(snapshot.repo.ui);
  const ranges = new Map([[first, lines]]);
  const found: Rev[] = [];
  for (let rev = first + 1; rev < filelog.length; rev++) {
    for (const parent of filelog.parentRevs(rev).filter((each) => ranges.has(each))) {
      const { range, changed } = traceRange(
        filelog.data(parent),
        ranges.get(parent)!,
        filelog.data(rev),
        options,
      );
      if (range.start < range.end) ranges.set(rev, widen(ranges.get(rev), range));
      if (changed) found.push(filelog.linkRev(rev));
    }
  }
  return found;
}

function theFile(snapshot: Snapshot, pattern: ByteString): ByteString {
  const matcher = fileMatcher(snapshot, [pattern]);
  const paths = /^\w+:/.test(pattern)
    ? snapshot.paths().filter((p) => matcher.matches(p))
    : matcher.files;
  if (paths.length !== 1) throw new ParseError("followlines expects exactly one file");
  if (snapshot.has(paths[0])) return paths[0];
  throw new Abort(`${paths[0]}@${snapshot.node.slice(0, 12)}: not found in manifest`);
}

function followLines(call: Call): Rev[] {
  const names = ["file", "startrev", "descend"];
  const { named, rest: [range, ...more] } = bindArguments(call.name, call.args, {
    names,
    restAfter: 1,
  });
  const [file, start, descend] = names.map((name) => named.get(name));
  if (!file) throw new ParseError("followlines takes at least 1 positional arguments");
  if (!range || more.length > 0) throw new ParseError("followlines requires a line range");
  const revs = startRevs(call, start);
  if (revs.length !== 1) throw new ParseError("followlines expects exactly one revision");
  const snapshot = snapshotAt(call.repo, revs[0]);
  const path = theFile(snapshot, textOf(file, "followlines requires a pattern"));
  const complaint = "line range bounds must be integers";
  const [from, to] = boundsOf(range, "followlines expects a line number or a range", complaint);
  if (from === undefined || to === undefined) throw new ParseError(complaint);
  if (to < from) throw new ParseError("line range must be positive");
  if (from < 1) throw new ParseError("fromline must be strictly positive");
  if (to >= lineOffsets(snapshot.data(path)).length) {
    throw new Abort("line range exceeds file size", { kind: "input" });
  }
  const forwards = descend ? parseBoolean(descend.value ?? "") : false;
  if (forwards === undefined) throw new ParseError("descend argument must be a boolean");
  const version = fileVersionAt(call.repo, snapshot, path);
  const lines = { version, range: { start: from - 1, end: to } };
  const earlier = [...lineAncestors(lines, readDiffOptions(call.repo.ui))]
    .map((step) => step.version.rev);
  if (!forwards) return ascending(earlier);
  const own = earlier.filter((rev) => rev === version.introRev());
  return ascending([...own, ...towardsHeads(snapshot, path, lines.range)]);
}

export const LINE_PREDICATES: Predicates = { followlines: followLines };
