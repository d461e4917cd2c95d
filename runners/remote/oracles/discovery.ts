/** The commands that describe the graph. */
import type { ByteString } from "../../reference/formats/bytes.ts";
import { type Node, NULL_NODE } from "../../reference/formats/node.ts";
import { percentDecode, splitOnce } from "../../reference/formats/strings.ts";
import { agree, demand, demandSame, Mismatch, quote } from "../findings.ts";
import { parseHeads, parseNodes } from "../history/survey.ts";
import { isAbsentNode } from "../probe/placeholders.ts";
import type { Session } from "../session.ts";
import { listIn, type StringOracle } from "./oracle.ts";

export const heads: StringOracle = async (text, _, session) => {
  const listed = parseHeads(text);
  demandSame("heads, against an earlier answer", listed, await session.heads());
  // Without a history the comparison above is all there is; the clone's check tells why.
  const history = await (await session.state()).history.peek();
  if (history?.whole) demandSame("heads, against the history", listed, history.heads);
  return "the heads";
};

export const known: StringOracle = async (text, args, session) => {
  const nodes = listIn(args, "nodes");
  demand(/^[01]*$/.test(text), `not a row of 0 and 1: ${quote(text)}`);
  demand(text.length === nodes.length, `${text.length} digits for ${nodes.length} nodes`);
  for (const [index, node] of nodes.entries()) {
    const isThere = !isAbsentNode(node) && (node === NULL_NODE ||
      (await session.heads()).includes(node) || (await session.history()).has(node));
    const [said, is] = isThere ? ["unknown", "has"] : ["known", "lacks"];
    agree(text[index] === String(+isThere), `${node} is called ${said}, but the server ${is} it`);
  }
  return nodes.length > 4 ? "a true digit for each node" : quote(text);
};

function nodeLines(text: ByteString, asked: number): Node[][] {
  demand(text.endsWith("\n"), `the last line has no end: ${quote(text.slice(-90))}`);
  const lines = text.slice(0, -1).split("\n").map(parseNodes);
  demand(lines.length === asked, `${lines.length} lines for ${asked} questions`);
  return lines;
}

function agreeOnLine(got: readonly Node[], wanted: readonly Node[], question: string): void {
  const [actual, expected] = [got.join(" "), wanted.join(" ")];
  agree(actual === expected, `for ${question} it lists ${quote(actual)}, not ${quote(expected)}`);
}

/** Old clients search by halves, so they count on the nodes at distances 1, 2, 4 and so on. */
export const between: StringOracle = async (text, args, session) => {
  const pairs = listIn(args, "pairs");
  for (const [index, line] of nodeLines(text, pairs.length).entries()) {
    const [top, bottom] = pairs[index].split("-");
    const wanted: Node[] = [];
    let distance = 0;
    for (const { node } of top === bottom ? [] : (await session.history()).firstParents(top)) {
      if (node === bottom) break;
      if (distance++ === 2 ** wanted.length) wanted.push(node);
    }
    agreeOnLine(line, wanted, pairs[index]);
  }
  return "the nodes between each pair";
};

export const branches: StringOracle = async (text, args, session) => {
  const nodes = listIn(args, "nodes"), history = await session.history();
  for (const [index, line] of nodeLines(text, nodes.length).entries()) {
    const { node, p1, p2 } = history.firstParents(nodes[index])
      .find(({ p1, p2 }) => p1 === NULL_NODE || p2 !== NULL_NODE)!;
    agreeOnLine(line, [nodes[index], node, p1, p2], nodes[index]);
  }
  return "the nearest merge or root of each node";
};

function parseBranchMap(text: ByteString): Map<ByteString, Node[]> {
  const map = new Map<ByteString, Node[]>();
  for (const line of text === "" ? [] : text.split("\n")) {
    const [encoded, list = ""] = splitOnce(line, " ");
    const isEncoded = /^([!-$&-~]|%[0-9a-f]{2})+$/i.test(encoded);
    demand(isEncoded, `not the URL-encoded name of a branch: ${quote(line)}`);
    demand(!map.has(percentDecode(encoded)), `the branch ${quote(encoded)} is listed twice`);
    map.set(percentDecode(encoded), parseNodes(list));
  }
  return map;
}

export const branchmap: StringOracle = async (text, _, session) => {
  const pairs = (map: ReadonlyMap<ByteString, readonly Node[]>): string[] =>
    [...map].flatMap(([name, nodes]) => nodes.map((node) => `${node} ${name}`));
  const listed = parseBranchMap(text);
  const wanted = (await session.wholeHistory()).branchHeads();
  try {
    demandSame("branch heads", pairs(listed), pairs(wanted));
  } catch (error) {
    if (!(error instanceof Mismatch) || !await session.mayHaveObsolete()) throw error;
    await checkDespiteObsolescence(listed, wanted, session);
  }
  return "the heads of each branch";
};

/** An obsolete draft gives way to its ancestors. The public heads stay what they are. */
async function checkDespiteObsolescence(
  listed: ReadonlyMap<ByteString, readonly Node[]>,
  wanted: ReadonlyMap<ByteString, readonly Node[]>,
  session: Session,
): Promise<void> {
  const history = await session.history();
  const fixed = new Set(await session.publicAmong([...wanted.values()].flat()));
  for (const name of new Set([...listed.keys(), ...wanted.keys()])) {
    const [nodes, heads] = [listed.get(name) ?? [], wanted.get(name) ?? []];
    const possible = history.ancestors(heads.filter((head) => !fixed.has(head)));
    const stranger = nodes.find((node) =>
      !heads.includes(node) && !(possible.has(node) && history.get(node).branch === name)
    );
    agree(stranger === undefined, `${stranger} is no head of the branch ${quote(name)}`);
    const absent = heads.find((head) => fixed.has(head) && !nodes.includes(head));
    agree(absent === undefined, `the branch ${quote(name)} lacks its head ${absent}`);
  }
}
