/** The head of an HTTP/1.1 message (RFC 9112): a start line, headers and an empty line. */
import type { ByteString } from "../bytes.ts";
import { Abort } from "../errors.ts";
import { lowerAscii, quoteBytes, splitOnce, trim } from "../strings.ts";

export type Header = readonly [name: ByteString, value: ByteString];

/** Received headers, by their names in lower case. */
export type Headers = ReadonlyMap<ByteString, ByteString>;

export interface RequestHead {
  readonly line: ByteString;
  readonly method: string;
  readonly target: ByteString;
  readonly version: string;
  readonly headers: Headers;
}

export interface ResponseHead {
  readonly version: string;
  readonly status: number;
  readonly reason: ByteString;
  readonly headers: Headers;
}

/** The most that either side reads of a head before it gives up. */
export const MAX_HEAD_SIZE = 1024 * 1024;

export class HttpSyntaxError extends Abort {}

export function encodeHead(startLine: ByteString, headers: readonly Header[]): ByteString {
  const lines = [startLine, ...headers.map(([name, value]) => `${name}: ${value}`)];
  const broken = lines.find((line) => /[\r\n\0]/.test(line));
  if (broken !== undefined) {
    throw new HttpSyntaxError(`control character in an HTTP header: ${quoteBytes(broken)}`);
  }
  return `${lines.join("\r\n")}\r\n\r\n`;
}

function splitHead(text: ByteString): { line: ByteString; headers: Headers } {
  const [line = "", ...fields] = text.replace(/\r?\n[ \t]+/g, " ").split(/\r?\n/).filter(Boolean);
  const headers = new Map<ByteString, ByteString>();
  for (const field of fields) {
    const [name, value] = splitOnce(field, ":");
    if (value === undefined) throw new HttpSyntaxError(`bad HTTP header: ${quoteBytes(field)}`);
    const earlier = headers.get(lowerAscii(name));
    headers.set(lowerAscii(name), earlier ? `${earlier}, ${trim(value)}` : trim(value));
  }
  return { line, headers };
}

export function decodeRequestHead(text: ByteString): RequestHead {
  const { line, headers } = splitHead(text);
  const match = /^([A-Z]+) ([^ ]+) HTTP\/(1\.[01])$/.exec(line);
  if (match === null) throw new HttpSyntaxError(`bad HTTP request line: ${quoteBytes(line)}`);
  return { line, method: match[1], target: match[2], version: match[3], headers };
}

export function decodeResponseHead(text: ByteString): ResponseHead {
  const first = splitOnce(text, "\n")[0];
  const match = /^HTTP\/(1\.[01]) +(\d{3})(?: +([^\r]*))?\r?$/.exec(first);
  if (match === null) {
    throw new HttpSyntaxError(`error: bad HTTP status line: ${quoteBytes(first)}`, {
      kind: "remote",
    });
  }
  const { headers } = splitHead(text);
  return { version: match[1], status: Number(match[2]), reason: match[3] ?? "", headers };
}

/** Whether the sender will take another request on the same connection. */
export function keepsAlive({ version, headers }: RequestHead | ResponseHead): boolean {
  const connection = lowerAscii(headers.get("connection") ?? "");
  return version === "1.1" ? !connection.includes("close") : connection.includes("keep-alive");
}

/** The value of a header that holds a size, if the header is there. */
export function sizeHeader(headers: Headers, name: string): number | undefined {
  const text = headers.get(name);
  if (text === undefined) return undefined;
  if (!/^\d{1,15}$/.test(text)) throw new HttpSyntaxError(`bad ${name}: ${quoteBytes(text)}`);
  return Number(text);
}

export function isChunked(headers: Headers): boolean {
  return lowerAscii(headers.get("transfer-encoding") ?? "").endsWith("chunked");
}

/** The size on the line that opens a chunk, or undefined if the line is malformed or cut. */
export function decodeChunkSize(line: ByteString): number | undefined {
  const match = /^([0-9a-fA-F]{1,12})[ \t]*(?:;[^\n]*)?\r?\n$/.exec(line);
  return match === null ? undefined : parseInt(match[1], 16);
}
