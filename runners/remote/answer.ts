/** Takes an answer out of its envelope: the status, the media type and the compression. */
import { type ByteString, toByteString } from "../reference/formats/bytes.ts";
import { findEngine } from "../reference/formats/compression/engines.ts";
import { StreamReader } from "../reference/formats/stream_reader.ts";
import { demand, quote, Refusal, TooLarge, Violation } from "./findings.ts";
import { MEDIA_TYPE } from "./transport/http_request.ts";
import { type Exchange, STREAM_COMMANDS } from "./transport/transport.ts";

const FRAMED_TYPE = "application/mercurial-0.2";
const ERROR_TYPE = "application/hg-error";

export interface Answer {
  /** Decompressed. Reading past what the limits let in throws `TooLarge`. */
  readonly content: StreamReader;
  /** Demands that nothing is left, inside the compression or after it. */
  finish(): void;
}

/** `room` is the most that it may decompress to. */
export function openAnswer(exchange: Exchange, room: number): Answer {
  const { request, body, breakdown, headers } = exchange;
  checkDelivery(exchange);
  const raw = StreamReader.ofChunks(function* (): Generator<Uint8Array> {
    yield body;
    if (breakdown) throw new TooLarge(breakdown.message);
  }());
  const isCompressed = STREAM_COMMANDS.has(request.command) && request.command !== "stream_out";
  const engine = headers ? engineOf(exchange, raw) ?? (isCompressed ? "zlib" : "none") : "none";
  const decoded = findEngine("wireName", engine)!.decompress(raw);
  const content = StreamReader.ofChunks(function* (): Generator<Uint8Array> {
    for (const chunk of decoded.chunks()) {
      if (decoded.offset > room) {
        throw new TooLarge(`an answer decompresses to over ${room} bytes; raise --max-bytes`);
      }
      yield chunk;
    }
  }());
  const finish = (): void => {
    for (const rest of [content, raw]) {
      if (!rest.atEnd()) throw new Violation(`bytes follow the end: ${quote(rest.view(200))}`);
    }
  };
  return { content, finish };
}

/** The answer to a command that returns a string. */
export function textOf(exchange: Exchange, room: number): ByteString {
  const answer = openAnswer(exchange, room);
  const text = toByteString(answer.content.rest(room / 4 + exchange.body.length));
  answer.finish();
  return text;
}

function checkDelivery({ request, body, breakdown, status, headers, stderr }: Exchange): void {
  if (status !== undefined && status !== 200 && breakdown?.kind !== "stall") {
    throw new Refusal(`the status is ${status}`);
  }
  if (breakdown && breakdown.kind !== "capped") {
    // Over SSH a server may also refuse by ending the session.
    const hasLeft = stderr !== undefined && breakdown.kind === "closed" && body.length === 0;
    throw new (breakdown.kind === "error" || hasLeft ? Refusal : Violation)(breakdown.message);
  }
  if (headers?.get("content-type") === ERROR_TYPE) {
    throw new Refusal(`the server refuses: ${quote(body)}`);
  }
  if (breakdown && !STREAM_COMMANDS.has(request.command)) throw new Violation(breakdown.message);
  const coding = headers?.get("content-encoding") ?? "identity";
  demand(/^identity$/i.test(coding), `the Content-Encoding is ${quote(coding)}, unasked`);
}

/** The compression that an answer of media type 0.2 names; undefined for 0.1. */
function engineOf({ request, headers }: Exchange, raw: StreamReader): string | undefined {
  const accepted = request.accept?.join("").split(" ") ?? ["0.1"];
  const type = headers?.get("content-type");
  demand(type !== undefined, "the answer has no Content-Type");
  demand(type === MEDIA_TYPE || type === FRAMED_TYPE, `the Content-Type is ${quote(type)}`);
  demand(accepted.includes(type.slice(-3)), `the answer is ${type}, which was not accepted`);
  if (type === MEDIA_TYPE) return undefined;
  const name = raw.text(raw.uint8());
  const offered = accepted.find((word) => word.startsWith("comp="))?.slice(5) ?? "zlib,none";
  const isOffered = offered.split(",").includes(name);
  demand(isOffered && findEngine("wireName", name), `the compression ${quote(name)} is unasked`);
  return name;
}
