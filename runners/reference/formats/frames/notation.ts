/** Frames as lines of text, for the driver command: `REQUEST STREAM STREAMFLAGS TYPE FLAGS HEX`. */
import { fromHex, toHex } from "../bytes.ts";
import { Abort } from "../errors.ts";
import { splitWords } from "../strings.ts";
import { type Frame, FRAME_TYPES, REQUEST_FLAGS, SEQUENCE_FLAGS, STREAM_FLAGS } from "./frame.ts";

type Names = Readonly<Record<string, number>>;

const LONGEST_SHOWN = 100;

function flagNames(type: number): Names {
  return type === FRAME_TYPES["command-request"] ? REQUEST_FLAGS : SEQUENCE_FLAGS;
}

/** Long payloads are shown by their size. */
export function showBytes(bytes: Uint8Array): string {
  return bytes.length > LONGEST_SHOWN ? `(${bytes.length} bytes)` : toHex(bytes) || "-";
}

export function showFrame({ request, stream, streamFlags, type, flags, payload }: Frame): string {
  const bits = (value: number, names: Names): string =>
    Object.keys(names).filter((name) => value & names[name]).join("|") || "0";
  const typeName = Object.entries(FRAME_TYPES).find(([, id]) => id === type)?.[0] ?? type;
  const fields = [bits(streamFlags, STREAM_FLAGS), typeName, bits(flags, flagNames(type))];
  return [request, stream, ...fields, showBytes(payload)].join(" ");
}

export function parseFrame(line: string): Frame {
  const words = splitWords(line);
  const bad = (): Abort => new Abort(`not a frame: ${line}`, { kind: "input" });
  const number = (word: string, names: Names = {}): number =>
    word.split("|").reduce((sum, name) => {
      if (!Object.hasOwn(names, name) && !/^\d+$/.test(name)) throw bad();
      return sum | (names[name] ?? Number(name));
    }, 0);
  if (words.length !== 6 || !/^(-|([0-9a-f]{2})+)$/.test(words[5])) throw bad();
  const type = number(words[3], FRAME_TYPES);
  return {
    request: number(words[0]),
    stream: number(words[1]),
    streamFlags: number(words[2], STREAM_FLAGS),
    type,
    flags: number(words[4], flagNames(type)),
    payload: fromHex(words[5]),
  };
}
