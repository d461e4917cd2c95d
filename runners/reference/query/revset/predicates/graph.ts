/** Predicates on the shape of history. */
import { ParseError } from "../../../formats/errors.ts";
import { NULL_REV, type Rev, WORKING_REV } from "../../../formats/node.ts";
import { lowerAscii } from "../../../formats/strings.ts";
import { readMergeState } from "../../../repository/merge_state.ts";
import { PUBLIC } from "../../../repository/phases.ts";
import type { Repository } from "../../../repository/repository.ts";
import { bisectionSets } from "../../log/bisection.ts";
import { mergeDestination } from "../../merge_destination.ts";
import {
  type Call,
  integerOf,
  type Predicate,
  type Predicates,
  textOf,
  withoutArguments,
} from "../call.ts";
import {
  ancestorsOf,
  childIndex,
  descendantsOf,
  parentPair,
  parentsOf,
  withinSteps,
} from "../family.ts";
import { only, onlyRevs } from "../operators.ts";
import { ascending, intersect, type Selection, single, testOf } from "../selection.ts";

/** `ancestors` or `descendants`: all of them, or those that some number of steps reaches. */
function relatives(
  all: (repo: Repository, revs: readonly Rev[]) => Rev[],
  stepIn: (repo: Repository) => (rev: Rev) => readonly Rev[],
): Predicate {
  return (call) => {
    const [set, depth, startDepth] = call.named("set", "depth", "startdepth");
    if (!set) throw new ParseError(`${call.name} takes at least 1 argument`);
    if (!depth && !startDepth) return all(call.repo, call.revs(set));
    const least = integerOf(startDepth, `${call.name} expects an integer startdepth`, 0);
    const most = integerOf(depth, `${call.name} expects an integer depth`, Infinity);
    if (least < 0) throw new ParseError("negative startdepth");
    if (most < 0) throw new ParseError("negative depth");
    return withinSteps(call.revs(set), stepIn(call.repo), least, most);
  };
}

/** Of the argument, or without one of the working directory. */
function parents(...positions: (0 | 1)[]): Predicate {
  return (call) => {
    const revs = call.only ? call.revs(call.only) : [WORKING_REV];
    const found = revs.flatMap((rev) => positions.map((at) => parentPair(call.repo, rev)[at]));
    return ascending(found).filter((rev) => rev !== NULL_REV);
  };
}

function heads(call: Call, revs: readonly Rev[]): readonly Rev[] {
  const covered = new Set(revs.flatMap((rev) => parentsOf(call.repo, rev)));
  return ascending(revs).filter((rev) => !covered.has(rev) && rev !== NULL_REV);
}

function greatestCommonAncestor(call: Call): Selection {
  const { repo } = call;
  const revs = call.args.flatMap((set) => call.revs(set));
  if (revs.length === 0) return [];
  const stored = (rev: Rev): Rev => rev === WORKING_REV ? parentPair(repo, rev)[0] : rev;
  const meet = (a: Rev, b: Rev): Rev => {
    if (a === NULL_REV || b === NULL_REV) return NULL_REV;
    return a === b ? a : repo.changeset(stored(a)).ancestor(repo.changeset(stored(b))).rev;
  };
  return single(revs.reduce(meet));
}

function conflictSide(side: "local" | "other"): Predicate {
  return withoutArguments(({ repo }) => {
    const state = readMergeState(repo);
    const rev = state.active && state[side] ? repo.findRev(state[side]) : undefined;
    return rev === undefined ? [] : [rev];
  });
}

function bisect(call: Call): Selection {
  const state = lowerAscii(textOf(call.only, "bisect requires a string"));
  const revs = bisectionSets(call.repo).get(state);
  if (revs === undefined) throw new ParseError("invalid bisect state");
  return ascending(revs);
}

export const GRAPH_PREDICATES: Predicates = {
  all: withoutArguments(({ repo }) => (rev) => rev !== NULL_REV && repo.hasRev(rev)),
  none: withoutArguments(() => []),
  wdir: withoutArguments(() => [WORKING_REV]),
  ancestor: greatestCommonAncestor,
  ancestors: relatives(ancestorsOf, (repo) => (rev) => parentsOf(repo, rev)),
  descendants: relatives(descendantsOf, childIndex),
  commonancestors(call) {
    const each = call.revs(call.only).map((rev) => ancestorsOf(call.repo, [rev]));
    return each.length === 0 ? [] : each.reduce<Selection>((a, b) => intersect(a, b), each[0]);
  },
  children: (call) => ascending(call.revs(call.only).flatMap(childIndex(call.repo))),
  parents: parents(0, 1),
  p1: parents(0),
  p2: parents(1),
  heads: (call) => heads(call, call.revs(call.only)),
  roots(call) {
    const revs = call.revs(call.only);
    const isMember = testOf(revs);
    return ascending(revs).filter((rev) => !parentsOf(call.repo, rev).some(isMember));
  },
  head: withoutArguments(({ repo: { branches } }) =>
    ascending([...branches.names()].flatMap((name) => branches.heads(name, { closed: true })))
  ),
  merge: withoutArguments(({ repo }) => (rev) => parentPair(repo, rev)[1] !== NULL_REV),
  branchpoint: withoutArguments(({ repo }) => {
    const childrenOf = childIndex(repo);
    return (rev) => rev !== NULL_REV && childrenOf(rev).length > 1;
  }),
  only(call) {
    const [included, excluded] = call.between(1, 2, "takes one or two arguments");
    return only(call, included, excluded);
  },
  stack(call) {
    const { repo } = call;
    const tops = call.only ? call.revs(call.only) : parentsOf(repo, WORKING_REV).slice(0, 1);
    const merges = [...repo.revs()].filter((rev) => parentPair(repo, rev)[1] !== NULL_REV);
    const merged = new Set(ancestorsOf(repo, merges));
    return ascending(tops.flatMap((top) => onlyRevs(repo, [top])))
      .filter((rev) => repo.phases.phase(rev) !== PUBLIC && !merged.has(rev));
  },
  _destmerge: (
    call,
  ) => [mergeDestination(call.repo, call.only ? call.revs(call.only) : undefined).rev],
  bisect,
  bisected: bisect,
  conflictlocal: conflictSide("local"),
  conflictother: conflictSide("other"),
};
