/** Over SSH a stream has no frame, so its own structure has to say where it ends. */
import { BundleReader } from "../../reference/formats/bundle2/reader.ts";
import { asBuffer, toBytes, toByteString } from "../../reference/formats/bytes.ts";
import { Abort } from "../../reference/formats/errors.ts";
import { StreamReader } from "../../reference/formats/stream_reader.ts";
import { quote } from "../findings.ts";
import type { Body, Inbox } from "./inbox.ts";
import { Broken } from "./transport.ts";

const LONGEST_LINE = 64 * 1024;

async function int32(inbox: Inbox, body: Body): Promise<number> {
  return asBuffer(await body.take(inbox, 4)).readInt32BE();
}

/** A bundle2, or a bare changegroup of version 01. */
export async function readBundle(inbox: Inbox, body: Body): Promise<void> {
  const start = await body.take(inbox, 4);
  if (toByteString(start) === "HG20") return await readBundle2(inbox, body);
  // As a length, four letters would be a changeset of more than 500 MB.
  if (start[0] >= 0x20) {
    body.add(inbox.waiting);
    throw new Broken("malformed", `not the start of a bundle: ${quote(body.bytes)}`);
  }
  let length = asBuffer(start).readInt32BE();
  for (let lists = 0, isEmpty = true;; length = await int32(inbox, body)) {
    if (length > 4) await body.take(inbox, length - 4);
    else if (length !== 0) throw new Broken("malformed", `a chunk has the length ${length}`);
    else if (++lists > 2 && isEmpty) return;
    isEmpty = length === 0;
  }
}

async function readBundle2(inbox: Inbox, body: Body): Promise<void> {
  const size = async (least: number): Promise<number> => {
    const value = await int32(inbox, body);
    if (value < least) throw new Broken("malformed", `a bundle2 has the size ${value} in it`);
    return value;
  };
  const parameters = toByteString(await body.take(inbox, await size(0)));
  if (/\bcompression=(?!UN)/i.test(parameters)) return await readCompressed(inbox, body);
  // An interrupt opens a part inside a payload.
  for (let depth = 0, inPayload = false;;) {
    const next = await size(inPayload ? -1 : 0);
    if (next > 0) {
      await body.take(inbox, next);
      inPayload = true;
    } else if (next < 0) [depth, inPayload] = [depth + 1, false];
    else if (depth > 0) [depth, inPayload] = [depth - 1, true];
    else if (inPayload) inPayload = false;
    else return;
  }
}

/** Only decoding finds the end. It is tried whenever the stream pauses. */
async function readCompressed(inbox: Inbox, body: Body): Promise<void> {
  while (true) {
    body.add(await inbox.some(Infinity));
    await Promise.race([inbox.listen(), new Promise((resolve) => setTimeout(resolve, 20))]);
    if (inbox.waiting.length > 0) continue;
    try {
      const reader = new BundleReader(StreamReader.ofBytes(body.bytes.subarray(4)));
      for (const { payload } of reader.parts(() => {})) {
        for (const _ of payload.chunks()) {
          if (reader.offset > 8 * body.limit) throw new Broken("capped", "the answer is too large");
        }
      }
      return;
    } catch (error) {
      if (!(error instanceof Abort)) throw error;
    }
  }
}

/** The answer to `stream_out`. */
export async function readStoreStream(inbox: Inbox, body: Body): Promise<void> {
  const line = async (pattern: RegExp): Promise<number> => {
    const text = await inbox.line(LONGEST_LINE);
    body.add(toBytes(text));
    const digits = pattern.exec(text)?.[1];
    if (!digits) throw new Broken("malformed", `a stream clone has the line ${quote(text)}`);
    return Number(digits);
  };
  if (await line(/^(\d)\n$/) !== 0) return;
  for (let files = await line(/^(\d{1,15}) \d+\n$/); files > 0; files--) {
    await body.take(inbox, await line(/\0(\d{1,15})\n$/));
  }
}
