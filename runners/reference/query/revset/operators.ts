/** The operators of the revset language, by the type of their tree. */
import { Abort, ParseError } from "../../formats/errors.ts";
import { NULL_REV, type Rev, WORKING_REV } from "../../formats/node.ts";
import { AmbiguousRevision, lookupSymbol } from "../../repository/lookup.ts";
import type { Repository } from "../../repository/repository.ts";
import { branch, listItems, type Tree } from "../../text/pratt.ts";
import { parseRevset } from "../../text/revset/parse.ts";
import { didYouMean } from "../../text/similar.ts";
import { type Argument, boundsOf, type Call, integerOf, plain } from "./call.ts";
import {
  ancestorsOf,
  between,
  childIndex,
  descendantsOf,
  parentPair,
  parentsOf,
  withinSteps,
} from "./family.ts";
import { ascending, complement, intersect, type Selection, takeEnd, testOf } from "./selection.ts";

type Operator = (call: Call, tree: Tree) => Selection;

export function unknownIdentifier(name: string, known: Iterable<string>): ParseError {
  return new ParseError(`unknown identifier: ${name}`, undefined, didYouMean(name, known));
}

export function symbolOf(tree: Argument): string {
  if (tree?.type !== "symbol") throw new ParseError("not a symbol");
  return tree.value!;
}

function named(call: Call, tree: Tree): Selection {
  const { repo } = call;
  const name = plain(tree)!.value!;
  if (name === "") throw new ParseError("empty string is not a valid revision");
  try {
    return [lookupSymbol(repo, name)];
  } catch (error) {
    const within = repo.ui.config.get("experimental", "revisions.disambiguatewithin");
    if (!(error instanceof AmbiguousRevision) || !within) throw error;
    const prefix = name.replace(/^x/, "");
    const fitting = call.revs(parseRevset(within))
      .filter((rev) => repo.changelog.node(rev).startsWith(prefix));
    if (fitting.length !== 1) throw error;
    return fitting;
  }
}

function span(repo: Repository, from: Rev | undefined, to: Rev | undefined): Rev[] {
  if (from === undefined || to === undefined) return [];
  const [low, high] = from < to ? [from, to] : [to, from];
  const revs: Rev[] = [];
  for (let rev = low; rev <= Math.min(high, repo.length - 1); rev++) {
    if (rev === NULL_REV || repo.hasRev(rev)) revs.push(rev);
  }
  if (high === WORKING_REV) revs.push(WORKING_REV);
  return from <= to ? revs : revs.reverse();
}

function end(call: Call, tree: Argument, which: "first" | "last"): Rev | undefined {
  return takeEnd(call.repo, call.select(tree), 1, which)[0];
}

/** `::included - ::excluded`; without `excluded`, the heads that do not descend from it. */
export function onlyRevs(
  repo: Repository,
  included: readonly Rev[],
  excluded?: readonly Rev[],
): Rev[] {
  const others = excluded ??
    repo.headRevs().filter(testOf(complement(descendantsOf(repo, included))));
  const covered = new Set(ancestorsOf(repo, others));
  return ancestorsOf(repo, included).filter((rev) => rev !== NULL_REV && !covered.has(rev));
}

export function only(call: Call, included: Argument, excluded?: Argument): Selection {
  const wanted = call.revs(included);
  return onlyRevs(call.repo, wanted, excluded === undefined ? undefined : call.revs(excluded));
}

function nthParent(call: Call, set: Argument, n: number): Selection {
  const revs = call.revs(set);
  if (n === 0) return ascending(revs);
  if (n !== 1 && n !== 2) throw new ParseError("^ expects a number 0, 1, or 2");
  const parents = ascending(revs.map((rev) => parentPair(call.repo, rev)[n - 1]));
  return n === 1 ? parents : parents.filter((rev) => rev !== NULL_REV);
}

