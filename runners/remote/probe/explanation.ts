/** What a report says of a failed exchange, and the causes that its symptoms suggest. */
import type { Explanation } from "../../../harness/result.ts";
import { type ByteString, toByteString } from "../../reference/formats/bytes.ts";
import { quote } from "../findings.ts";
import { type Exchange, STREAM_COMMANDS, WRITING_COMMANDS } from "../transport/transport.ts";

interface Symptoms {
  readonly exchange: Exchange;
  readonly status: number;
  readonly isHttp: boolean;
  readonly type: string | undefined;
  /** What the probe found; empty if the output merely differs from the case's. */
  readonly fault: string;
  /** The start of the body, or over SSH of whatever stood in its place. */
  readonly start: ByteString;
  /** Where the arguments went, if the command has not also failed with them in the URL. */
  readonly suspectWay: string | undefined;
  readonly writes: boolean;
}

/** The first that applies is the likely cause. */
const CAUSES: readonly (readonly [(symptoms: Symptoms) => unknown, string])[] = [
  [
    ({ exchange }) => exchange.breakdown?.kind === "stall" && !isShort(exchange),
    "the server hangs, or a gateway holds the answer back; if it is only slow, raise --timeout",
  ],
  [
    ({ exchange }) => exchange.breakdown?.kind === "stall",
    "the answer is shorter than its announced length: it was cut, or the server hangs",
  ],
  [({ exchange }) => exchange.breakdown?.kind === "unreachable", "the server has gone down"],
  [
    ({ exchange, fault }) =>
      / passed \d|but an answer decompresses|more than \d+ headers/.test(fault) ||
      exchange.breakdown?.kind === "capped" && /follow/.test(fault),
    "the server sends without end",
  ],
  [
    ({ status }) => status === 413,
    "a limit on the size of a request's body, such as nginx's client_max_body_size",
  ],
  [({ status }) => status === 414, "a gateway's limit on the length of a URL"],
  [
    ({ status, exchange, suspectWay }) =>
      suspectWay === "header" &&
      ([431, 494].includes(status) ||
        status === 400 && /too (large|long)|limit/i.test(textOf(exchange))),
    "a gateway's limit on headers is below what httpheader advertises; raise it, or lower " +
    "server.maxhttpheaderlen",
  ],
  [
    ({ exchange, status }) =>
      exchange.request.credentials && status === 401 && !exchange.headers?.has("www-authenticate"),
    "the 401 has no WWW-Authenticate header, so clients never send their credentials",
  ],
  [
    ({ exchange, status }) => exchange.request.credentials && status !== 200,
    "the authentication retry fails: the server must answer 401, read the whole first request, " +
    "and then take the second",
  ],
  [({ start }) => /ssl required/.test(start), "web.push_ssl is set, and the server sees no TLS"],
  [
    ({ status, writes }) => writes && [401, 403].includes(status),
    "these credentials may not push; see web.allow-push",
  ],
  [
    ({ status, writes }) => writes && (status === 405 || status >= 300 && status < 400),
    "a gateway blocks or redirects POST requests",
  ],
  [({ status }) => [401, 403].includes(status), "an access rule or a firewall blocks this request"],
  [({ status }) => status >= 502 && status <= 504, "a gateway gets no answer from its server"],
  [
    ({ start }) => /^(status|content-[a-z]+|x-[\w-]+): |^HTTP\/1/i.test(start),
    "CGI headers have landed in the body; something prints before the script's own headers",
  ],
  [
    ({ start }) => start.startsWith("\xef\xbb\xbf"),
    "a script prints a byte-order mark before the answer",
  ],
  [
    ({ isHttp, status, type }) => isHttp && status === 200 && type === undefined,
    "a gateway or a script drops the Content-Type",
  ],
  [
    ({ status, start }) => status === 200 && /^\s*<(!doctype|html)/i.test(start),
    "a web page answers in the server's place, such as a login or an error page",
  ],
  [({ fault }) => /Content-Type is/.test(fault), "a gateway replaces or extends the Content-Type"],
  [({ fault }) => /Content-Encoding/.test(fault), "a gateway compresses answers unasked"],
  [
    ({ exchange, suspectWay }) =>
      suspectWay === "header" && exchange.repeated && !isIgnored(exchange),
    "a cache keys on the URL alone; it must also key on the X-HgArg and X-HgProto headers, or " +
    "pass ?cmd= requests through",
  ],
  [
    ({ fault }) => /which was not accepted|compression .* is unasked/.test(fault),
    "a gateway strips or changes the X-HgProto headers, or a cache ignores them",
  ],
  [
    ({ suspectWay, exchange }) => suspectWay === "header" && /X-HgArg-2/.test(exchange.reproduce),
    "a gateway strips, cuts or limits the X-HgArg headers, at least after the first few",
  ],
  [
    ({ suspectWay }) => suspectWay === "header",
    "a gateway strips or changes the X-HgArg headers, or a cache ignores them",
  ],
  [
    ({ suspectWay }) => suspectWay === "post",
    "a gateway strips the X-HgArgs-Post header or the body, or blocks POST requests",
  ],
  [
    ({ exchange, fault }) =>
      exchange.body.length > 0 && exchange.breakdown?.kind === "closed" ||
      /ended unexpectedly|ends too early/.test(fault),
    "the answer is cut short: the server crashed, or a gateway hit a limit on time or size",
  ],
  [
    ({ fault }) => /\\r\\n/.test(fault),
    "line ends are translated on the way; over SSH, a terminal is allocated (see RequestTTY)",
  ],
  [
    ({ isHttp, fault }) => !isHttp && /expected the length|bytes follow|start of a/.test(fault),
    "a hook, an extension or a wrapper prints to standard output",
  ],
  [
    ({ fault }) =>
      /bytes follow|not a (list|row|bare|bundle2)|not one line|no line end/.test(fault),
    "stray bytes in the body; a hook, an extension or a script prints to standard output",
  ],
  [
    ({ fault }) => /that hash|damaged|changegroup lacks/.test(fault),
    "the repository is damaged (run hg verify on it), or something alters bytes on the way",
  ],
  [
    ({ fault }) => /earlier answer|afterwards/.test(fault),
    "a cache or a replica gives stale answers",
  ],
  [
    ({ exchange }) => /bundle2 required/.test(textOf(exchange)),
    "the server demands bundle2, but does not advertise it",
  ],
  [
    ({ fault }) => /getbundle is not advertised/.test(fault),
    "a gateway or an extension removes getbundle from the capabilities",
  ],
  [
    ({ status }) => [404, 405, 501].includes(status),
    "the command is not implemented, or a gateway does not route it",
  ],
  [({ status }) => status === 500, "the server fails on this request; its error log says why"],
];

