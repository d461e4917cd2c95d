/** `set:` patterns: a fileset's text to a matcher. */
import type { ByteString } from "../../formats/bytes.ts";
import { ParseError } from "../../formats/errors.ts";
import type { Snapshot } from "../../repository/snapshot.ts";
import { repoMatcher } from "../../repository/working/match.ts";
import { parseFileset } from "../../text/fileset.ts";
import { type Matcher, predicateMatcher } from "../../text/patterns/matcher.ts";
import { splitPattern } from "../../text/patterns/pattern.ts";
import { listItems, type Tree } from "../../text/pratt.ts";
import { didYouMean } from "../../text/similar.ts";
import { type FileScope, fileScope, FILESET_PREDICATES, type PathTest } from "./predicates.ts";

function patternText({ type, value, children: [kind, pattern] }: Tree): ByteString {
  if (type !== "kindpat") return value!;
  if (kind?.type !== "symbol") throw new ParseError("not a symbol");
  if (pattern?.value === undefined) throw new ParseError("pattern must be a string");
  const known = splitPattern(`${kind.value}:`).kind;
  if (known && known !== "set") return `${known}:${pattern.value}`;
  throw new ParseError(`invalid pattern kind: ${kind.value}`);
}

function compile(tree: Tree | null, scope: FileScope, cwd: ByteString | undefined): PathTest {
  if (tree === null) throw new ParseError("missing argument");
  const operands = (): PathTest[] => tree.children.map((child) => compile(child, scope, cwd));
  if (tree.value !== undefined || tree.type === "kindpat") {
    const matcher = repoMatcher(scope.snapshot.repo, [patternText(tree)], {
      cwd,
      defaultKind: "glob",
    });
    return (path) => matcher.matches(path);
  }
  if (tree.type === "negate") throw new ParseError("can't use negate operator in this context");
  if (tree.type === "list") {
    throw new ParseError(
      "can't use a list in this context",
      undefined,
      `see 'hg help "filesets.x or y"'`,
    );
  }
  if (tree.type === "func") {
    const [name, args] = tree.children;
    if (name?.type !== "symbol") throw new ParseError("not a symbol");
    const predicate = FILESET_PREDICATES.get(name.value!);
    if (predicate === undefined) {
      const hint = didYouMean(name.value!, FILESET_PREDICATES.keys());
      throw new ParseError(`unknown identifier: ${name.value}`, undefined, hint);
    }
    const within = (other: FileScope, set: Tree): PathTest => compile(set, other, cwd);
    return predicate({ ...scope, name: name.value!, args: listItems(args), within });
  }
  const tests = operands();
  const [first, second] = tests;
  if (tree.type === "or") return (path) => tests.some((test) => test(path));
  if (tree.type === "and") return (path) => first(path) && second(path);
  if (tree.type === "minus") return (path) => first(path) && !second(path);
  return tree.type === "not" ? (path) => !first(path) : first;
}

/** `cwd` is relative to the root, and by default the user's. */
export function filesetMatcher(
  snapshot: Snapshot,
  expression: ByteString,
  cwd?: ByteString,
): Matcher {
  return predicateMatcher(compile(parseFileset(expression), fileScope(snapshot), cwd));
}
