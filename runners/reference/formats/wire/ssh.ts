/** The framing of the SSH transport: a command line, then arguments with their lengths. */
import { type ByteString, toBytes } from "../bytes.ts";
import type { ByteSource } from "../streams.ts";
import { quoteBytes } from "../strings.ts";
import { BadRequest } from "./errors.ts";
import type { WireInput } from "./input.ts";
import { type CommandName, OTHER_ARGUMENTS, SIGNATURES } from "./signatures.ts";
import type { Arguments } from "./values.ts";

/** A string preceded by its length on a line of its own. */
export function encodeCounted(value: ByteString): ByteString {
  return `${value.length}\n${value}`;
}

export function encodeRequest(command: CommandName, args: Arguments): ByteString {
  const declared: readonly string[] = SIGNATURES[command];
  const field = (name: ByteString): ByteString => `${name} ${encodeCounted(args.get(name) ?? "")}`;
  const others = [...args.keys()].filter((name) => !declared.includes(name));
  const fields = declared.toSorted().map((name) =>
    name === OTHER_ARGUMENTS ? `* ${others.length}\n${others.map(field).join("")}` : field(name)
  );
  return `${command}\n${fields.join("")}`;
}

function readArgumentHeader(input: WireInput): [name: ByteString, size: number] {
  const line = input.line();
  const match = /^([^ \n]+) +(\d{1,15})\n$/.exec(line);
  if (match === null) throw new BadRequest(`malformed argument line: ${quoteBytes(line)}`);
  return [match[1], Number(match[2])];
}

/** Reads the arguments that follow the line naming `command`. */
export function readArguments(input: WireInput, command: CommandName): Arguments {
  const declared: readonly string[] = SIGNATURES[command];
  const args = new Map<ByteString, ByteString>();
  const readValue = (name: ByteString, size: number): void => {
    const value = input.text(size);
    if (value.length < size) {
      throw new BadRequest(`argument ${name} ends after ${value.length} of ${size} bytes`);
    }
    args.set(name, value);
  };
  for (let left = declared.length; left > 0; left--) {
    const [name, size] = readArgumentHeader(input);
    if (!declared.includes(name)) throw new BadRequest(`unexpected parameter b${quoteBytes(name)}`);
    if (name !== OTHER_ARGUMENTS) readValue(name, size);
    else for (let index = 0; index < size; index++) readValue(...readArgumentHeader(input));
  }
  return args;
}

/** An upload: each piece after its length, then a length of zero. */
export function* encodeUpload(pieces: Iterable<Uint8Array>): Generator<Uint8Array> {
  for (const piece of pieces) {
    if (piece.length === 0) continue;
    yield toBytes(`${piece.length}\n`);
    yield piece;
  }
  yield toBytes("0\n");
}

/** The bytes of an upload; the source ends where the upload does. */
export function decodeUpload(input: WireInput): ByteSource {
  let left = 0;
  let ended = false;
  return {
    read(into: Uint8Array): number {
      if (left === 0 && !ended) {
        const line = input.line();
        if (!/^\d{1,15}\n$/.test(line)) {
          throw new BadRequest(`malformed length in an upload: ${quoteBytes(line)}`);
        }
        left = parseInt(line, 10);
        ended = left === 0;
      }
      if (ended) return 0;
      const count = input.read(into.subarray(0, left));
      if (count === 0) throw new BadRequest(`upload ends ${left} bytes early`);
      left -= count;
      return count;
    },
  };
}
