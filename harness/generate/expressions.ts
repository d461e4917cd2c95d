/** Random revsets and templates. `X` in a shape stands for a smaller expression. */
import { BOOKMARKS, BRANCHES } from "./history.ts";
import type { RepositoryModel } from "./model.ts";
import type { Random } from "./random.ts";

function expand(
  random: Random,
  shapes: readonly string[],
  leaf: () => string,
  depth: number,
): string {
  if (depth === 0) return leaf();
  return random.pick(shapes)
    .replaceAll("X", () => expand(random, shapes, leaf, random.between(0, depth - 1)));
}

const PREDICATES = [
  ..."all() head() merge() branchpoint() closed() draft() public() secret() tag() .".split(" "),
  ..."bookmark() user(ann) desc(1) follow() p1()".split(" "),
];

/** The null revision is kept out: where it belongs to a set is not specified. */
const REVSET_SHAPES = [
  ..."(X and X)|(X or X)|(X - X)|(not X)|(X::X)|(::X)|(X::)|(X % X)|(X:X)".split("|"),
  ..."children(X)|parents(X)|p2(X)|heads(X)|roots(X)|branch(X)|ancestors(X, 1)".split("|"),
  ..."reverse(X)|first(X, 2)|last(X)|min(X)|max(X)|sort(X, -desc)|sort(X, topo)".split("|"),
  "(ancestor(X, X) - null)",
];

export function randomRevset(random: Random, repo: RepositoryModel): string {
  const leaves = [
    () => repo.someRevision(),
    () => random.pick(PREDICATES),
    () => random.pick(PREDICATES),
    () =>
      `${random.pick(["file", "adds", "removes", "modifies", "contains"])}("${repo.someFile()}")`,
    () => `present(${random.pick([...BRANCHES, ...BOOKMARKS])})`,
  ];
  return expand(random, REVSET_SHAPES, () => random.pick(leaves)(), random.between(1, 2));
}

const TEXTS = [
  ..."rev desc user branch phase node|short p1.rev p2.node|short date|isodate diffstat".split(" "),
  ..."latesttag latesttagdistance activebookmark manifest shortest(node) graphnode".split(" "),
];
const LISTS =
  "files file_adds file_dels file_mods file_copies tags bookmarks parents children extras".split(
    " ",
  );

const TEXT_SHAPES = [
  ..."upper person email user count json urlescape basename dirname firstline".split(" ").map((
    name,
  ) => `${name}(X)`),
  "if(X, X, X)",
  "ifeq(X, X, X)",
  "ifcontains(X, X, 1, 0)",
  'pad(X, 9, "-", True)',
  'separate(",", X, X)',
  'sub("[a-f]+", "<\\\\g<0>>", X)',
  "word(1, X)",
  'fill(X, 8, "> ")',
  'strip(X, "0a")',
];

export function randomTemplate(random: Random): string {
  const leaves = [
    () => `stringify(${random.pick(TEXTS)})`,
    () => `stringify(${random.pick(TEXTS)})`,
    () => `join(${random.pick(LISTS)}, "+")`,
    () => `json(${random.pick(LISTS)})`,
    () => `stringify(${random.pick(LISTS)} % "{index}:{rev}:{status};")`,
    () => `stringify(rev ${random.pick(["+", "-", "*", "/"])} ${random.between(1, 3)})`,
  ];
  const field = (): string =>
    expand(random, TEXT_SHAPES, () => random.pick(leaves)(), random.between(0, 2));
  return `${random.several(1, 3, () => `{${field()}}`).join(" ")}\\n`;
}
