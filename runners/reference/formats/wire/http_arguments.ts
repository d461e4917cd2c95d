/** How wire command arguments travel over HTTP: as a form, which may be cut into headers. */
import { type ByteString, compareBytes } from "../bytes.ts";
import type { Header, Headers } from "../http/message.ts";
import { percentDecode, percentEncode, splitOnce } from "../strings.ts";
import type { Arguments } from "./values.ts";

export const RAW_MEDIA_TYPE = "application/mercurial-0.1";
/** The body starts with the length and the name of its compression. */
export const COMPRESSED_MEDIA_TYPE = "application/mercurial-0.2";
export const ERROR_MEDIA_TYPE = "application/hg-error";

/** The arguments as `application/x-www-form-urlencoded`, sorted by name. */
export function encodeForm(args: Arguments): ByteString {
  const encode = (text: ByteString): ByteString => percentEncode(text, " ").replaceAll(" ", "+");
  return [...args].sort(([a], [b]) => compareBytes(a, b))
    .map(([name, value]) => `${encode(name)}=${encode(value)}`).join("&");
}

/** Of a name that is given twice, the first value counts. */
export function decodeForm(text: ByteString): Map<ByteString, ByteString> {
  const decode = (field: ByteString): ByteString => percentDecode(field.replaceAll("+", " "));
  const args = new Map<ByteString, ByteString>();
  for (const field of text.split("&").filter(Boolean)) {
    const [name, value] = splitOnce(field, "=");
    if (!args.has(decode(name))) args.set(decode(name), decode(value ?? ""));
  }
  return args;
}

/** Cuts a value into `PREFIX-1`, `PREFIX-2`…, so that no header line is longer than `limit`. */
export function splitIntoHeaders(prefix: string, value: ByteString, limit: number): Header[] {
  const room = Math.max(1, limit - `${prefix}-000: \r\n`.length);
  const headers: Header[] = [];
  for (let start = 0; start < value.length; start += room) {
    headers.push([`${prefix}-${headers.length + 1}`, value.slice(start, start + room)]);
  }
  return headers;
}

/** The value that `splitIntoHeaders` cut up; `prefix` is in lower case. */
export function joinHeaders(prefix: string, headers: Headers): ByteString {
  let value = "";
  for (let index = 1; headers.has(`${prefix}-${index}`); index++) {
    value += headers.get(`${prefix}-${index}`);
  }
  return value;
}
