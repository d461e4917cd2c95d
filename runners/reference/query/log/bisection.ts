import { Abort } from "../../formats/errors.ts";
import type { Rev } from "../../formats/node.ts";
import { splitLines, splitWords } from "../../formats/strings.ts";
import { ancestors, descendants, revsBetween } from "../../repository/dag.ts";
import { lookupSymbol } from "../../repository/lookup.ts";
import type { Repository } from "../../repository/repository.ts";

/** What `.hg/bisect.state` says or implies about each revision. */
export function bisectionLabels(repo: Repository): ReadonlyMap<Rev, string> {
  const [good, bad, skipped, current]: Rev[][] = [[], [], [], []];
  const marks = new Map([["good", good], ["bad", bad], ["skip", skipped], ["current", current]]);
  for (const line of splitLines(repo.hg.readText("bisect.state") ?? "")) {
    const [kind, node = ""] = splitWords(line);
    const marked = marks.get(kind);
    if (!marked) throw new Abort(`unknown bisect kind ${kind}`);
    marked.push(lookupSymbol(repo, node));
  }

  const dag = repo.changelog;
  const goodToBad = revsBetween(dag, good, bad);
  const goodFirst = goodToBad.length > 0;
  const range = new Set([...goodToBad, ...revsBetween(dag, bad, good)]);
  const impliedGood = new Set((goodFirst ? ancestors : descendants)(dag, good));
  const impliedBad = new Set((goodFirst ? descendants : ancestors)(dag, bad));
  const oneSided = new Set(ancestors(dag, good)).symmetricDifference(new Set(ancestors(dag, bad)));

  // A later label replaces an earlier one.
  const groups: [string, Iterable<Rev>][] = [
    ["bad (implicit)", impliedBad],
    ["good (implicit)", impliedGood],
    ["ignored", oneSided.difference(range)],
    ["untested", [...range.difference(impliedGood).difference(impliedBad), ...current]],
    ["skipped", skipped],
    ["bad", bad],
    ["good", good],
  ];
  return new Map(
    groups.flatMap(([label, revs]) => Array.from(revs, (rev) => [rev, label] as const)),
  );
}
