import type { ByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import type { Rev } from "../../formats/node.ts";
import { bisect, type Bisection, extensionPoint } from "../../operations/bisect.ts";
import { updateTo } from "../../operations/update/checkout.ts";
import { requireCleanWorkingCopy } from "../../operations/update/clean_check.ts";
import { showChangesets } from "../../query/display/printer.ts";
import { selectRevs } from "../../query/revset/select.ts";
import { oneLineSummary } from "../../query/templates/render.ts";
import {
  BISECT_STATE_FILE,
  type BisectMarks,
  readBisectMarks,
  writeBisectMarks,
} from "../../repository/bisect_state.ts";
import { revsBetween } from "../../repository/dag.ts";
import { lookupSymbol } from "../../repository/lookup.ts";
import type { Repository } from "../../repository/repository.ts";
import { checkUnfinished, isMerging } from "../../repository/unfinished.ts";
import { runShell } from "../../system/shell.ts";
import { defineCommand, type Invocation } from "../command.ts";

const OPTIONS = {
  reset: { type: "flag", short: "r", help: "forget all marks" },
  good: { type: "flag", short: "g", help: "mark as good" },
  bad: { type: "flag", short: "b", help: "mark as bad" },
  skip: { type: "flag", short: "s", help: "mark as one that cannot be tested" },
  extend: { type: "flag", short: "e", help: "go on into the untested side of a merge" },
  command: { type: "string", short: "c", value: "CMD", help: "let this command do the testing" },
  noupdate: { type: "flag", short: "U", help: "leave the working directory alone" },
} as const;

type Call = Invocation<typeof OPTIONS>;

const ACTIONS = ["bad", "command", "extend", "good", "reset", "skip"] as const;
const CANNOT_TEST = 125;
const NOT_FOUND = 127;

function summaryOf(repo: Repository, rev: Rev): ByteString {
  return oneLineSummary(repo.changeset(rev), "bisect");
}

function checkOut({ repo, options }: Call, rev: Rev, stats: "always" | "never"): void {
  if (options.noupdate) return;
  checkUnfinished(repo);
  requireCleanWorkingCopy(repo);
  updateTo(repo, rev, { clean: true, stats });
}

function showOutcome({ ui, repo }: Call, marks: BisectMarks, search: Bisection): void {
  const { sought, suspects } = search;
  ui.write(
    suspects.length === 1
      ? `The first ${sought} revision is:\n`
      : `Due to skipped revisions, the first ${sought} revision could be any of:\n`,
  );
  showChangesets(repo, suspects);
  const further = suspects.length === 1 && extensionPoint(repo, marks, search);
  if (!further) return;
  ui.write(
    "Not all ancestors of this changeset have been checked.\n" +
      `Use bisect --extend to continue the bisection from\nthe common ancestor, ${further.short}.\n`,
  );
}

/** Once both ends are known, revisions outside them say nothing. */
function namedRevs(repo: Repository, { good, bad }: BisectMarks, spec: ByteString): Rev[] {
  const revs = selectRevs(repo, [spec]);
  if (good.length === 0 || bad.length === 0) return revs;
  const dag = repo.changelog, named = new Set(revs);
  return [...new Set([...revsBetween(dag, good, bad), ...revsBetween(dag, bad, good)])]
    .filter((rev) => named.has(rev));
}

function firstToTest({ repo, options }: Call, marks: BisectMarks, named?: readonly Rev[]): Rev {
  const refusal = (message: string): Abort => new Abort(message, { kind: "state" });
  if (options.noupdate && marks.current.length === 0) {
    throw refusal("current bisect revision is unknown - start a new bisect to fix");
  }
  if (!options.noupdate && isMerging(repo)) throw refusal("current bisect revision is a merge");
  if (named?.length === 0) throw new Abort("empty revision set", { kind: "input" });
  return named?.at(-1) ?? (options.noupdate ? marks.current[0] : lookupSymbol(repo, "."));
}

function testByCommand(call: Call, marks: BisectMarks, first: Rev): void {
  const { ui, repo, options: { command } } = call;
  let search: Bisection;
  try {
    for (let rev: Rev | undefined = first; rev !== undefined; rev = search.next) {
      writeBisectMarks(repo, { ...marks, current: [rev] });
      const code = runShell(ui, command, { env: [["HG_NODE", repo.changelog.node(rev)]] });
      if (code === NOT_FOUND) throw new Abort(`failed to execute ${command}`);
      if (code < 0) throw new Abort(`${command} killed`);
      const verdict = code === 0 ? "good" : code === CANNOT_TEST ? "skip" : "bad";
      marks[verdict].push(rev);
      ui.status(`changeset ${summaryOf(repo, rev)}: ${verdict}\n`);
      search = bisect(repo, marks);
      checkOut(call, search.next ?? search.suspects[0], "never");
    }
  } finally {
    writeBisectMarks(repo, { ...marks, current: [first] });
  }
  showOutcome(call, marks, search!);
}

function advance(call: Call, marks: BisectMarks): void {
  const { ui, repo, options } = call;
  const search = bisect(repo, marks);
  const rev = options.extend ? extensionPoint(repo, marks, search)?.rev : search.next;
  if (rev === undefined) {
    if (options.extend) throw new Abort("nothing to extend", { kind: "state" });
    return showOutcome(call, marks, search);
  }
  const left = search.suspects.length;
  const prospect = `(${left} changesets remaining, ~${Math.floor(Math.log2(left))} tests)`;
  ui.write(
    options.extend
      ? `Extending search to changeset ${summaryOf(repo, rev)}\n`
      : `Testing changeset ${summaryOf(repo, rev)} ${prospect}\n`,
  );
  writeBisectMarks(repo, { ...marks, current: [rev] });
  checkOut(call, rev, "always");
}

export default defineCommand({
  summary: "find the changeset that brought in a change, by halving",
  synopsis: "[-gbsr] [-U] [-c CMD] [REV]",
  description: "Mark a good and a bad changeset, then each one that is checked out for you. " +
    "A command exits with 0 for good, 125 to skip, 127 to stop, and anything else for bad.",
  options: OPTIONS,
  arity: [0, 2],
  run(call): void {
    const { repo, args: [spec, surplus], options } = call;
    const [action, rival] = ACTIONS.filter((name) => options[name]);
    if (surplus) throw new Abort("incompatible arguments", { kind: "input" });
    if (rival) throw new Abort(`--${action} and --${rival} are incompatible`, { kind: "input" });
    if (action === "reset") return void repo.hg.remove(BISECT_STATE_FILE);
    const marks = readBisectMarks(repo);
    const named = spec === undefined ? undefined : namedRevs(repo, marks, spec);
    if (action === "command") return testByCommand(call, marks, firstToTest(call, marks, named));
    if (action === "good" || action === "bad" || action === "skip") {
      marks[action] = marks[action].concat(named ?? lookupSymbol(repo, "."));
      writeBisectMarks(repo, marks);
      if (marks.good.length === 0 || marks.bad.length === 0) return;
    }
    advance(call, marks);
  },
});
