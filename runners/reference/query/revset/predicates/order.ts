/** Predicates that order a set or take part of it. */
import type { ByteString } from "../../../formats/bytes.ts";
import { Abort, ParseError } from "../../../formats/errors.ts";
import { type Rev, WORKING_REV } from "../../../formats/node.ts";
import { quoteBytes, splitWords } from "../../../formats/strings.ts";
import type { Snapshot } from "../../../repository/snapshot.ts";
import { branchOrder } from "../branch_order.ts";
import {
  boundsOf,
  type Call,
  integerOf,
  type Predicate,
  type Predicates,
  snapshotAt,
  textOf,
} from "../call.ts";
import { parentsOf } from "../family.ts";
import { seededDraws } from "../seeded_draws.ts";
import { ascending, type Selection, single, takeEnd } from "../selection.ts";

const SORT_KEYS: Readonly<Record<string, (snapshot: Snapshot) => number | string>> = {
  rev: ({ rev }) => rev,
  branch: ({ branch }) => branch,
  desc: ({ description }) => description,
  user: ({ user }) => user,
  author: ({ user }) => user,
  date: ({ date }) => date.time,
  node: ({ node }) => node,
};

function sortedBy(call: Call, revs: readonly Rev[], key: string, seed: ByteString): Rev[] {
  const [name, sign] = key.startsWith("-") ? [key.slice(1), -1] : [key, 1];
  const valueOf = name === "random"
    ? seededDraws(seed)
    : (rev: Rev) => name === "rev" ? rev : SORT_KEYS[name](snapshotAt(call.repo, rev));
  return revs.map((rev) => ({ rev, value: valueOf(rev) }))
    .sort((a, b) => a.value < b.value ? -sign : a.value > b.value ? sign : 0)
    .map(({ rev }) => rev);
}

function sort(call: Call): Selection {
  const [set, spec, firstBranch, seedTree] = call.named(
    "set",
    "keys",
    "topo.firstbranch",
    "random.seed",
  );
  if (!set) throw new ParseError("sort requires one or two arguments");
  const keys = spec ? splitWords(textOf(spec, "sort spec must be a string")) : ["rev"];
  for (const key of keys) {
    const name = key.replace(/^-/, "");
    if (name !== "topo" && name !== "random" && !Object.hasOwn(SORT_KEYS, name)) {
      throw new ParseError(`unknown sort key ${quoteBytes(key)}`);
    }
  }
  if (seedTree && !keys.some((key) => key.endsWith("random"))) {
    throw new ParseError("random.seed can only be used when using the random sort key");
  }
  const seed = seedTree ? textOf(seedTree, "random.seed must be a string") : `${Math.random()}`;
  if (!keys.some((key) => key.endsWith("topo"))) {
    if (!firstBranch) {
      return keys.reduceRight((revs, key) => sortedBy(call, revs, key, seed), call.revs(set));
    }
    throw new ParseError("topo.firstbranch can only be used when using the topo sort key");
  }
  if (keys.length > 1) {
    throw new ParseError("topo sort order cannot be combined with other sort keys");
  }
  const revs = call.revs(set);
  const stored = revs.filter((rev) => rev !== WORKING_REV);
  const first = firstBranch ? call.revs(firstBranch) : [];
  const ordered = branchOrder(stored, (rev) => parentsOf(call.repo, rev), first);
  if (stored.length < revs.length) ordered.unshift(WORKING_REV);
  return keys[0] === "topo" ? ordered : ordered.reverse();
}

function count(value: number, complaint = "negative number to select"): number {
  if (value < 0) throw new ParseError(complaint);
  return value;
}

function limit(call: Call): Selection {
  const [set, n, from] = call.named("set", "n", "offset");
  if (!set) throw new ParseError("limit requires one to three arguments");
  const size = count(integerOf(n, "limit expects a number", 1));
  const offset = count(integerOf(from, "limit expects a number", 0), "negative offset");
  return takeEnd(call.repo, call.select(set), offset + size, "first").slice(offset);
}

function expectSize(call: Call): Selection {
  const [set, size] = call.named("set", "size");
  if (!set || !size) throw new ParseError("invalid set of arguments");
  const [least = 0, most = call.repo.length + 1] = boundsOf(
    size,
    "expectsize requires a size range or a positive integer",
    "size range bounds must be integers",
  );
  count(Math.min(least, most), "negative size");
  const revs = call.revs(set);
  if (least <= revs.length && revs.length <= most) return revs;
  const expected = least === most ? least : `between ${least} and ${most}`;
  throw new Abort(`revset size mismatch. expected ${expected}, got ${revs.length}`, {
    kind: "input",
  });
}

/** Null and the working directory come out only where the rest of the revset asks for them. */
function extreme(end: 0 | -1): Predicate {
  return (call) => single(ascending(call.revs(call.only)).at(end));
}

export const ORDER_PREDICATES: Predicates = {
  sort,
  reverse: (call) => call.revs(call.only).toReversed(),
  limit,
  first: limit,
  last(call) {
    const [set, n] = call.between(1, 2, "requires one or two arguments");
    const size = count(integerOf(n, "last expects a number", 1));
    return takeEnd(call.repo, call.select(set), size, "last");
  },
  min: extreme(0),
  max: extreme(-1),
  expectsize: expectSize,
};
