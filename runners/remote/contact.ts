/** The first request, which tells a faulty Mercurial server from something that is none. */
import { TargetError } from "../../harness/errors.ts";
import { type ByteString, toByteString } from "../reference/formats/bytes.ts";
import { type Capabilities, decodeCapabilities } from "../reference/formats/wire/values.ts";
import type { Access } from "./access/access.ts";
import { candidateUrls } from "./access/address.ts";
import { escapeText, quote } from "./findings.ts";
import { call, SHORT_ANSWER } from "./peer.ts";
import { HttpTransport } from "./transport/http_transport.ts";
import { SshTransport } from "./transport/ssh_transport.ts";
import type { Exchange, Transport } from "./transport/transport.ts";

export interface Contact {
  readonly transport: Transport;
  readonly capabilities: Capabilities;
  /** The exchange that gave them. */
  readonly exchange: Exchange;
  /** Makes a transport of its own to the same repository. */
  another(): Transport;
  readonly notes: readonly string[];
}

const CAPABILITY =
  /(?<=^|\s)(batch|branchmap|changegroupsubset|getbundle|known|lookup|pushkey|unbundlehash|(bundle2|httpheader|unbundle)=\S+)(?=\s|$)/g;

/** Throws `TargetError` if the server is unreachable, refuses, or has no repository there. */
export async function contact(access: Access): Promise<Contact> {
  const transport = access.url.protocol === "ssh:"
    ? new SshTransport(access)
    : new HttpTransport(access);
  try {
    return await (transport.kind === "ssh" ? greet(transport, access) : find(transport, access));
  } catch (error) {
    await transport.close();
    throw error;
  }
}

async function greet(transport: SshTransport, access: Access): Promise<Contact> {
  const exchange = await transport.connect(), { body, breakdown, stderr = "" } = exchange;
  const text = toByteString(body);
  const advertised = [...text.matchAll(/capabilities: (.*)/g)].at(-1)?.[1];
  if (breakdown && advertised === undefined) {
    const said = (stderr.trim() || text.trim()).split(/\r?\n/).slice(-3).join(" ").slice(0, 400);
    const cause = [breakdown.message, escapeText(said)].filter(Boolean).join(": ");
    throw new TargetError(`cannot reach a repository at ${access.url}: ${cause}`);
  }
  const banner = text.slice(0, Math.max(text.search(/\d+\r?\ncapabilities: /), 0));
  return {
    transport,
    capabilities: decodeCapabilities(advertised ?? ""),
    exchange,
    another: () => new SshTransport(access),
    notes: banner ? [`a login banner precedes the handshake, as it may: ${quote(banner, 80)}`] : [],
  };
}

async function find(transport: HttpTransport, access: Access): Promise<Contact> {
  let first: Exchange | undefined;
  for (const url of candidateUrls(access.url)) {
    transport.base = url;
    const exchange = await transport.send(call("capabilities"), SHORT_ANSWER);
    first ??= exchange;
    const advertised = advertisedIn(exchange);
    if (exchange.status === undefined) break;
    if (advertised === undefined) continue;
    // Like Mercurial, stay where the first request was redirected to.
    const base = transport.base = new URL(transport.answeredBy.href.split("?")[0]);
    const isMoved = base.href.replace(/\/$/, "") !== access.url.href.replace(/\/$/, "");
    return {
      transport,
      capabilities: decodeCapabilities(advertised),
      exchange,
      another: () => Object.assign(new HttpTransport(access), { base }),
      notes: isMoved ? [`the repository is at ${base}`] : [],
    };
  }
  throw new TargetError(whyNot(first!, access, transport));
}

/** The capabilities, also if the answer is wrongly labelled or has stray lines around it. */
function advertisedIn({ status, headers, body }: Exchange): ByteString | undefined {
  const lines = toByteString(body).split("\n");
  const line = lines.find((line) =>
    new Set(line.match(CAPABILITY)).size >= 3 && /bundle2?=HG|httpheader=\d/.test(line)
  );
  if (line !== undefined) return line;
  const isLabelled = headers?.get("content-type")?.startsWith("application/mercurial-");
  return status === 200 && isLabelled ? lines[0] : undefined;
}

function whyNot(exchange: Exchange, access: Access, transport: HttpTransport): string {
  const { status, headers, breakdown, body } = exchange;
  const { url, authorization } = access;
  if (status === undefined) return `cannot reach ${url}: ${breakdown!.message}`;
  const { answeredBy } = transport;
  if (status === 401 || status === 403) {
    const scheme = headers?.get("www-authenticate");
    const cause = !transport.trusts(answeredBy)
      ? `it redirects to ${answeredBy.origin}, which gets no credentials; validate that URL`
      : scheme && !/\b(basic|bearer)\b/i.test(scheme)
      ? `it asks for ${quote(scheme, 40)}, and hgconform knows Basic and bearer authentication`
      : authorization
      ? "the credentials are wrong, or may not read it"
      : "give credentials in the URL, HGCONFORM_USER and HGCONFORM_PASSWORD, or HGCONFORM_TOKEN";
    return `${url} refuses with status ${status}: ${cause}`;
  }
  if (status === 407) return `the proxy wants credentials (status 407) for ${url}`;
  if (status >= 500) return `${url} is out of order: status ${status}, ${quote(body, 80)}`;
  const type = quote(headers?.get("content-type") ?? "", 60);
  const lostQuery = answeredBy.searchParams.get("cmd") !== "capabilities";
  const hint = status >= 300 && status < 400
    ? "; its redirects lead nowhere"
    : lostQuery
    ? `; it redirects to ${answeredBy.origin}${answeredBy.pathname} and loses the query`
    : "";
  return `${url} is not a Mercurial repository: ?cmd=capabilities gives status ${status}, ` +
    `Content-Type ${type}, ${quote(body, 80)}${hint}`;
}
