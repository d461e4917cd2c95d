/** Revsets, filesets and templates that call what hgref has, with arguments of any kind. */
import type { Random } from "../../harness/generate/random.ts";
import { FILESET_PREDICATES } from "../../runners/reference/query/fileset/predicates.ts";
import { FILE_PREDICATES } from "../../runners/reference/query/revset/predicates/files.ts";
import { GRAPH_PREDICATES } from "../../runners/reference/query/revset/predicates/graph.ts";
import { LINE_PREDICATES } from "../../runners/reference/query/revset/predicates/line_ranges.ts";
import { METADATA_PREDICATES } from "../../runners/reference/query/revset/predicates/metadata.ts";
import { NAME_PREDICATES } from "../../runners/reference/query/revset/predicates/names.ts";
import { ORDER_PREDICATES } from "../../runners/reference/query/revset/predicates/order.ts";
import { COLLECTION_FUNCTIONS } from "../../runners/reference/query/templates/functions/collections.ts";
import { CONTROL_FUNCTIONS } from "../../runners/reference/query/templates/functions/control.ts";
import { REPOSITORY_FUNCTIONS } from "../../runners/reference/query/templates/functions/repository.ts";
import { REVSET_FUNCTIONS } from "../../runners/reference/query/templates/functions/revsets.ts";
import { TEXT_FUNCTIONS } from "../../runners/reference/query/templates/functions/text.ts";
import { KEYWORDS } from "../../runners/reference/query/templates/keywords/table.ts";

interface Language {
  readonly atoms: readonly string[];
  readonly functions: readonly string[];
  /** Each `_` stands for an expression. */
  readonly forms: readonly string[];
}

function expression(language: Language, random: Random, depth = random.between(1, 3)): string {
  const inner = (): string => expression(language, random, depth - random.between(1, 3));
  if (depth <= 0) return random.pick(language.atoms);
  if (random.chance(0.4)) return random.pick(language.forms).replace(/_/g, inner);
  const args = Array.from({ length: random.pick([0, 0, 1, 1, 1, 1, 2, 2, 2, 3, 4]) }, inner);
  return `${random.pick(language.functions)}(${args.join(", ")})`;
}

const words = (text: string): string[] => text.split(" ");
const namesIn = (...tables: object[]): string[] => tables.flatMap(Object.keys);
const NUMBERS = words("0 1 2 -1 -9 2147483647 99999999999999999999");
const PATTERNS = words("'a' '' 're:(' 're:.*' 'glob:{a,[' '**' 'set:a' '../x' '\\xff' 'literal:'");

/** The predicates that open other repositories are left out: a fuzzed name could be anywhere. */
const REVSETS: Language = {
  atoms: [...NUMBERS, ...PATTERNS, ...words("tip . null wdir() all() mark default ffff '>2000'")],
  functions: namesIn(FILE_PREDICATES, GRAPH_PREDICATES, LINE_PREDICATES)
    .concat(namesIn(METADATA_PREDICATES, NAME_PREDICATES, ORDER_PREDICATES)),
  forms: words("_::_ ::_ _:: _:_ :_ _: _^ _^_ _~_ _%_ _% _&_ _+_ _-_ -_ !_ (_) () _##_ _#g[_]")
    .concat(words("_#g[_:_] _[_] _#_ _,_ depth=_ sort(_,-date) sort(_,topo) followlines(a,_:_)")),
};

const FILESETS: Language = {
  atoms: [...NUMBERS, ...PATTERNS, ...words("a *.txt '>1k' '1-2M' unix utf-8 'tip' 'wdir()'")],
  functions: [...FILESET_PREDICATES.keys()],
  forms: words("_&_ _+_ _-_ -_ !_ (_) () _,_ _:_ path:_ re:_"),
};

const FILTERS = words(
  "addbreaks age basename cbor commondir count date dirname domain email emailuser escape " +
    "fill68 firstline hex hgdate isodate json lower nonempty obfuscate person revescape " +
    "rfc822date short shortbisect shortdate slashpath splitlines stringify strip stripdir " +
    "tabindent upper urlescape user utf8",
);

const TEMPLATES: Language = {
  atoms: [...NUMBERS, ...PATTERNS, ...NUMBERS, ...words("'%d' '%Y%' '\\\\9' date files desc")]
    .concat([...KEYWORDS.keys()].filter((name) => name !== "envvars")),
  functions: namesIn(COLLECTION_FUNCTIONS, CONTROL_FUNCTIONS, REPOSITORY_FUNCTIONS)
    .concat(namesIn(REVSET_FUNCTIONS, TEXT_FUNCTIONS)),
  forms: words(`_+_ _-_ _*_ _/_ -_ (_) () _._ _.rev _%_ _%"{_}" "{_}" a=_ _,_ dict(a=_) _|_`)
    .concat(FILTERS.map((name) => `_|${name}`)),
};

export const revset = (random: Random): string => expression(REVSETS, random);
export const fileset = (random: Random): string => expression(FILESETS, random);
export const template = (random: Random): string => `a{${expression(TEMPLATES, random)}}\\n`;