function textOf({ body, stderr = "" }: Exchange): ByteString {
  return toByteString(body.subarray(0, 2000)) + stderr;
}

function isShort({ headers, body }: Exchange): boolean {
  return body.length > 0 && (headers?.has("content-length") ?? true);
}

/** Requests whose headers are stripped also get equal answers: errors, or the whole history. */
function isIgnored({ status, request }: Exchange): boolean {
  return status !== 200 || STREAM_COMMANDS.has(request.command);
}

/** `failing` has the commands that have failed with their arguments in the URL. */
export function explain(
  exchange: Exchange,
  fault: string,
  failing: ReadonlySet<string>,
): Explanation {
  const { request, status, headers, body, sent, reproduce } = exchange;
  const symptoms: Symptoms = {
    exchange,
    fault,
    status: status ?? 0,
    isHttp: exchange.stderr === undefined,
    type: headers?.get("content-type"),
    start: toByteString(body.subarray(0, 200)),
    suspectWay: request.args.size === 0 || failing.has(request.command) ? undefined : request.via,
    writes: WRITING_COMMANDS.has(request.command),
  };
  const cause = CAUSES.find(([applies]) => applies(symptoms));
  return { sent, received: describe(exchange), reproduce, ...cause && { cause: cause[1] } };
}

function describe({ status, headers, body, stderr, breakdown }: Exchange): string {
  const type = headers?.get("content-type");
  return [
    ...status === undefined ? [] : [`status ${status}`],
    ...headers ? [type === undefined ? "no Content-Type" : `Content-Type ${quote(type)}`] : [],
    `${body.length} bytes${body.length > 0 ? `: ${quote(body, 240)}` : ""}`,
    ...breakdown ? [breakdown.message] : [],
    ...stderr
      ? [`on standard error: ${quote(stderr.trimEnd().split("\n").slice(-3).join("\n"), 300)}`]
      : [],
  ].join(", ");
}
