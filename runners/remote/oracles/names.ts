/** The commands that give names a meaning: lookup and listkeys. */
import { type ByteString, toByteString } from "../../reference/formats/bytes.ts";
import { isNode, type Node, NULL_NODE } from "../../reference/formats/node.ts";
import { agree, demand, demandSame, quote } from "../findings.ts";
import { pairsOf, parseKeys } from "../history/survey.ts";
import { tagsIn } from "../history/tags.ts";
import { ABSENT_NAME, isAbsentNode } from "../probe/placeholders.ts";
import type { Session } from "../session.ts";
import type { StringOracle } from "./oracle.ts";

export const lookup: StringOracle = async (text, args, session) => {
  const key = args.get("key") ?? "";
  demand(/^(1 [0-9a-f]{40}|0 .*)\n$/s.test(text), `not "1 NODE" or "0 MESSAGE": ${quote(text)}`);
  const value = text.slice(2, -1);
  if (key.startsWith(ABSENT_NAME) || isAbsentNode(key)) {
    demand(text[0] === "0", `it finds ${quote(key)}, which is in no repository`);
    // A message need not repeat the key. One that does shows how the argument arrived.
    const isIntact = !value.includes(ABSENT_NAME) || value.includes(key);
    demand(isIntact, `the key ${quote(key)} arrived changed: ${quote(value)}`);
    return "not found";
  }
  const meanings = await meaningsOf(key, session);
  agree(text[0] === "1" || meanings.mayFail, `it does not find ${quote(key)}: ${quote(value)}`);
  const isRight = text[0] === "0" || meanings.nodes.includes(value);
  agree(isRight, `${quote(key)} gives ${value}, not ${meanings.nodes.slice(0, 3).join(" or ")}`);
  return `found ${meanings.kind}`;
};

interface Meanings {
  readonly kind: string;
  /** What the key may stand for. */
  readonly nodes: readonly Node[];
  readonly mayFail?: boolean;
}

/** In the order in which names hide one another. */
async function meaningsOf(key: ByteString, session: Session): Promise<Meanings> {
  if (key === "null") return { kind: "null", nodes: [NULL_NODE] };
  if (key === "tip") return { kind: "a head", nodes: await session.heads() };
  if (isNode(key)) return { kind: "the node", nodes: [key] };
  const marked = session.peer.advertises("pushkey") && (await session.keys("bookmarks")).get(key);
  if (marked) return { kind: "the bookmark", nodes: [marked] };
  const history = await session.history();
  const tagged = tagsIn(history, session.store).get(key);
  if (tagged) return { kind: "the tag", nodes: [tagged] };
  const heads = history.branchHeads().get(key);
  if (!heads) {
    const nodes = history.changesets.map(({ node }) => node).filter((node) => node.startsWith(key));
    return { kind: "the node", nodes };
  }
  const kind = "a head of the branch";
  const isSettled = session.peer.advertises("pushkey") &&
    (await session.publicAmong(heads)).length === heads.length;
  if (!isSettled && await session.mayHaveObsolete()) {
    const nodes = history.changesets.filter(({ branch }) => branch === key).map(({ node }) => node);
    return { kind, nodes, mayFail: true };
  }
  const open = heads.filter((head) => !history.get(head).closes);
  return { kind, nodes: open.length > 0 ? open : heads };
}

export const listkeys: StringOracle = async (text, args, session) => {
  const namespace = args.get("namespace") ?? "";
  const keys = parseKeys(text, namespace);
  if (namespace === "namespaces") {
    demand(keys.has("namespaces"), "the namespaces do not list themselves");
    for (const name of ["bookmarks", "phases"] as const) {
      const isUsed = (await session.keys(name)).size > 0;
      agree(keys.has(name) || !isUsed, `${name} has keys, but is not among the namespaces`);
    }
    return "the namespaces";
  }
  if (namespace !== "bookmarks" && namespace !== "phases") {
    demand(keys.size === 0, `the unknown namespace ${quote(namespace)} has keys`);
    return "no keys";
  }
  const earlier = await session.keys(namespace);
  demandSame(`${namespace}, against an earlier answer`, pairsOf(keys), pairsOf(earlier));
  // The roots of drafts may be hidden changesets, so only bookmarks must be in the history.
  const history = namespace === "bookmarks" && await (await session.state()).history.peek();
  for (const [name, node] of history && history.whole ? keys : []) {
    const isServed = node === NULL_NODE || history && history.has(node);
    agree(isServed, `the bookmark ${quote(name)} is on ${node}, which the server does not serve`);
  }
  return `the ${namespace}`;
};

export function checkKeysPart(
  payload: Uint8Array,
  name: string,
  session: Session,
): Promise<string> {
  return listkeys(toByteString(payload), new Map([["namespace", name]]), session);
}
