/** Damage to good input, of the kinds that find faults in parsers. */
import type { Random } from "../../harness/generate/random.ts";

/** Edges of 8-, 16- and 32-bit fields, and what text formats give a meaning. */
const TELLING = [
  ...["\0", "\x01", "\x7f", "\x80", "\xff", "\xff\xff", "\0\0\0\0", "\xff\xff\xff\xff"],
  ...["\x7f\xff\xff\xff", "\x80\0\0\0", "\xff\xff\xff\xfe", "\0\0\0\x05", "\0\x01\0\0"],
  ...["\n", "\r\n", "\r", " ", "\t", "\\", "'", '"', "%", "\xc3\xa9", "\xe6\x97\xa5", "\xc3"],
  ...["-1", "0", "2147483648", "99999999999999999999", "__proto__", "constructor", "toString"],
];

type Mutation = (text: string, at: number, random: Random, donor: string) => string;

function slice(text: string, random: Random): string {
  const start = random.between(0, text.length);
  return text.slice(start, start + random.between(1, random.pick([2, 8, 40])));
}

function splice(text: string, at: number, removed: number, added: string): string {
  return text.slice(0, at) + added + text.slice(at + removed);
}

function overwrite(text: string, at: number, added: string): string {
  return splice(text, at, added.length, added);
}

const MUTATIONS: readonly Mutation[] = [
  (text, at) => text.slice(0, at),
  (text, at, random) => splice(text, at, random.between(1, 8), ""),
  (text, at, random) => splice(text, at, 0, random.pick(TELLING)),
  (text, at, random) => overwrite(text, at, random.pick(TELLING)),
  (text, at, random) => overwrite(text, at - at % 4, random.pick(TELLING)),
  (text, at, random) =>
    overwrite(text, at, String.fromCharCode(text.charCodeAt(at) ^ 1 << random.between(0, 7))),
  (text, at, random, donor) => splice(text, at, 0, slice(donor, random)),
  (text, at, random, donor) => overwrite(text, at, slice(donor, random)),
  (text, at, random) => splice(text, at, 0, slice(text, random).repeat(random.pick([2, 9, 700]))),
  (text, at, random) => text.slice(0, at) + text.slice(at).replace(/\w+/, random.pick(TELLING)),
];

/** `text` with `count` changes. `donor` is other good input, from which pieces are taken. */
export function mutate(text: string, donor: string, count: number, random: Random): string {
  for (let done = 0; done < count; done++) {
    text = random.pick(MUTATIONS)(text, random.between(0, text.length), random, donor);
  }
  return text;
}