/** `x~n`: along first parents, or for a negative `n` along only children. */
function nthAncestor(call: Call, { children: [set, count] }: Tree): Selection {
  const n = integerOf(count, "~ expects a number");
  const childrenOf = n < 0 ? childIndex(call.repo) : undefined;
  const step = (rev: Rev): Rev | undefined => {
    if (childrenOf === undefined) return parentPair(call.repo, rev)[0];
    const children = childrenOf(rev);
    if (children.length > 1) {
      throw new Abort("revision in set has more than one child", { kind: "input" });
    }
    return children[0];
  };
  const follow = (start: Rev): Rev[] => {
    let rev: Rev | undefined = start;
    for (let left = Math.min(Math.abs(n), call.repo.length + 2); left > 0; left--) {
      if ((rev = step(rev)) === undefined) return [];
    }
    return [rev];
  };
  return ascending(call.revs(set).flatMap(follow));
}

/** `x#generations[a:b]`: negative generations are ancestors, positive ones descendants. */
function generations(call: Call, { children: [set, relation, subscript] }: Tree): Selection {
  const name = symbolOf(relation);
  if (name !== "g" && name !== "generations") throw unknownIdentifier(name, ["generations"]);
  const [first = -Infinity, last = Infinity] = subscript === undefined ? [] : boundsOf(
    subscript,
    "relation subscript must be an integer or a range",
    "relation subscript bounds must be integers",
  );
  const revs = call.revs(set);
  if (first > last) return [];
  return ascending([
    ...withinSteps(revs, (rev) => parentsOf(call.repo, rev), Math.max(0, -last), -first),
    ...withinSteps(revs, childIndex(call.repo), Math.max(0, first), last),
  ]);
}

function misplaced(what: string, hint?: string): Operator {
  return () => {
    throw new ParseError(`can't use ${what} in this context`, undefined, hint);
  };
}

export const OPERATORS: Readonly<Record<string, Operator>> = {
  symbol: named,
  string: named,
  negate: named,
  group: (call, { children: [inner] }) => call.select(inner),
  and: (call, { children: [a, b] }) => intersect(call.select(a), call.select(b)),
  minus: (call, { children: [a, b] }) => call.select(branch("and", a, branch("not", b))),
  not: (call, { children: [set] }) => complement(call.select(set)),
  or: (call, { children: [sets] }) => [...new Set(listItems(sets).flatMap((s) => call.revs(s)))],
  only: (call, { children: [a, b] }) => only(call, a, b),
  onlypost: (call, { children: [set] }) => only(call, set),
  range: (call, { children: [a, b] }) =>
    span(call.repo, end(call, a, "first"), end(call, b, "last")),
  rangeall: ({ repo }) => span(repo, 0, repo.tipRev).filter((rev) => repo.hasRev(rev)),
  rangepre: (call, { children: [b] }) => span(call.repo, 0, end(call, b, "last")),
  rangepost: (call, { children: [a] }) => span(call.repo, end(call, a, "first"), call.repo.tipRev),
  dagrange: (call, { children: [a, b] }) => between(call.repo, call.revs(a), call.revs(b)),
  dagrangepre: (call, { children: [heads] }) => ancestorsOf(call.repo, call.revs(heads)),
  dagrangepost: (call, { children: [roots] }) => descendantsOf(call.repo, call.revs(roots)),
  parent: (call, { children: [set, n] }) =>
    nthParent(call, set, integerOf(n, "^ expects a number 0, 1, or 2")),
  parentpost: (call, { children: [set] }) =>
    intersect(nthParent(call, set, 1), (rev) => rev !== NULL_REV),
  ancestor: nthAncestor,
  relation: generations,
  relsubscript: generations,
  dagrangeall: misplaced("'::'"),
  subscript: misplaced("a subscript"),
  list: misplaced("a list", `see 'hg help "revsets.x or y"'`),
  keyvalue: misplaced("a key-value pair"),
};
