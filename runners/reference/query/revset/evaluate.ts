/** A revset's text to its revisions. */
import type { ByteString } from "../../formats/bytes.ts";
import { ParseError } from "../../formats/errors.ts";
import type { Rev } from "../../formats/node.ts";
import { AmbiguousRevision, findSymbol } from "../../repository/lookup.ts";
import type { Repository } from "../../repository/repository.ts";
import { expandAliases, readAliases } from "../../text/aliases.ts";
import { listItems, type Tree } from "../../text/pratt.ts";
import { concatenate, parseRevset, REVSET_ALIASES } from "../../text/revset/parse.ts";
import { type Argument, Call, type Predicate } from "./call.ts";
import { OPERATORS, symbolOf, unknownIdentifier } from "./operators.ts";
import { ELSEWHERE_PREDICATES } from "./predicates/elsewhere.ts";
import { FILE_PREDICATES } from "./predicates/files.ts";
import { GRAPH_PREDICATES } from "./predicates/graph.ts";
import { LINE_PREDICATES } from "./predicates/line_ranges.ts";
import { METADATA_PREDICATES } from "./predicates/metadata.ts";
import { NAME_PREDICATES } from "./predicates/names.ts";
import { ORDER_PREDICATES } from "./predicates/order.ts";
import { listOf, type Selection } from "./selection.ts";

const PREDICATES: ReadonlyMap<string, Predicate> = new Map([
  GRAPH_PREDICATES,
  NAME_PREDICATES,
  METADATA_PREDICATES,
  FILE_PREDICATES,
  LINE_PREDICATES,
  ORDER_PREDICATES,
  ELSEWHERE_PREDICATES,
].flatMap(Object.entries));

export function evaluateTree(repo: Repository, root: Tree): readonly Rev[] {
  const select = (tree: Argument): Selection => {
    if (!tree) throw new ParseError("missing argument");
    if (tree.type !== "func") return OPERATORS[tree.type](new Call(repo, "", [], select), tree);
    const name = symbolOf(tree.children[0]);
    const predicate = PREDICATES.get(name);
    if (predicate === undefined) throw unknownIdentifier(name, PREDICATES.keys());
    return predicate(new Call(repo, name, listItems(tree.children[1]), select));
  };
  return listOf(repo, select(root));
}

export interface RevsetStages {
  readonly parsed: Tree;
  readonly expanded: Tree;
  readonly concatenated: Tree;
}

function isName(repo: Repository, text: ByteString): boolean {
  try {
    return findSymbol(repo, text) !== undefined;
  } catch (error) {
    if (error instanceof AmbiguousRevision) return true;
    throw error;
  }
}

/** A broken alias is warned about where another one is in use. */
export function revsetStages(repo: Repository, spec: ByteString): RevsetStages {
  const parsed = parseRevset(spec, { isName: (name) => isName(repo, name) });
  const aliases = readAliases(REVSET_ALIASES, repo.ui.config.items("revsetalias"));
  const expanded = expandAliases(REVSET_ALIASES, aliases, parsed);
  const warned = repo.attachment(warnedAliases);
  for (const name of [...aliases.keys()].sort()) {
    const { error } = aliases.get(name)!;
    if (error !== undefined && !warned.has(name)) repo.ui.warn(`warning: ${error}\n`);
    warned.add(name);
  }
  return {
    parsed,
    expanded,
    get concatenated() {
      return concatenate(expanded);
    },
  };
}

function warnedAliases(): Set<ByteString> {
  return new Set();
}
