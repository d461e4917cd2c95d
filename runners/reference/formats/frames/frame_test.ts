/** The expected values were recorded from Mercurial 6.3.2. */
import assert from "node:assert/strict";
import { concatBytes, fromHex, toBytes, toHex } from "../bytes.ts";
import { StreamReader } from "../stream_reader.ts";
import { decodeFrames, encodeFrame, type Frame } from "./frame.ts";
import { FrameReceiver } from "./receiver.ts";
import { FrameSender } from "./sender.ts";

const PLAIN = "0c00000301010111a1446e616d65456865616473";
const SPLIT =
  "0c00000301010115a24461726773a1436b6579430c00000301010016746970446e616d65466c6f6f03000003010100126b7570";
const WITH_DATA = "0a00000301010119a1446e616d65437075740300000301010022616263";

const decode = (hex: string): Frame[] => [...decodeFrames(StreamReader.ofBytes(fromHex(hex)))];
const encode = (frames: Iterable<Frame>): string =>
  toHex(concatBytes(Array.from(frames, encodeFrame)));

Deno.test("a command is sent in Mercurial's frames", () => {
  const sender = (): FrameSender => new FrameSender(1, 259);
  assert.equal(encode(sender().command("heads", new Map())), PLAIN);
  assert.equal(encode(sender().command("lookup", new Map([["key", "tip"]]), undefined, 12)), SPLIT);
  assert.equal(encode(sender().command("put", new Map(), toBytes("abc"))), WITH_DATA);
});

Deno.test("frames read back, and one that is cut short is refused", () => {
  assert.equal(encode(decode(SPLIT + WITH_DATA)), SPLIT + WITH_DATA);
  assert.throws(() => decode(PLAIN.slice(0, 6)), /incomplete frame: got 3 bytes/);
  assert.throws(() => decode(PLAIN.slice(0, -2)), /expected 12; got 11/);
});

const REACTIONS: readonly (readonly [string, readonly string[]])[] = [
  [PLAIN, ["run"]],
  [SPLIT, ["wait", "wait", "run"]],
  [WITH_DATA, ["wait", "run"]],
  ["0c00000301020111a1446e616d65456865616473", ["received frame with even numbered stream ID: 2"]],
  ["0c00000301010011a1446e616d65456865616473", [
    "received frame on unknown inactive stream without beginning of stream flag set",
  ]],
  ["0c00000301010113a1446e616d65456865616473", [
    "received command request frame with both new and continuation flags set",
  ]],
  ["0c00000301010122a1446e616d65456865616473", [
    "expected sender protocol settings or command request frame; got 2",
  ]],
  [PLAIN + PLAIN, ["run", "request with ID 259 is already active"]],
];

Deno.test("a receiver waits, runs and refuses where Mercurial's does", () => {
  for (const [hex, wanted] of REACTIONS) {
    const receiver = new FrameReceiver();
    const reactions = decode(hex).map((frame) => receiver.receive(frame));
    assert.deepEqual(reactions.map((one) => one.kind === "error" ? one.message : one.kind), wanted);
  }
});
