/** The frames of `hg help internals.wireprotocolrpc`: an 8-byte header, then the payload. */
import { concatBytes } from "../bytes.ts";
import { Abort } from "../errors.ts";
import type { StreamReader } from "../stream_reader.ts";

export interface Frame {
  readonly request: number;
  readonly stream: number;
  readonly streamFlags: number;
  readonly type: number;
  readonly flags: number;
  readonly payload: Uint8Array;
}

export const FRAME_TYPES = {
  "command-request": 1,
  "command-data": 2,
  "command-response": 3,
  "error-response": 5,
  "text-output": 6,
  "progress": 7,
  "sender-protocol-settings": 8,
  "stream-settings": 9,
} as const;

export const STREAM_FLAGS = { "stream-begin": 1, "stream-end": 2, "encoded": 4 } as const;
export const REQUEST_FLAGS = { "new": 1, "continuation": 2, "more": 4, "have-data": 8 } as const;
/** Of data, response and settings frames. */
export const SEQUENCE_FLAGS = { continuation: 1, eos: 2 } as const;

const HEADER_SIZE = 8;
const MAX_PAYLOAD = 0xffffff;

/** A 24-bit length, a 16-bit request id (both little-endian), the stream, then three flag fields. */
export function encodeFrame(
  { request, stream, streamFlags, type, flags, payload }: Frame,
): Uint8Array {
  const { length } = payload;
  if (length > MAX_PAYLOAD) throw new Abort(`a frame cannot hold ${length} bytes`);
  const header = [length, length >> 8, length >> 16, request, request >> 8, stream, streamFlags];
  return concatBytes([Uint8Array.of(...header, type << 4 | flags), payload]);
}

export function* decodeFrames(input: StreamReader): Generator<Frame> {
  while (!input.atEnd()) {
    const header = input.takeUpTo(HEADER_SIZE);
    if (header.length < HEADER_SIZE) {
      throw new Abort(`received incomplete frame: got ${header.length} bytes`);
    }
    const length = header[0] | header[1] << 8 | header[2] << 16;
    const payload = input.takeUpTo(length);
    if (payload.length < length) {
      throw new Abort(`frame length error: expected ${length}; got ${payload.length}`);
    }
    const [stream, streamFlags, last] = header.subarray(5);
    const request = header[3] | header[4] << 8;
    yield { request, stream, streamFlags, type: last >> 4, flags: last & 15, payload };
  }
}
