/** What a predicate is given, and how it reads its arguments. */
import type { ByteString } from "../../formats/bytes.ts";
import { ParseError } from "../../formats/errors.ts";
import { type Rev, WORKING_REV } from "../../formats/node.ts";
import { parseInteger } from "../../formats/strings.ts";
import type { Repository } from "../../repository/repository.ts";
import type { Snapshot } from "../../repository/snapshot.ts";
import { workingCopy } from "../../repository/working/working_copy.ts";
import { bindArguments, type Tree } from "../../text/pratt.ts";
import { listOf, type Selection } from "./selection.ts";

export type Argument = Tree | null | undefined;

export function snapshotAt(repo: Repository, rev: Rev): Snapshot {
  return rev === WORKING_REV ? workingCopy(repo) : repo.changeset(rev);
}

/** Drops parentheses, and reads `-name` as the text it is. */
export function plain(tree: Argument): Argument {
  if (tree?.type === "group") return plain(tree.children[0]);
  if (tree?.type !== "negate") return tree;
  return {
    type: "string",
    value: `-${textOf(tree.children[0], "can't negate that")}`,
    children: [],
  };
}

export function textOf(tree: Argument, complaint: string): ByteString {
  const value = plain(tree)?.value;
  if (value === undefined) throw new ParseError(complaint);
  return value;
}

export function integerOf(tree: Argument, complaint: string, fallback?: number): number {
  const value = tree ? parseInteger(textOf(tree, complaint)) : fallback;
  if (value === undefined) throw new ParseError(complaint);
  return value;
}

/** The ends of `a:b`, either of which may be missing; a lone number is both. */
export function boundsOf(
  argument: Argument,
  shapeComplaint: string,
  boundComplaint: string,
): [first?: number, last?: number] {
  const tree = plain(argument);
  if (tree?.value !== undefined) return Array(2).fill(integerOf(tree, shapeComplaint)) as [number];
  if (!tree?.type.startsWith("range")) throw new ParseError(shapeComplaint);
  const [first, second] = tree.children.map((end) => integerOf(end, boundComplaint));
  return tree.type === "rangepre" ? [undefined, first] : [first, second];
}

export class Call {
  constructor(
    readonly repo: Repository,
    readonly name: string,
    readonly args: readonly Tree[],
    readonly select: (tree: Argument) => Selection,
  ) {}

  /** All that stands between the parentheses, for a predicate that takes one thing. */
  get only(): Argument {
    return this.args.length > 1 ? { type: "list", children: this.args } : this.args[0];
  }

  revs(tree: Argument): readonly Rev[] {
    return listOf(this.repo, this.select(tree));
  }

  /** The arguments, refused as "`name` `complaint`" unless their number fits. */
  between(least: number, most: number, complaint: string): readonly Argument[] {
    if (least <= this.args.length && this.args.length <= most) return this.args;
    throw new ParseError(`${this.name} ${complaint}`);
  }

  /** The arguments in the order of `names`, each given by position or as `name=value`. */
  named(...names: string[]): Argument[] {
    const { named } = bindArguments(this.name, this.args, { names });
    return names.map((name) => named.get(name));
  }

  /** The one argument as text; `what` completes "`name` requires". */
  text(what: string): ByteString {
    return textOf(this.only, `${this.name} requires ${what}`);
  }

  where(test: (snapshot: Snapshot) => boolean): Selection {
    return (rev) => test(snapshotAt(this.repo, rev));
  }
}

export type Predicate = (call: Call) => Selection;
export type Predicates = Readonly<Record<string, Predicate>>;

export function withoutArguments(predicate: Predicate): Predicate {
  return (call) => {
    call.between(0, 0, "takes no arguments");
    return predicate(call);
  };
}
