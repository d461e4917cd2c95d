/** Predicates that go from names and identifiers to revisions. */
import type { ByteString } from "../../../formats/bytes.ts";
import { Abort } from "../../../formats/errors.ts";
import { type Node, NULL_REV, type Rev, WORKING_NODE, WORKING_REV } from "../../../formats/node.ts";
import { splitWords } from "../../../formats/strings.ts";
import { UnknownRevision } from "../../../repository/lookup.ts";
import type { Repository } from "../../../repository/repository.ts";
import { readText } from "../../../system/files.ts";
import { isSystemError } from "../../../system/libc.ts";
import { stringMatcher } from "../../../text/regexp.ts";
import {
  type Call,
  integerOf,
  plain,
  type Predicate,
  type Predicates,
  snapshotAt,
  textOf,
} from "../call.ts";
import { ascending, type Selection } from "../selection.ts";

/** A name that a predicate looked for in vain; `present()` turns it into nothing. */
class MissingName extends Abort {
  constructor(kind: string, name: ByteString) {
    super(`${kind} '${name}' does not exist`, { kind: "input" });
  }
}

type Labels = (repo: Repository) => Iterable<readonly [name: ByteString, node: Node]>;

const bookmarks: Labels = (repo) => repo.bookmarks.entries();
const tags: Labels = (repo) => repo.tags.all();
const branches: Labels = ({ branches, changelog }) =>
  [...branches.names()].map((name) => [name, changelog.node(branches.tip(name)!)]);

const NAMESPACES = new Map([["bookmarks", bookmarks], ["tags", tags], ["branches", branches]]);

function revsOfLabels(repo: Repository, labels: ReturnType<Labels>): Rev[] {
  const revs = Array.from(labels, ([, node]) => repo.findRev(node) ?? NULL_REV);
  return ascending(revs).filter((rev) => rev !== NULL_REV);
}

function labelled(kind: "bookmark" | "tag", all: Labels): Predicate {
  return ({ repo, ...call }) => {
    if (call.args.length > 1) textOf(null, `${kind} takes one or no arguments`);
    const labels = [...all(repo)];
    if (call.args.length === 0) {
      return revsOfLabels(
        repo,
        labels.filter(([name]) => name !== "tip"),
      );
    }
    let typed = textOf(call.args[0], `the argument to ${kind} must be a string`);
    if (kind === "bookmark" && typed === ".") {
      if (repo.bookmarks.active === undefined) throw new UnknownRevision(".", "no active bookmark");
      typed = `literal:${repo.ui.encoding.toLocal(repo.bookmarks.active)}`;
    }
    const matcher = stringMatcher(typed);
    const found = labels.filter(([name]) => matcher.matches(repo.ui.encoding.toLocal(name)));
    if (matcher.kind === "literal" && found.length === 0) {
      throw new MissingName(kind, matcher.pattern);
    }
    return revsOfLabels(repo, found);
  };
}

/** By name where the argument can be one; otherwise the branches of a set. */
function onBranch(call: Call): Selection {
  const { repo } = call;
  const branchOf = (rev: Rev): ByteString =>
    rev === WORKING_REV || rev === NULL_REV
      ? snapshotAt(repo, rev).branch
      : repo.branches.branchOf(rev);
  const typed = plain(call.only)?.value;
  if (typed !== undefined) {
    const matcher = stringMatcher(typed);
    const fits = (name: ByteString): boolean => matcher.matches(repo.ui.encoding.toLocal(name));
    if (matcher.kind === "re" || [...repo.branches.names()].some(fits)) {
      return (rev) => fits(branchOf(rev));
    }
    if (typed.startsWith("literal:")) throw new MissingName("branch", matcher.pattern);
  }
  const names = new Set(call.revs(call.only).map(branchOf));
  return (rev) => names.has(branchOf(rev));
}

/** The one revision whose node starts so; an ambiguous prefix is none. */
function byPrefix(repo: Repository, prefix: ByteString): Rev[] {
  const hex = prefix.replace(/^x/, "").toLowerCase();
  if (!/^[0-9a-f]{1,40}$/.test(hex)) return [];
  const revs = repo.changelog.matchPrefix(hex).flatMap((node) => repo.findRev(node) ?? []);
  if (WORKING_NODE.startsWith(hex)) revs.push(WORKING_REV);
  return revs.length === 1 ? revs : [];
}

export const NAME_PREDICATES: Predicates = {
  bookmark: labelled("bookmark", bookmarks),
  tag: labelled("tag", tags),
  tagged: labelled("tag", tags),
  branch: onBranch,
  named(call) {
    const [namespace] = call.between(1, 1, "requires a namespace argument");
    const matcher = stringMatcher(textOf(namespace, "the argument to named must be a string"));
    const chosen = [...NAMESPACES].filter(([name]) => matcher.matches(name));
    if (matcher.kind === "literal" && chosen.length === 0) {
      throw new MissingName("namespace", matcher.pattern);
    }
    const labels = chosen.flatMap(([, all]) => [...all(call.repo)]);
    return revsOfLabels(call.repo, labels.filter(([name]) => name !== "tip"));
  },
  id(call) {
    call.between(1, 1, "requires one argument");
    return byPrefix(call.repo, call.text("a string"));
  },
  nodefromfile(call) {
    const path = textOf(call.only, "nodefromfile require a file path");
    try {
      const prefixes = splitWords(readText(call.repo.ui.resolve(path)));
      return ascending(prefixes.flatMap((prefix) => byPrefix(call.repo, prefix)));
    } catch (error) {
      if (!isSystemError(error)) throw error;
      throw new Abort(`cannot open nodes file "${path}": ${error.reason}`);
    }
  },
  rev(call) {
    call.between(1, 1, "requires one argument");
    call.text("a number");
    const rev = integerOf(call.only, "rev expects a number");
    return rev === NULL_REV || rev === WORKING_REV || call.repo.hasRev(rev) ? [rev] : [];
  },
  present(call) {
    try {
      return call.select(call.only);
    } catch (error) {
      if (error instanceof UnknownRevision || error instanceof MissingName) return [];
      throw error;
    }
  },
  revset: (call) => call.select(call.only),
};
