/** The text forms of wire command arguments and answers. */
import type { ByteString } from "../bytes.ts";
import { isNode, type Node } from "../node.ts";
import {
  lowerAscii,
  percentDecode,
  percentEncode,
  quoteBytes,
  splitLines,
  splitOnce,
  splitWords,
} from "../strings.ts";
import { BadRequest, badResponse } from "./errors.ts";

export type Arguments = ReadonlyMap<ByteString, ByteString>;

/** The heads of each named branch, oldest first. */
export type BranchMap = ReadonlyMap<ByteString, readonly Node[]>;

function parseNodes(text: ByteString, separator: string): Node[] | undefined {
  const nodes = text === "" ? [] : lowerAscii(text).split(separator);
  return nodes.every(isNode) ? nodes : undefined;
}

/** The nodes in a client's argument. */
export function decodeNodeArgument(text: ByteString, separator = " "): Node[] {
  const nodes = parseNodes(text, separator);
  if (nodes === undefined) throw new BadRequest(`malformed list of nodes: ${quoteBytes(text)}`);
  return nodes;
}

/** An answer of one list of nodes a line, as `heads`, `between` and `branches` give. */
export function encodeNodeLines(lines: readonly (readonly Node[])[]): ByteString {
  return lines.map((nodes) => `${nodes.join(" ")}\n`).join("");
}

export function decodeNodeLines(text: ByteString): Node[][] {
  return splitLines(text).map((line) => {
    const nodes = parseNodes(line, " ");
    if (nodes === undefined) throw badResponse(text);
    return nodes;
  });
}

export function encodeKnown(flags: readonly boolean[]): ByteString {
  return flags.map(Number).join("");
}

export function decodeKnown(text: ByteString, asked: number): boolean[] {
  if (text.length !== asked || /[^01]/.test(text)) throw badResponse(text);
  return Array.from(text, (digit) => digit === "1");
}

export function encodeBranchMap(branches: BranchMap): ByteString {
  return Array.from(branches, ([name, heads]) => `${percentEncode(name)} ${heads.join(" ")}`)
    .join("\n");
}

export function decodeBranchMap(text: ByteString): BranchMap {
  return new Map(
    splitLines(text).map((line) => {
      const [name, list] = splitOnce(line, " ");
      const heads = list === undefined ? undefined : parseNodes(list, " ");
      if (heads === undefined) throw badResponse(text);
      return [percentDecode(name), heads];
    }),
  );
}

export type Lookup = { readonly node: Node } | { readonly error: ByteString };

export function encodeLookup(result: Lookup): ByteString {
  return "node" in result ? `1 ${result.node}\n` : `0 ${result.error}\n`;
}

export function decodeLookup(text: ByteString): Lookup {
  const [success, value] = splitOnce(text.slice(0, -1), " ");
  if (success === "0" && value !== undefined) return { error: value };
  if (success === "1" && value !== undefined && isNode(value)) return { node: value };
  throw badResponse(text);
}

/** What a server can do; a capability without `=value` maps to the empty string. */
export type Capabilities = ReadonlyMap<ByteString, ByteString>;

export function decodeCapabilities(text: ByteString): Capabilities {
  return new Map(
    splitWords(text).map((word) => {
      const [name, value] = splitOnce(word, "=");
      return [name, value ?? ""];
    }),
  );
}

export function capabilityWords(capabilities: Capabilities): ByteString[] {
  return Array.from(capabilities, ([name, value]) => value ? `${name}=${value}` : name).sort();
}
