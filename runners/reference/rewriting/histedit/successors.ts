/** Follows chains of replacements, in which a changeset made by one rule is replaced by the next. */
import type { Replacement } from "../../formats/histedit_state.ts";
import type { Node } from "../../formats/node.ts";

export interface Succession {
  /** Each original changeset that was rewritten or dropped, with what stands for it in the end. */
  readonly successors: ReadonlyMap<Node, readonly Node[]>;
  /** The changesets that were made and then replaced. */
  readonly temporary: readonly Node[];
  /** The changesets that were made to stay. */
  readonly lasting: readonly Node[];
}

export function traceSuccession(replacements: readonly Replacement[]): Succession {
  const direct = new Map<Node, Node[]>();
  for (const [old, next] of replacements) direct.set(old, [...direct.get(old) ?? [], ...next]);
  const made = new Set([...direct.values()].flat());
  const ends = (old: Node): Node[] => {
    const reached = new Set(direct.get(old));
    for (const node of reached) direct.get(node)?.forEach((next) => reached.add(next));
    return [...reached].filter((node) => !direct.has(node));
  };
  const originals = [...direct.keys()].filter((node) => !made.has(node));
  return {
    successors: new Map(originals.map((old) => [old, ends(old)])),
    temporary: [...made].filter((node) => direct.has(node)),
    lasting: [...made].filter((node) => !direct.has(node)),
  };
}
