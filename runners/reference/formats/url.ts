/** Repository locations: plain paths, `bundle:` paths and URLs. */
import type { ByteString } from "./bytes.ts";
import { Abort } from "./errors.ts";
import { percentDecode, percentEncode, splitOnce } from "./strings.ts";

/** All fields but `query` are percent-decoded. The slash after a host is not part of `path`. */
export interface Url {
  readonly scheme?: string;
  readonly user?: ByteString;
  readonly password?: ByteString;
  readonly host?: ByteString;
  readonly port?: ByteString;
  readonly path?: ByteString;
  readonly query?: ByteString;
  readonly fragment?: ByteString;
}

export interface UrlSyntax {
  /** Whether `?` and `#` are ordinary characters of the path, as they are for ssh. */
  readonly literal?: boolean;
}

const SCHEME = /^([A-Za-z0-9+.-]+):([^]*)$/;
const DRIVE_LETTER = /^[A-Za-z]:/;
const LOOPBACK_NAMES: readonly string[] = ["localhost", "127.0.0.1", "[::1]"];
const SAFE_IN_USER = "!~*'()+";
const SAFE_IN_PATH = "/!~*'()+:\\";

function decoded(text: ByteString | undefined): ByteString | undefined {
  return text === undefined ? undefined : percentDecode(text);
}

function isBracketed(host: ByteString): boolean {
  return host.startsWith("[") && host.endsWith("]");
}

function parseAuthority(authority: ByteString): Url {
  const at = authority.lastIndexOf("@");
  const [user, password] = at < 0 ? [] : splitOnce(authority.slice(0, at), ":");
  const address = authority.slice(at + 1);
  const colon = isBracketed(address) ? -1 : address.lastIndexOf(":");
  return {
    user: decoded(user),
    password: decoded(password),
    host: decoded((colon < 0 ? address : address.slice(0, colon)) || undefined),
    port: colon < 0 ? undefined : decoded(address.slice(colon + 1)),
  };
}

export function parseUrl(text: ByteString, { literal = false }: UrlSyntax = {}): Url {
  const [location, fragment] = literal ? [text] : splitOnce(text, "#");
  const match = DRIVE_LETTER.test(location) ? null : SCHEME.exec(location);
  if (match === null) return { path: location, fragment };
  const scheme = match[1];
  if (scheme === "bundle") return { scheme, path: match[2].replace(/^\/\//, ""), fragment };

  const [rest, query] = literal ? [match[2]] : splitOnce(match[2], "?");
  const url: Url = { scheme, query: query || undefined, fragment: decoded(fragment) };
  if (!rest.startsWith("//")) return { ...url, path: decoded(rest || undefined) };

  const [authority, path] = splitOnce(rest.slice(2), "/");
  const rooted = authority === "" && path && !DRIVE_LETTER.test(path) ? `/${path}` : path;
  const parts = parseAuthority(authority);
  if (scheme === "file" && parts.host !== undefined && !LOOPBACK_NAMES.includes(parts.host)) {
    throw new Abort("file:// URLs can only refer to localhost");
  }
  return { ...url, ...parts, path: decoded(rooted) };
}

function formatAuthority({ user, password, host, port }: Url): ByteString {
  let text = percentEncode(user ?? "", SAFE_IN_USER);
  if (password) text += `:${percentEncode(password, SAFE_IN_USER)}`;
  if (text) text += "@";
  if (host) text += isBracketed(host) ? host : percentEncode(host);
  if (port) text += `:${percentEncode(port)}`;
  return host ? `${text}/` : text;
}

export function formatUrl(url: Url): ByteString {
  const { scheme, path = "", query, fragment } = url;
  if (scheme === undefined || scheme === "bundle") {
    return `${scheme ? "bundle:" : ""}${path}${fragment ? `#${fragment}` : ""}`;
  }
  const named = Boolean(url.user || url.password || url.host);
  let slashes = named || path === "" || path.startsWith("/") ? "//" : "";
  if (!named && DRIVE_LETTER.test(path)) slashes = "///";
  return `${scheme}:${slashes}${formatAuthority(url)}${percentEncode(path, SAFE_IN_PATH)}` +
    (query ? `?${query}` : "") +
    (fragment === undefined ? "" : `#${percentEncode(fragment, SAFE_IN_PATH)}`);
}

export function hasScheme(text: ByteString): boolean {
  return parseUrl(text).scheme !== undefined;
}

/** The form of a location that is safe to print. */
export function hidePassword(text: ByteString): ByteString {
  const url = parseUrl(text);
  return formatUrl(url.password ? { ...url, password: "***" } : url);
}

export function removeAuth(text: ByteString): ByteString {
  return formatUrl({ ...parseUrl(text), user: undefined, password: undefined });
}

/** The file name in a `file:` or `bundle:` location; any other text is returned as it is. */
export function localPathOf(text: ByteString): ByteString {
  const { scheme, host, path } = parseUrl(text, { literal: true });
  if (scheme !== "file" && scheme !== "bundle") return text;
  if (!path) return "/";
  return host === undefined ? path : `/${path}`;
}

/** A location in its normal form, and the branch that its `#fragment` names. */
export function splitBranch(text: ByteString): { location: ByteString; branch?: ByteString } {
  const url = parseUrl(text);
  if (!url.fragment) return { location: formatUrl(url) };
  return { location: formatUrl({ ...url, fragment: undefined }), branch: url.fragment };
}
