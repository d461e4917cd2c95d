/** A revision's SHA-1 identifier, as 40 lower-case hexadecimal digits. */
export type Node = string;

/** A revision's position in its revlog. */
export type Rev = number;

/** The size of a node on disk and on the wire. */
export const NODE_SIZE = 20;

export const NULL_NODE: Node = "0".repeat(40);
export const NULL_REV: Rev = -1;

/** The working directory, where it stands in for a revision. */
export const WORKING_NODE: Node = "f".repeat(40);
export const WORKING_REV: Rev = 0x7fffffff;

export function shortNode(node: Node): string {
  return node.slice(0, 12);
}

export function isNode(text: string): boolean {
  return /^[0-9a-f]{40}$/.test(text);
}
