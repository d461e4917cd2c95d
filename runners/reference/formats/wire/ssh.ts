/** The framing of the SSH transport: a command line, then arguments with their lengths. */
import { type ByteString, toBytes, toByteString } from "../bytes.ts";
import type { Chunks, StreamReader } from "../stream_reader.ts";
import { quoteBytes } from "../strings.ts";
import { BadRequest } from "./errors.ts";
import { type CommandName, OTHER_ARGUMENTS, SIGNATURES } from "./signatures.ts";
import type { Arguments } from "./values.ts";

/** The longest line that names a command or an argument, or gives a length. */
export const MAX_LINE_SIZE = 64 * 1024;

/** The most that the arguments of one command may hold, as over HTTP. */
const MAX_ARGUMENTS_SIZE = 64 * 1024 * 1024;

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

function readArgumentHeader(input: StreamReader): [name: ByteString, size: number] {
  const line = input.line(MAX_LINE_SIZE);
  const match = /^([^ \n]+) +(\d{1,15})\n$/.exec(line);
  if (match === null) throw new BadRequest(`malformed argument line: ${quoteBytes(line)}`);
  return [match[1], Number(match[2])];
}

/** Reads the arguments that follow the line naming `command`. */
export function readArguments(input: StreamReader, command: CommandName): Arguments {
  const declared: readonly string[] = SIGNATURES[command];
  const args = new Map<ByteString, ByteString>();
  const limit = input.offset + MAX_ARGUMENTS_SIZE;
  const readValue = (name: ByteString, size: number): void => {
    if (input.offset + size > limit) {
      throw new BadRequest(`argument ${name} passes the limit of ${MAX_ARGUMENTS_SIZE} bytes`);
    }
    const value = toByteString(input.takeUpTo(size));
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
export function* encodeUpload(pieces: Chunks): Generator<Uint8Array> {
  for (const piece of pieces) {
    if (piece.length === 0) continue;
    yield toBytes(`${piece.length}\n`);
    yield piece;
  }
  yield toBytes("0\n");
}

export function* decodeUpload(input: StreamReader): Generator<Uint8Array> {
  for (;;) {
    const line = input.line(MAX_LINE_SIZE);
    if (!/^\d{1,15}\n$/.test(line)) {
      throw new BadRequest(`malformed length in an upload: ${quoteBytes(line)}`);
    }
    const size = parseInt(line, 10);
    if (size === 0) return;
    yield* input.chunks(size);
  }
}
