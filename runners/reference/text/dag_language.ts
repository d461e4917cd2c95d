/**
 * A short notation for revision graphs. Each new node becomes the default parent of the next.
 *
 *     .      one node             +N     N nodes in a row     $       no default parent
 *     *REF   a child of REF       /REF   a merge with REF     <REF    REF is the default parent
 *     :NAME  labels the default   @NAME  starts a branch      #...    a comment
 *
 * A REF is a label, a number of nodes back, or empty for the default parent; `*A/B` gives both
 * parents. A NAME is letters and digits, or quoted. `!NAME` and `!!...` are read and mean nothing.
 */
import type { ByteString } from "../formats/bytes.ts";
import { Abort } from "../formats/errors.ts";
import { NULL_REV, type Rev } from "../formats/node.ts";

export type DagEvent =
  | { readonly kind: "node"; readonly rev: Rev; readonly parents: readonly Rev[] }
  | { readonly kind: "label"; readonly rev: Rev; readonly name: ByteString }
  | { readonly kind: "branch"; readonly name: ByteString };

const NAME = String.raw`(?:"(?:[^"\\]|\\[^])*"|[A-Za-z0-9]*)`;
const ELEMENT = String
  .raw`[ \t-\r]+|(?:#|!!)[^\r\n]*|[.$]|\+\d+|[<:@!]${NAME}|[*/]${NAME}(?:/${NAME})*`;
const PARENT = new RegExp(`[*/](${NAME})`, "g");

function unquote(name: ByteString): ByteString {
  return name.startsWith('"') ? name.slice(1, -1).replace(/\\([^])/g, "$1") : name;
}

export function* parseDag(text: ByteString): Generator<DagEvent> {
  const labels = new Map<ByteString, Rev>();
  let parent = NULL_REV;
  let next = 0;
  const resolve = (written: ByteString): Rev => {
    const name = unquote(written);
    const rev = name === "" ? parent : /^\d+$/.test(name) ? next - Number(name) : labels.get(name);
    if (rev !== undefined && rev >= NULL_REV && rev < next) return rev;
    throw new Abort(`unknown reference in dag description: ${name}`);
  };
  const node = (...parents: Rev[]): DagEvent => ({ kind: "node", rev: parent = next++, parents });
  const elements = new RegExp(ELEMENT, "y");
  for (let at = 0; at < text.length; at = elements.lastIndex) {
    const element = elements.exec(text)?.[0];
    if (element === undefined) {
      throw new Abort(`invalid character in dag description: ${text.slice(at, at + 10)}...`);
    }
    const [sign, rest] = [element[0], element.slice(1)];
    if (sign === "." || sign === "+") {
      for (let count = sign === "." ? 1 : Number(rest); count > 0; count--) yield node(parent);
    } else if (sign === "*" || sign === "/") {
      const forked = sign === "/" ? `*${element}` : element;
      yield node(...Array.from(forked.matchAll(PARENT), ([, name]) => resolve(name)));
    } else if (sign === ":") {
      labels.set(unquote(rest), parent);
      yield { kind: "label", rev: parent, name: unquote(rest) };
    } else if (sign === "@") yield { kind: "branch", name: unquote(rest) };
    else if (sign === "<") parent = resolve(rest);
    else if (sign === "$") parent = NULL_REV;
  }
}

export interface DagStyle {
  readonly spaces?: boolean;
  /** A dot for each node of a run, and a new line at each fork. */
  readonly dots?: boolean;
}

const BREAK = "\n";
const LINE_WIDTH = 70;

export function formatDag(events: Iterable<DagEvent>, style: DagStyle): ByteString {
  const lines = [""];
  for (const word of dagWords(events, style.dots ?? false)) {
    const line = lines.at(-1)!;
    if (word === BREAK) {
      if (line !== "") lines.push("");
    } else if (line.length + word.length >= LINE_WIDTH) lines.push(word);
    else lines[lines.length - 1] += style.spaces && line !== "" && word !== "." ? ` ${word}` : word;
  }
  return lines.filter((line) => line !== "").map((line) => `${line}\n`).join("");
}

function dagWords(events: Iterable<DagEvent>, dots: boolean): ByteString[] {
  const words: ByteString[] = [];
  const labels = new Map<Rev, ByteString>();
  const fork = (word: ByteString) => dots ? words.push(BREAK, word) : words.push(word);
  for (const event of events) {
    if (event.kind === "branch") {
      const plain = /^[0-9a-z]*$/.test(event.name);
      words.push(BREAK, plain ? `@${event.name}` : `@"${event.name.replace(/[\\"]/g, "\\$&")}"`);
    } else if (event.kind === "label") {
      labels.set(event.rev, event.name);
      words.push(`:${event.name}`, BREAK);
    } else if (event.parents.length > 1 || (event.parents[0] ?? event.rev - 1) !== event.rev - 1) {
      const reference = (rev: Rev) =>
        rev === event.rev - 1 ? "" : labels.get(rev) ?? event.rev - rev;
      fork(`*${event.parents.map(reference).join("/")}`);
    } else {
      if (event.parents.length === 0 && event.rev > 0) fork("$");
      const run = words.at(-1)?.startsWith("+") ? Number(words.pop()) : 0;
      words.push(dots ? "." : `+${run + 1}`);
    }
  }
  return words;
}
