/** What a case writes for the nodes and names of a repository that it does not know. */
import { type ByteString, encodeUtf8, isAscii, isUtf8 } from "../../reference/formats/bytes.ts";
import { type Node, NULL_NODE } from "../../reference/formats/node.ts";
import { needs } from "../findings.ts";
import { bundlecaps } from "../history/bundle.ts";
import type { History } from "../history/history.ts";
import type { Changeset } from "../history/store.ts";
import { tagsIn } from "../history/tags.ts";
import type { Pusher } from "../push/pusher.ts";
import type { Session } from "../session.ts";
import { entryOf } from "./order.ts";

export const ABSENT_NAME = "hgconform-absent";

/** No hash will ever start with this. */
const ABSENT_PREFIX = "ab5e27ab5e27ab5e27ab5e27";

/** Mercurial asks about this many nodes at once while it looks for common changesets. */
const DISCOVERY_SAMPLE = 200;
/** With the usual ones, well within what gateways take. */
const MOST_HEADERS = 40;
/** Changesets that are fetched again and again should be no larger than this, together. */
const LIGHT = 128 * 1024;

export function isAbsentNode(node: Node): boolean {
  return node.startsWith(ABSENT_PREFIX);
}

const absentNode = (index: number): Node => ABSENT_PREFIX + index.toString(16).padStart(16, "0");

type Placeholder = (session: Session, pusher: Pusher) => ByteString | Promise<ByteString>;

async function filledHistory(session: Session): Promise<History> {
  const history = await session.history();
  needs(history.changesets.length > 0, "the repository is empty");
  return history;
}

function fromHistory(pick: (history: History) => Node | readonly Node[]): Placeholder {
  return async (session) => [pick(await filledHistory(session))].flat().join(" ");
}

function weightOf(changesets: readonly Changeset[]): number {
  return changesets.flatMap(({ brings }) => brings).reduce((sum, one) => sum + one.delta.length, 0);
}

/** A late changeset and up to two first parents, newest first, that are cheap to send. */
function stretch(history: History): Changeset[] {
  const stretches = history.changesets.slice(-100).reverse()
    .map(({ node }) => history.firstParents(node).take(3).toArray());
  return stretches.find((one) => weightOf(one) <= LIGHT) ??
    stretches.reduce((best, one) => weightOf(one) < weightOf(best) ? one : best);
}

function lastMerge(history: History): Changeset {
  const merge = history.changesets.findLast((one) =>
    one.parents.length === 2 && weightOf([one]) <= LIGHT
  );
  needs(merge, "the history has no small merge");
  return merge;
}

function spread(history: History, count: number): Node[] {
  const { changesets } = history, size = Math.min(count, changesets.length);
  return Array.from({ length: size }, (_, at) => Math.floor(at * changesets.length / size))
    .map((index) => changesets[index].node);
}

/** Present and absent nodes, in a pattern that neither a shift nor a reversal leaves the same. */
async function mixture(session: Session, count: number): Promise<ByteString> {
  const history = await (await session.state()).history.peek();
  const present = history ? spread(history, count) : await session.heads();
  return Array.from({ length: count }, (_, index) => {
    const isPresent = Number.isInteger(Math.sqrt(index)) || index % 7 === 5;
    return isPresent && present.length > 0 ? present[index % present.length] : absentNode(index);
  }).join(" ");
}

const nodesIn = (bytes: number): number => Math.ceil(bytes / 41);

type NameKind = "bookmark" | "tag" | "branch";

/** The names of one kind that no other kind hides. */
async function namesOf(kind: NameKind, session: Session): Promise<ByteString[]> {
  const marks = session.peer.advertises("pushkey") ? await session.keys("bookmarks") : new Map();
  const isUsable = (name: ByteString): boolean =>
    isUtf8(name) && !/^(tip|null|\.|-?\d+|[0-9a-f]{40})$/.test(name);
  if (kind === "bookmark") return [...marks.keys()].filter(isUsable);
  const history = await session.wholeHistory(), tags = tagsIn(history, session.store);
  const names = kind === "tag"
    ? tags.keys().filter((name) => tags.get(name))
    : history.branchHeads().keys().filter((name) => !tags.has(name));
  return names.filter((name) => !marks.has(name) && isUsable(name)).toArray();
}

