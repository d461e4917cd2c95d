/** The small answers that say what state a repository is in, each read strictly. */
import type { ByteString } from "../../reference/formats/bytes.ts";
import { isNode, type Node, NULL_NODE } from "../../reference/formats/node.ts";
import { type Capabilities, decodeCapabilities } from "../../reference/formats/wire/values.ts";
import { demand, Prerequisite, quote } from "../findings.ts";
import { call, type Peer } from "../peer.ts";

export type Keys = ReadonlyMap<ByteString, ByteString>;

export interface Survey {
  readonly capabilities: Prerequisite<Capabilities>;
  /** In the server's order. */
  readonly heads: Prerequisite<Node[]>;
  readonly bookmarks: Prerequisite<Keys>;
  readonly phases: Prerequisite<Keys>;
  /** The four in a form to compare; undefined for one that could not be had. */
  readonly digest: readonly (string | undefined)[];
}

export async function takeSurvey(peer: Peer): Promise<Survey> {
  const keys = (namespace: string): Prerequisite<Keys> =>
    new Prerequisite(`the ${namespace} cannot be listed`, () => {
      peer.needs("pushkey");
      return peer.ask(call("listkeys", { namespace }), (text) => parseKeys(text, namespace));
    });
  const parts = {
    capabilities: new Prerequisite(
      "the capabilities cannot be read",
      () => peer.ask(call("capabilities"), parseCapabilities),
    ),
    heads: new Prerequisite("the heads cannot be read", () => peer.ask(call("heads"), parseHeads)),
    bookmarks: keys("bookmarks"),
    phases: keys("phases"),
  };
  const digest: (string | undefined)[] = [];
  for (const part of Object.values(parts)) {
    const items = await part.peek();
    digest.push(items && [...items].map(String).sort().join("\n"));
  }
  return { ...parts, digest };
}

export function parseCapabilities(text: ByteString): Capabilities {
  demand(/^[!-~ ]*$/.test(text), `not one line of words, without a line end: ${quote(text)}`);
  return decodeCapabilities(text);
}

/** Nodes with single spaces between them. */
export function parseNodes(text: ByteString): Node[] {
  const nodes = text === "" ? [] : text.split(" ");
  demand(nodes.every(isNode), `not a list of nodes: ${quote(text)}`);
  return nodes;
}

export function parseHeads(text: ByteString): Node[] {
  demand(text.endsWith("\n"), `the list of heads has no line end: ${quote(text.slice(-90))}`);
  const heads = parseNodes(text.slice(0, -1));
  demand(heads.length > 0, "no head is listed; an empty repository lists the null node");
  demand(new Set(heads).size === heads.length, "a head is listed twice");
  demand(heads.length === 1 || !heads.includes(NULL_NODE), "null is listed beside other heads");
  return heads;
}

const KEY_FORMS: ReadonlyMap<string, RegExp> = new Map([
  ["bookmarks", /^[^\0\r]+\t[0-9a-f]{40}$/],
  ["phases", /^([0-9a-f]{40}\t1|publishing\t\w+)$/],
  ["namespaces", /^[!-~]+\t$/],
]);

export function parseKeys(text: ByteString, namespace: string): Keys {
  const keys = new Map<ByteString, ByteString>();
  for (const line of text === "" ? [] : text.replace(/\n$/, "").split("\n")) {
    const isWellFormed = (KEY_FORMS.get(namespace) ?? /\t/).test(line);
    demand(isWellFormed, `not a key and value of ${namespace}: ${quote(line)}`);
    // The name of a bookmark may hold a tab.
    const tab = line.lastIndexOf("\t");
    demand(!keys.has(line.slice(0, tab)), `a key is listed twice: ${quote(line)}`);
    keys.set(line.slice(0, tab), line.slice(tab + 1));
  }
  return keys;
}

/** Each key with its value, for comparing. */
export function pairsOf(keys: Keys): string[] {
  return [...keys].map(([key, value]) => `${key} ${value}`);
}
