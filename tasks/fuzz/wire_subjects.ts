/** The parsers of what a peer sends. */
import assert from "node:assert/strict";
import { fromHex, toBytes, toByteString } from "../../runners/reference/formats/bytes.ts";
import { decodeCbor, encodeCbor } from "../../runners/reference/formats/cbor.ts";
import { decodeFrames, encodeFrame } from "../../runners/reference/formats/frames/frame.ts";
import { FrameReceiver } from "../../runners/reference/formats/frames/receiver.ts";
import { FrameSender } from "../../runners/reference/formats/frames/sender.ts";
import { readResponseHead, responseBody } from "../../runners/reference/formats/http/response.ts";
import { StreamReader } from "../../runners/reference/formats/stream_reader.ts";
import { decodeBatchAnswers } from "../../runners/reference/formats/wire/batch.ts";
import { decodeBundleManifest } from "../../runners/reference/formats/wire/clone_bundles.ts";
import { decodeKeys } from "../../runners/reference/formats/wire/keys.ts";
import * as values from "../../runners/reference/formats/wire/values.ts";
import { parser, type Subject } from "./subject.ts";

const NODE = "0123456789abcdef0123456789abcdef01234567";

function stream(text: string): StreamReader {
  return StreamReader.ofBytes(toBytes(text));
}

const CBOR = ["a2416183011818394e204162d9010282f5f6", "5f4161426263ff1bffffffffffffffff", "8181a0"]
  .map((hex) => toByteString(fromHex(hex)));

function readCbor(text: string): void {
  for (const value of decodeCbor(toBytes(text))) {
    assert.deepEqual(decodeCbor(encodeCbor(value)), [value]);
  }
}

const FRAMES = [undefined, toBytes("data")].flatMap((data) =>
  [7, 100].map((size) => {
    const frames = new FrameSender(1, 1).command("known", new Map([["n", [1n, "x"]]]), data, size);
    return Array.from(frames, (frame) => toByteString(encodeFrame(frame))).join("");
  })
);

function receiveFrames(text: string): void {
  const receiver = new FrameReceiver();
  for (const frame of decodeFrames(stream(text))) receiver.receive(frame);
}

/** A good answer to each wire command, with the parser that a client gives it to. */
const ANSWERS: readonly (readonly [string, (text: string) => unknown])[] = [
  [`${NODE} ${NODE}\n`, values.decodeNodeLines],
  [`default ${NODE}\nmy%20branch ${NODE} ${NODE}`, values.decodeBranchMap],
  [`1 ${NODE}\n`, values.decodeLookup],
  ["0110", (text) => values.decodeKnown(text, 4)],
  ["batch known unbundle=HG10GZ,HG10UN bundle2=HG20%0Aphases%3Dheads", values.decodeCapabilities],
  [`mark\t${NODE}\npublishing\tTrue`, decodeKeys],
  [`${NODE}\n;a:cb:s;`, decodeBatchAnswers],
  ["full.hg BUNDLESPEC=gzip-v2 REQUIRESNI=true\n", decodeBundleManifest],
];

/** The first byte chooses the command, so that an answer also reaches the other parsers. */
function readAnswer(text: string): void {
  ANSWERS[(text.charCodeAt(0) || 0) % ANSWERS.length][1](text.slice(1));
}

const RESPONSES = [
  "HTTP/1.1 200 OK\r\nContent-Type: application/mercurial-0.1\r\nContent-Length: 4\r\n\r\n0110",
  "HTTP/1.1 100 Go\r\n\r\nHTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\nA: b\r\n c\r\n\r\n" +
  "3;x=y\r\nabc\r\n1\r\nd\r\n0\r\nTrailer: t\r\n\r\n",
];

function readResponse(text: string): void {
  const input = stream(text);
  const head = readResponseHead(input);
  if (head) responseBody(input, head).rest();
}

export const WIRE_SUBJECTS: Readonly<Record<string, Subject>> = {
  "cbor": parser(CBOR, readCbor),
  "frames": parser(FRAMES, receiveFrames),
  "wire-answer": parser(ANSWERS.map(([text], n) => String.fromCharCode(n) + text), readAnswer),
  "http-response": parser(RESPONSES, readResponse),
};
