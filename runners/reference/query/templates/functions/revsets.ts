/** The functions that ask about other changesets, or other programs about this one. */
import { type ByteString, toBytes, toHex } from "../../../formats/bytes.ts";
import { ParseError } from "../../../formats/errors.ts";
import { NULL_REV, type Rev, WORKING_REV } from "../../../formats/node.ts";
import { ancestors } from "../../../repository/dag.ts";
import { UnknownRevision } from "../../../repository/lookup.ts";
import type { Repository } from "../../../repository/repository.ts";
import { parseRevset } from "../../../text/revset/parse.ts";
import { externalData } from "../../external_data.ts";
import { quoteRevset, selectOne, selectRevs, snapshotAt } from "../../revset/select.ts";
import type { FunctionTable } from "../expression.ts";
import { styledList } from "../keywords/styled_list.ts";
import { bare, integerOf, keySet } from "../operations.ts";
import type { Scope } from "../scope.ts";
import { Collection, type Scalar, type Value } from "../values.ts";

function numberedRevision(value: Value, repo: Repository): ByteString | undefined {
  const rev = integerOf(value);
  if (rev === undefined) return undefined;
  if (rev < NULL_REV || (rev >= repo.length && rev !== WORKING_REV)) {
    throw new UnknownRevision(`${rev}`);
  }
  return `rev(${rev})`;
}

/** How `%d`, `%s` and their like write a value into a revset; undefined if it does not fit. */
const PLACEHOLDERS = new Map<string, (value: Value, repo: Repository) => ByteString | undefined>([
  ["d", numberedRevision],
  // The branch of a changeset, and no template value is one.
  ["b", () => undefined],
  ["s", (value) => typeof value === "object" ? undefined : quoteRevset(`${value}`)],
  ["n", (value) => typeof value === "string" ? `'${toHex(toBytes(value))}'` : undefined],
  ["r", (value) => typeof value === "string" && parseRevset(value) ? `(${value})` : undefined],
]);

/** `%ld` takes a list as a union, and `%ps` as the arguments of a function. */
function fillIn(repo: Repository, query: ByteString, values: readonly Value[]): ByteString {
  const unused = values.map(bare);
  const filled = query.replace(/%([lp]?)([^]?)/g, (code, form: string, letter: string) => {
    if (code === "%%") return "%";
    if (code === "%") throw new ParseError("incomplete revspec format character");
    const value = unused.shift();
    if (value === undefined) throw new ParseError("missing argument for revspec");
    if (letter === "") throw new ParseError("incomplete revspec format character");
    const write = PLACEHOLDERS.get(letter);
    if (!write) throw new ParseError(`unexpected revspec format character ${letter}`);
    const items = !form ? [value] : value instanceof Collection ? value.keys : [null];
    const texts = items.map((item) => write(item, repo));
    if (texts.includes(undefined)) throw new ParseError("invalid argument for revspec");
    return form === "l" ? `(${texts.join(" or ") || "none()"})` : texts.join(",");
  });
  if (unused.length > 0) throw new ParseError("too many revspec arguments specified");
  return filled;
}

function revisionList(scope: Scope, revs: readonly Rev[]): Collection {
  const repo = scope.requireRepo();
  return styledList(scope, revs, {
    name: "revision",
    keyType: "integer",
    isRevset: true,
    bind: (revision) => ({ fields: { revision }, changeset: snapshotAt(repo, revision as Rev) }),
  });
}

/** The nearest ancestors within a set, leaving out those that another of them leads to. */
function parentsWithin(repo: Repository, rev: Rev, subset: ReadonlySet<Scalar>): Rev[] {
  const { changelog } = repo;
  const parentsOf = (child: Rev): Rev[] =>
    snapshotAt(repo, child).parents().map((parent) => parent.rev);
  const direct = parentsOf(rev);
  const nearest: Rev[] = [];
  const seen = new Set<Rev>();
  for (const pending = direct.toReversed(); pending.length > 0;) {
    const next = pending.pop()!;
    if (seen.has(next)) continue;
    seen.add(next);
    if (subset.has(next)) nearest.push(next);
    else if (next !== NULL_REV) pending.push(...parentsOf(next).toReversed());
  }
  if (nearest.length < 2) return nearest;
  const above = nearest.flatMap(parentsOf).filter((each) => each !== NULL_REV);
  const oldest = Math.max(0, nearest.reduce((a, b) => Math.min(a, b)));
  const implied = new Set([NULL_REV, ...ancestors(changelog, above, oldest)]);
  return nearest.filter((each) => direct.includes(each) || !implied.has(each));
}

export const REVSET_FUNCTIONS: FunctionTable = {
  revset: {
    arity: [1, Infinity, "revset expects one or more arguments"],
    call(scope, query, ...args) {
      const text = query.text(scope);
      const select = (spec: ByteString): Value =>
        revisionList(scope, selectRevs(scope.requireRepo(), [spec]));
      if (args.length > 0) {
        return select(fillIn(scope.requireRepo(), text, args.map((arg) => arg.value(scope))));
      }
      return scope.templates.cached(`revset ${text}`, () => select(text));
    },
  },
  subsetparents: {
    arity: [2, 2, "subsetparents expects two arguments"],
    parameters: ["rev", "revset"],
    call(scope, revision, revset) {
      const rev = revision.integer(scope);
      const subset = revset.value(scope);
      if (!(subset instanceof Collection && subset.traits.isRevset)) {
        throw new ParseError("subsetparents expects a queried revset");
      }
      const members = keySet(subset);
      return revisionList(
        scope,
        members.has(rev) ? parentsWithin(scope.requireRepo(), rev, members) : [],
      );
    },
  },
  extdata: {
    arity: [1, 1, "extdata expects one argument"],
    parameters: ["source"],
    call(scope, source) {
      const name = source.text(scope);
      const hint = source.name && `did you mean extdata('${source.name}')?`;
      if (!name) throw new ParseError("empty data source specified", undefined, hint);
      const { repo, rev } = scope.requireChangeset();
      const read = () => externalData(repo, name, (spec) => selectOne(repo, spec));
      return scope.templates.cached(`extdata ${name}`, read).get(rev) ??
        "";
    },
  },
};
