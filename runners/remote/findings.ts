/** The ways in which a probe ends without the answer that it was after. */
import { type ByteString, toByteString } from "../reference/formats/bytes.ts";

/** The server broke the protocol. */
export class Violation extends Error {
  override readonly name: string = "Violation";
}

/** The server declined, in one of the ways that its transport has for that. */
export class Refusal extends Violation {
  override readonly name = "Refusal";
}

/** The check does not apply to this server, or cannot be made within the limits. */
export class Skip extends Error {
  override readonly name = "Skip";
}

export function demand(holds: unknown, otherwise: string | (() => string)): asserts holds {
  if (!holds) throw new Violation(typeof otherwise === "string" ? otherwise : otherwise());
}

const ESCAPES: Readonly<Record<string, string>> = {
  "\n": "\\n",
  "\r": "\\r",
  "\t": "\\t",
  '"': '\\"',
  "\\": "\\\\",
};

export function escapeText(text: ByteString): string {
  return text.replace(
    /[^ -~]|["\\]/g,
    (byte) => ESCAPES[byte] ?? `\\x${byte.charCodeAt(0).toString(16).padStart(2, "0")}`,
  );
}

/** Ends a quotation that was cut. */
export const CUT_MARK = '"...';

/** The start of something that a server sent, as one line of printable ASCII. */
export function quote(data: ByteString | Uint8Array, most = 160): string {
  const text = typeof data === "string"
    ? data.slice(0, most)
    : toByteString(data.subarray(0, most));
  return `"${escapeText(text)}${data.length > most ? CUT_MARK : '"'}`;
}

/** Throws unless both hold the same items, and says which are missing and which are too many. */
export function demandSame(what: string, got: Iterable<string>, wanted: Iterable<string>): void {
  const [actual, expected] = [new Set(got), new Set(wanted)];
  const some = (label: string, items: ReadonlySet<string>): string[] =>
    items.size === 0 ? [] : [`${items.size} ${label}, such as ${quote([...items][0])}`];
  const faults = [
    ...some("missing", expected.difference(actual)),
    ...some("unexpected", actual.difference(expected)),
  ];
  demand(faults.length === 0, `${what}: ${faults.join("; ")}`);
}
