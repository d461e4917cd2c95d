/**
 * `.hg/histedit-state`, one value a line: `v1`, the changeset to build on, the original head,
 * `True` or `False` for --keep, the number of rules and two lines for each (verb, node), the
 * number of replacements and a line of joined nodes for each (old, then new), and the backup file.
 * While a step is half done, hgref adds a last line, which Mercurial does not read.
 */
import type { ByteString } from "./bytes.ts";
import { Abort } from "./errors.ts";
import { isNode, type Node } from "./node.ts";

export interface StoredRule {
  readonly verb: ByteString;
  readonly node: Node;
}

/** A changeset and what took its place: nothing, if it was dropped. */
export type Replacement = readonly [old: Node, successors: readonly Node[]];

export interface HisteditState {
  /** The changeset on which the first rule builds. */
  readonly parent: Node;
  /** The working directory's parent when the edit began. */
  readonly originalHead: Node;
  readonly keep: boolean;
  readonly rules: readonly StoredRule[];
  readonly replacements: readonly Replacement[];
  /** The bundle that holds the changesets as they were, from `.hg`; empty if there is none. */
  readonly backup: ByteString;
  /** Set while the working directory need not be what the first rule left for the user. */
  readonly midStep: boolean;
}

const MID_STEP = "mid-step";

export function encodeHisteditState(state: HisteditState): ByteString {
  return [
    "v1",
    state.parent,
    state.originalHead,
    state.keep ? "True" : "False",
    state.rules.length,
    ...state.rules.flatMap(({ verb, node }) => [verb, node]),
    state.replacements.length,
    ...state.replacements.map(([old, successors]) => old + successors.join("")),
    state.backup,
    ...state.midStep ? [MID_STEP] : [],
    "",
  ].join("\n");
}

export function decodeHisteditState(text: ByteString): HisteditState {
  const lines = text.split("\n").slice(0, -1);
  let taken = 0;
  const take = (what: string, valid: (line: ByteString) => boolean): ByteString => {
    const line = lines[taken++];
    if (line !== undefined && valid(line)) return line;
    throw new Abort(`.hg/histedit-state is damaged: line ${taken} should hold ${what}`, {
      kind: "storage",
    });
  };
  const node = (): Node => take("a changeset id", isNode);
  const repeated = <Item>(read: () => Item): Item[] => {
    const count = Number(take("a count", (line) => /^\d+$/.test(line)));
    const items: Item[] = [];
    while (items.length < count) items.push(read());
    return items;
  };
  take("the version 'v1'", (line) => line === "v1");
  return {
    parent: node(),
    originalHead: node(),
    keep: take("True or False", (line) => line === "True" || line === "False") === "True",
    rules: repeated(() => ({ verb: take("an action", (line) => line !== ""), node: node() })),
    replacements: repeated((): Replacement => {
      const joined = take("changeset ids", (line) => /^(?:[0-9a-f]{40})+$/.test(line));
      const [old, ...successors] = joined.match(/.{40}/g)!;
      return [old, successors];
    }),
    backup: take("the name of the backup", () => true),
    midStep: lines[taken] === MID_STEP,
  };
}
