/** Predicates on what a changeset records about itself. */
import type { ByteString } from "../../../formats/bytes.ts";
import { ParseError } from "../../../formats/errors.ts";
import { NULL_REV, type Rev, WORKING_REV } from "../../../formats/node.ts";
import { splitLines, splitWords } from "../../../formats/strings.ts";
import { DRAFT, newCommitPhase, PUBLIC, SECRET } from "../../../repository/phases.ts";
import type { Repository } from "../../../repository/repository.ts";
import type { Snapshot } from "../../../repository/snapshot.ts";
import { matchDate } from "../../../text/date.ts";
import { DEFAULT_DIFF_OPTIONS } from "../../../text/diff/options.ts";
import { compileRegexp, stringMatcher } from "../../../text/regexp.ts";
import { diffSnapshots } from "../../diff/snapshots.ts";
import {
  type Call,
  type Predicate,
  type Predicates,
  snapshotAt,
  textOf,
  withoutArguments,
} from "../call.ts";
import { parentsOf } from "../family.ts";
import { ascending, type Selection, testOf } from "../selection.ts";

function phaseOf(repo: Repository, rev: Rev): number {
  if (rev !== WORKING_REV) return rev === NULL_REV ? PUBLIC : repo.phases.phase(rev);
  return Math.max(newCommitPhase(repo.ui), ...parentsOf(repo, rev).map((p) => phaseOf(repo, p)));
}

function inPhase(phase: number): Predicate {
  return withoutArguments(({ repo }) => (rev) => phaseOf(repo, rev) === phase);
}

function searchable({ repo, user, description, files }: Snapshot): ByteString[] {
  return [repo.ui.encoding.toLocal(user), repo.ui.encoding.toLocal(description), ...files];
}

function containing(field: "user" | "description", name: string): Predicate {
  return (call) => {
    const { encoding } = call.repo.ui;
    const matcher = stringMatcher(textOf(call.only, `${name} requires a string`), {
      fold: (text) => encoding.lower(text),
      substring: true,
    });
    return call.where((snapshot) => matcher.matches(encoding.toLocal(snapshot[field])));
  };
}

/** A regular expression from a predicate's argument. */
export function userRegexp(source: ByteString): RegExp {
  try {
    return compileRegexp(source);
  } catch (error) {
    throw new ParseError(`invalid match pattern: ${(error as Error).message}`);
  }
}

const COMPARED: Readonly<Record<string, (snapshot: Snapshot) => unknown>> = {
  user: ({ user }) => user,
  author: ({ user }) => user,
  branch: ({ branch }) => branch,
  date: ({ date }) => date,
  description: ({ description }) => description,
  summary: ({ description }) => splitLines(description)[0],
  metadata: ({ user, date, description }) => [user, date, description],
  files: ({ files }) => files,
  parents: ({ repo, rev }) => parentsOf(repo, rev),
  phase: ({ repo, rev }) => phaseOf(repo, rev),
  substate: () => null,
  diff: (snapshot) => [
    ...diffSnapshots(snapshot.repo, snapshot.parents()[0], snapshot, {
      ...DEFAULT_DIFF_OPTIONS,
      git: true,
    }),
  ],
};

function matching(call: Call): Selection {
  const [set, list] = call.between(1, 2, "takes 1 or 2 arguments");
  const revs = call.revs(set);
  const fields = list
    ? splitWords(textOf(list, "matching requires a string as its second argument"))
    : ["metadata"];
  const unknown = fields.find((field) => !Object.hasOwn(COMPARED, field));
  if (unknown) throw new ParseError(`unexpected field name passed to matching: ${unknown}`);
  const key = (rev: Rev): string =>
    JSON.stringify(fields.map((field) => COMPARED[field](snapshotAt(call.repo, rev))));
  const wanted = new Set(revs.map(key));
  return (rev) => wanted.has(key(rev));
}

/** The revision that a graft, rebase or transplant copied. */
function copiedFrom(repo: Repository, rev: Rev): Rev | undefined {
  const { extra } = snapshotAt(repo, rev);
  const node = extra.get("source") ?? extra.get("rebase_source");
  return node === undefined ? undefined : repo.findRev(node);
}

/** The revisions that `rev` was copied from, nearest first. */
function copyChain(repo: Repository, rev: Rev): Rev[] {
  const chain: Rev[] = [];
  for (let at = copiedFrom(repo, rev); at !== undefined; at = copiedFrom(repo, at)) chain.push(at);
  return chain;
}

export const METADATA_PREDICATES: Predicates = {
  author: containing("user", "author"),
  user: containing("user", "author"),
  desc: containing("description", "desc"),
  keyword(call) {
    const { encoding } = call.repo.ui;
    const word = encoding.lower(call.text("a string"));
    return call.where((each) =>
      searchable(each).some((text) => encoding.lower(text).includes(word))
    );
  },
  grep(call) {
    const regexp = userRegexp(call.text("a string"));
    return call.where((each) => searchable(each).some((text) => regexp.test(text)));
  },
  date(call) {
    const isWithin = matchDate(call.text("a string"));
    return call.where(({ date }) => isWithin(date.time));
  },
  closed: withoutArguments((call) => call.where(({ extra }) => extra.has("close"))),
  extra(call) {
    const [label, value] = call.named("label", "value");
    if (!label) throw new ParseError("extra takes at least 1 argument");
    const key = textOf(label, "first argument to extra must be a string");
    const matcher = value &&
      stringMatcher(textOf(value, "second argument to extra must be a string"));
    return call.where(({ extra, branch }) => {
      const found = key === "branch" ? branch : extra.get(key);
      return found !== undefined && (!matcher || matcher.matches(found));
    });
  },
  converted(call) {
    const [id] = call.between(0, 1, "takes one or no arguments");
    const prefix = id ? call.text("a revision") : "";
    return call.where(({ extra }) => extra.get("convert_revision")?.startsWith(prefix) ?? false);
  },
  origin(call) {
    const revs = call.only ? call.revs(call.only) : [...call.repo.revs()];
    return ascending(revs.flatMap((rev) => copyChain(call.repo, rev).slice(-1)));
  },
  destination(call) {
    const isSource = call.only ? testOf(call.select(call.only)) : (): boolean => true;
    return (rev) => copyChain(call.repo, rev).some(isSource);
  },
  matching,
  public: inPhase(PUBLIC),
  draft: inPhase(DRAFT),
  secret: inPhase(SECRET),
  // A repository with obsolescence markers is outside hgref, so nothing is ever in these sets.
  ...Object.fromEntries(
    ["hidden", "obsolete", "extinct", "orphan", "unstable", "phasedivergent", "contentdivergent"]
      .map((name) => [name, withoutArguments(() => [])]),
  ),
  successors: (call) => ascending(call.revs(call.only)),
};
