/** Reads HTTP/1.x answers strictly, since their framing is part of what is judged. */
import type { ByteString } from "../../reference/formats/bytes.ts";
import { quote } from "../findings.ts";
import type { Body, Inbox } from "./inbox.ts";
import { Broken } from "./transport.ts";

export interface ResponseHead {
  readonly status: number;
  readonly headers: ReadonlyMap<string, ByteString>;
  /** The server is willing to take another request on the connection. */
  readonly persistent: boolean;
}

const LONGEST_LINE = 64 * 1024;
const MOST_FIELDS = 200;
const MOST_INTERIM_ANSWERS = 10;

export async function readHead(inbox: Inbox): Promise<ResponseHead> {
  for (let count = 0; count < MOST_INTERIM_ANSWERS; count++) {
    const line = await inbox.line(LONGEST_LINE);
    const [, minor, code] = /^HTTP\/1\.(\d) (\d{3})\s/.exec(line) ?? [];
    if (!code) throw new Broken("malformed", `not an HTTP status line: ${quote(line)}`);
    const headers = await readFields(inbox);
    const connection = headers.get("connection") ?? "";
    const persistent = minor === "0" ? /keep-alive/i.test(connection) : !/close/i.test(connection);
    if (Number(code) >= 200) return { status: Number(code), headers, persistent };
  }
  throw new Broken("malformed", "interim answers without end");
}

export async function readFields(inbox: Inbox): Promise<Map<string, ByteString>> {
  const fields = new Map<string, ByteString>();
  let name = "";
  for (let count = 0; count < MOST_FIELDS; count++) {
    const line = (await inbox.line(LONGEST_LINE)).replace(/\r?\n$/, "");
    if (line === "") return fields;
    const isFolded = name !== "" && /^[ \t]/.test(line);
    const colon = isFolded ? -1 : line.indexOf(":");
    if (!isFolded && colon < 1) throw new Broken("malformed", `not a header: ${quote(line)}`);
    if (!isFolded) name = line.slice(0, colon).toLowerCase();
    const [earlier, value] = [fields.get(name), line.slice(colon + 1).trim()];
    const isNew = earlier === undefined || earlier === value;
    fields.set(name, isNew ? value : earlier + (isFolded ? " " : ", ") + value);
  }
  throw new Broken("malformed", `more than ${MOST_FIELDS} headers`);
}

export async function readBody(inbox: Inbox, head: ResponseHead, body: Body): Promise<void> {
  if (head.status === 204 || head.status === 304) return;
  const coding = head.headers.get("transfer-encoding");
  const length = head.headers.get("content-length");
  if (coding !== undefined) {
    if (coding.toLowerCase() !== "chunked") {
      throw new Broken("malformed", `Transfer-Encoding is ${quote(coding)}`);
    }
    return await readChunks(inbox, body);
  }
  if (length === undefined) {
    while (!await inbox.atEnd()) body.add(await inbox.some(Infinity));
  } else if (/^\d{1,15}$/.test(length)) await body.take(inbox, Number(length));
  else throw new Broken("malformed", `Content-Length is ${quote(length)}`);
}

async function readChunks(inbox: Inbox, body: Body): Promise<void> {
  while (true) {
    const line = await inbox.line(1024);
    const digits = /^([0-9a-f]{1,12})[ \t]*(;.*)?\r?\n$/i.exec(line)?.[1];
    if (!digits) throw new Broken("malformed", `not the size of a chunk: ${quote(line)}`);
    if (parseInt(digits, 16) === 0) return void await readFields(inbox);
    await body.take(inbox, parseInt(digits, 16));
    const end = await inbox.line(1024);
    if (!/^\r?\n$/.test(end)) throw new Broken("malformed", `a chunk runs on: ${quote(end)}`);
  }
}
