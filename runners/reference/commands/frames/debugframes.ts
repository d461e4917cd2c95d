import { type ByteString, fromHex, toByteString, toHex } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import { decodeCbor, encodeCbor } from "../../formats/cbor.ts";
import { decodeFrames, encodeFrame, type Frame } from "../../formats/frames/frame.ts";
import { parseFrame, showBytes, showFrame } from "../../formats/frames/notation.ts";
import { FrameReceiver, type Reaction } from "../../formats/frames/receiver.ts";
import { DEFAULT_FRAME_SIZE, FrameSender } from "../../formats/frames/sender.ts";
import { StreamReader } from "../../formats/stream_reader.ts";
import { parseInteger, splitLines, splitOnce } from "../../formats/strings.ts";
import { defineCommand, type OptionValues } from "../command.ts";

const OPTIONS = {
  data: { type: "flag", help: "request: send standard input as the command's data" },
  "frame-size": {
    type: "number",
    value: "N",
    default: DEFAULT_FRAME_SIZE,
    help: "request: bytes in a frame",
  },
  answer: { type: "flag", help: "receive: answer each command before the next frame" },
} as const;

/** Gives frames, which are written as bytes, or lines of text. */
type Action = (
  input: StreamReader,
  args: readonly ByteString[],
  options: OptionValues<typeof OPTIONS>,
) => Iterable<Frame | string>;

const CLIENT_STREAM = 1;
const SERVER_STREAM = 2;
const server = (): FrameSender => new FrameSender(SERVER_STREAM, 1);

function showReaction(reaction: Reaction): string {
  if (reaction.kind !== "run") {
    return reaction.kind === "wait" ? "wait" : `error: ${reaction.message}`;
  }
  const { request, name, args, data } = reaction;
  return `run ${request} ${name} args=${showBytes(encodeCbor(args))} data=${
    data ? showBytes(data) : "none"
  }`;
}

function reencode(hex: ByteString): string {
  try {
    return decodeCbor(fromHex(hex)).map((value) => toHex(encodeCbor(value))).join(" ");
  } catch (error) {
    if (!(error instanceof Abort)) throw error;
    return "refused";
  }
}

const ACTIONS: ReadonlyMap<string, Action> = new Map(Object.entries(
  {
    encode: (input) => splitLines(toByteString(input.rest())).map(parseFrame),
    decode: (input) => decodeFrames(input).map(showFrame),
    *receive(input, _, { answer }) {
      const receiver = new FrameReceiver();
      for (const frame of decodeFrames(input)) {
        const reaction = receiver.receive(frame);
        if (reaction.kind === "run" && answer) receiver.finish(reaction.request);
        yield showReaction(reaction);
      }
    },
    request(input, [name = "", ...pairs], options) {
      const args = new Map(pairs.map((pair) => splitOnce(pair, "=")).map(([k, v = ""]) => [k, v]));
      const data = options.data ? input.rest() : undefined;
      return new FrameSender(CLIENT_STREAM, 1).command(
        name,
        args,
        data,
        Math.max(1, options["frame-size"]),
      );
    },
    response: (_, values) => server().response(values),
    failure: (_, [message = "", ...args]) => [server().failure(message, args)],
    error: (_, [type = "", message = ""]) => [server().error(type, message)],
    output: (_, [format = "", ...args]) => [server().output(format, args)],
    progress(_, [topic = "", position = "", total = ""]) {
      const [done, all] = [position, total].map((text) => BigInt(parseInteger(text) ?? 0));
      return [server().progress(topic, done, all)];
    },
    cbor: (_, items) => items.map(reencode),
  } satisfies Record<string, Action>,
));

export default defineCommand({
  summary: "write, read and receive frames of the RPC protocol",
  synopsis: `${[...ACTIONS.keys()].join("|")} [ARG]...`,
  options: OPTIONS,
  arity: [1, Infinity],
  repository: "none",
  run({ ui, args: [name, ...args], options }) {
    const action = ACTIONS.get(name);
    if (action === undefined) throw new Abort(`unknown action: ${name}`, { kind: "input" });
    for (const item of action(StreamReader.from(ui.channels.streams.stdin), args, options)) {
      ui.write(typeof item === "string" ? `${item}\n` : encodeFrame(item));
    }
  },
});