/** The name with the most unusual characters, in ASCII or beyond it. */
function oddest(kinds: readonly NameKind[], inAscii: boolean): Placeholder {
  const oddity = (name: ByteString): number => name.replace(/\w/g, "").length;
  return async (session) => {
    let names: ByteString[] = [];
    for (const kind of kinds) names = names.concat(await namesOf(kind, session));
    names = names.filter((name) => isAscii(name) === inAscii);
    needs(names.length > 0, `the repository has no ${inAscii ? kinds : "name beyond ASCII"}`);
    return names.reduce((best, name) => oddity(name) > oddity(best) ? name : best);
  };
}

const PLACEHOLDERS: Readonly<Record<string, Placeholder>> = {
  "null": () => NULL_NODE,
  "absent": () => absentNode(0),
  "absent-name": () => ABSENT_NAME,
  "odd-key": () => `${ABSENT_NAME} a+b=%41;c,d:e:s/?#~`,
  "caps": () => bundlecaps(),
  "caps01": () => bundlecaps(["01"]),
  "caps02": () => bundlecaps(["02"]),
  "caps03": () => bundlecaps(["03"]),

  "heads": async (session) => (await session.heads()).join(" "),
  "all": async (session) => {
    const { changesets, heads } = await session.wholeHistory();
    const isSmall = weightOf(changesets) <= session.peer.limits.maxBytes / 8;
    needs(isSmall, "the history is too large to fetch again; raise --max-bytes");
    return heads.join(" ");
  },
  "root": fromHistory(({ changesets }) => changesets[0].node),
  "last": fromHistory(({ changesets }) => changesets.at(-1)!.node),
  "rest": fromHistory(({ changesets, heads }) => {
    const { node, parents } = changesets.at(-1)!;
    return [...parents, ...heads.filter((head) => head !== node), NULL_NODE];
  }),
  "prefix": fromHistory(({ changesets }) => changesets.at(-1)!.node.slice(0, 12)),
  "some": fromHistory((history) => spread(history, 12)),
  "top": fromHistory((history) => stretch(history)[0].node),
  "bottom": fromHistory((history) => stretch(history).at(-1)!.node),
  "below": fromHistory((history) => {
    const nodes = stretch(history).map(({ node }) => node);
    const outside = nodes.flatMap((node) => history.get(node).parents)
      .filter((parent) => !nodes.includes(parent));
    return outside.length > 0 ? outside : NULL_NODE;
  }),
  "merge": fromHistory((history) => lastMerge(history).node),
  "merged": fromHistory((history) => lastMerge(history).parents),
  "two-heads": fromHistory((history) => twoHeads(history).map(({ node }) => node)),
  "their-parents": fromHistory((history) => twoHeads(history).flatMap(({ parents }) => parents)),
  "far-pair": fromHistory((history) => {
    const line = history.firstParents(history.changesets.at(-1)!.node).take(1000).toArray();
    return `${line[0].node}-${line.at(-1)!.node}`;
  }),

  "mixed": (session) => mixture(session, 12),
  "filling": (session) => mixture(session, Math.max(nodesIn(session.peer.headerSize), 5)),
  "many": (session) => {
    const fitting = nodesIn((MOST_HEADERS - 1) * session.peer.headerSize);
    return mixture(session, Math.max(Math.min(DISCOVERY_SAMPLE, fitting), 5));
  },

  "bookmark": oddest(["bookmark"], true),
  "tag": oddest(["tag"], true),
  "branch": oddest(["branch"], true),
  "accented": oddest(["bookmark", "tag", "branch"], false),

  "mark": (_, pusher) => pusher.mark,
  "odd-mark": (_, pusher) => `${pusher.mark} a+b%20&=;,/x`,
  "accented-mark": (_, pusher) => pusher.mark + encodeUtf8("-caf\u00e9"),
  "seeded": (_, pusher) => pusher.firstPushed(),
  "pushed": (_, pusher) => pusher.lastPushed(),
};

function twoHeads(history: History): Changeset[] {
  const heads = history.heads.map((head) => history.get(head))
    .filter((head) => weightOf([head]) <= LIGHT);
  needs(heads.length >= 2, "the repository has no two small heads");
  return heads.slice(-2);
}

/** Replaces each `@name` in an argument. */
export async function expand(text: string, session: Session, pusher: Pusher): Promise<ByteString> {
  const pieces = encodeUtf8(text).split(/@([a-z]+(?:-[a-z]+|\d+)?)/);
  for (let index = 1; index < pieces.length; index += 2) {
    pieces[index] = await entryOf(PLACEHOLDERS, pieces[index], "placeholder")(session, pusher);
  }
  return pieces.join("");
}
