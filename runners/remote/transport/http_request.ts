/** Lays a command out as an HTTP request, and as the curl command that sends the same. */
import { shellQuote } from "../../../harness/execute/programs.ts";
import { type ByteString, concatBytes, NO_BYTES, toBytes } from "../../reference/formats/bytes.ts";
import type { Access, Header } from "../access/access.ts";
import { type Arguments, type WireRequest, WRITING_COMMANDS } from "./transport.ts";

export interface HttpRequest {
  readonly method: "GET" | "POST";
  readonly query: string;
  /** Without those of the user and of the connection. */
  readonly headers: readonly Header[];
  /** The arguments at the start of the body. */
  readonly form: string;
  readonly body: Uint8Array;
}

/** Some forges tell clients from browsers by this prefix. */
const USER_AGENT = "mercurial/proto-1.0 (hgconform)";

/** Reports cut lines that are much longer. */
const LONGEST_LINE = 1500;

export const MEDIA_TYPE = "application/mercurial-0.1";

export function encodeForm(args: Arguments): string {
  const encode = (text: ByteString): string =>
    text.replace(
      /[^\w.~-]/g,
      (byte) =>
        byte === " " ? "+" : `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`,
    );
  return [...args].map(([name, value]) => `${encode(name)}=${encode(value)}`).join("&");
}

export function layOut(request: WireRequest): HttpRequest {
  const { command, via = "query", split = 1000, accept = [], data = NO_BYTES } = request;
  const encoded = encodeForm(request.args);
  const varying: Header[] = accept.map((value, index) => [`X-HgProto-${index + 1}`, value]);
  for (let at = 0; via === "header" && at < encoded.length; at += split) {
    varying.push([`X-HgArg-${at / split + 1}`, encoded.slice(at, at + split)]);
  }
  const form = via === "post" ? encoded : "";
  const usualMethod = form !== "" || WRITING_COMMANDS.has(command) ? "POST" : "GET";
  const isPost = (request.method ?? usualMethod) === "POST";
  const headers: Header[] = [
    ["User-Agent", request.userAgent ?? USER_AGENT],
    ["Accept", MEDIA_TYPE],
    ...varying,
  ];
  if (varying.length > 0) headers.push(["Vary", varying.map(([name]) => name).join(",")]);
  if (form) headers.push(["X-HgArgs-Post", String(form.length)]);
  if (isPost) headers.push(["Content-Type", MEDIA_TYPE]);
  return {
    method: isPost ? "POST" : "GET",
    query: `?cmd=${command}${via === "query" && encoded ? `&${encoded}` : ""}`,
    headers,
    form,
    body: concatBytes([toBytes(form), data]),
  };
}

/** Secrets appear as variables, or are left for curl to ask for. */
export function curlCommand(
  request: WireRequest,
  url: URL,
  access: Access,
  trusted: boolean,
): string {
  const { method, headers, form } = layOut(request);
  const words = ["curl -sS -i --output -"];
  if (request.http10) words.push("--http1.0");
  if (access.insecure) words.push("--insecure");
  if (access.ca) words.push(`--cacert ${shellQuote(access.ca.path)}`);
  const login = trusted && request.credentials !== "none" ? access.authorization : undefined;
  if (login?.user !== undefined) {
    words.push(`${request.credentials ? "--anyauth " : ""}-u ${shellQuote(login.user)}`);
  } else if (login) words.push('-H "Authorization: Bearer $HGCONFORM_TOKEN"');
  for (const [name] of trusted ? access.headers : []) {
    words.push(`-H ${shellQuote(`${name}: `)}"$${name.toUpperCase().replace(/\W/g, "_")}"`);
  }
  for (const [name, value] of headers) words.push(`-H ${shellQuote(`${name}: ${value}`)}`);
  if (method === "POST") words.push(`--data-binary ${request.data ? "@-" : shellQuote(form)}`);
  const input = request.data ? `{ printf %s ${shellQuote(form)}; ${emit(request.data)}; } | ` : "";
  words.push(shellQuote(url.href));
  return input + words.join(words.join(" ").length > LONGEST_LINE ? " \\\n  " : " ");
}

/** A command that prints a bundle. Of a large one only the size matters, so zeros stand in. */
export function emit(data: Uint8Array): string {
  return data.length > 8192
    ? `head -c ${data.length} /dev/zero`
    : `echo ${btoa(String.fromCharCode(...data))} | base64 -d`;
}
