/** Gathers, from the options, the environment and the hgrc, all that it takes to reach a server. */
import { causeOf, InputError } from "../../../harness/errors.ts";
import { type ByteString, encodeUtf8 } from "../../reference/formats/bytes.ts";
import { DEFAULTS, type ValidateOptions } from "../options.ts";
import { type Address, decodePart } from "./address.ts";
import { authGroupFor, type Environment, expandHome, readHgrc } from "./hgrc.ts";
import type { Secrets } from "./secrets.ts";

export type Header = readonly [name: string, value: ByteString];

export interface Proxy {
  readonly url: URL;
  readonly authorization?: string;
}

export interface Access {
  readonly url: URL;
  readonly authorization?: { readonly value: ByteString; readonly user?: string };
  readonly headers: readonly Header[];
  readonly ca?: { readonly path: string; readonly pem: string };
  readonly insecure: boolean;
  readonly ssh: string;
  readonly remoteCommand: string;
  readonly timeoutSeconds: number;
  readonly signal?: AbortSignal;
  proxyFor(url: URL): Proxy | undefined;
}

/** No process that a validation starts inherits these. */
export const SECRET_VARIABLES = [
  "HGCONFORM_PASSWORD",
  "HGCONFORM_TOKEN",
  "HGCONFORM_HEADERS",
] as const;

const RESERVED_HEADERS = /^(content-length|transfer-encoding|connection|x-hg(arg|args|proto)-.*)$/i;

export function resolveAccess(
  address: Address,
  options: ValidateOptions,
  secrets: Secrets,
): Access {
  const env = options.env ?? Deno.env.toObject();
  const settings = readHgrc(env);
  const headers = [...options.headers ?? [], ...env.HGCONFORM_HEADERS?.split(/\r?\n/) ?? []]
    .filter((line) => line.trim() !== "").map((line) => parseHeader(line, secrets));
  const group = authGroupFor(settings, address.url, address.user);
  const user = address.user ?? (env.HGCONFORM_USER || group.username);
  const given = address.password ?? (env.HGCONFORM_PASSWORD || undefined);
  const token = given ? undefined : (env.HGCONFORM_TOKEN || group.token)?.trim();
  const password = given ?? group.password;
  for (const secret of [password, token]) secrets.add(secret);
  // Some hosts take a token in the user's place.
  if (!password && user && user.length >= 20) secrets.add(user);
  if (token && /[^!-~]/.test(token)) throw new InputError("the token is not printable ASCII");
  if (given && !user && address.url.protocol !== "ssh:") {
    throw new InputError("a password needs a user: put one in the URL, or set HGCONFORM_USER");
  }
  const caFile = options.caFile ?? (settings.get("web.cacerts") || undefined);
  return {
    url: address.url,
    authorization: headers.some(([name]) => /^authorization$/i.test(name))
      ? undefined
      : token
      ? { value: `Bearer ${token}` }
      : user
      ? { value: basic(user, password ?? "", secrets), user }
      : undefined,
    headers,
    ca: caFile === undefined ? undefined : readCertificates(expandHome(caFile, env)),
    insecure: options.insecure ?? false,
    ssh: options.ssh ?? settings.get("ui.ssh") ?? "ssh",
    remoteCommand: options.remoteCommand ?? settings.get("ui.remotecmd") ?? "hg",
    timeoutSeconds: options.timeoutSeconds ?? DEFAULTS.timeoutSeconds,
    signal: options.signal,
    proxyFor: (url) => proxyFor(url, env, secrets),
  };
}

function basic(user: string, password: string, secrets: Secrets): string {
  const encoded = btoa(encodeUtf8(`${user}:${password}`));
  secrets.add(encoded);
  return `Basic ${encoded}`;
}

function parseHeader(line: string, secrets: Secrets): Header {
  const [, name, value] = /^\s*([\w!#$%&'*+.^`|~-]+):([^\r\n\0]*)$/.exec(line) ?? [];
  if (!name) throw new InputError('write each extra header on one line, as "Name: value"');
  if (RESERVED_HEADERS.test(name)) throw new InputError(`the header ${name} cannot be replaced`);
  // Hiding a value such as `1` would garble every report, and protect nothing.
  for (const part of [value.trim(), ...value.split(/[\s;=]+/)]) {
    if (part.length >= 7) secrets.add(part);
  }
  return [name, encodeUtf8(value.trim())];
}

function readCertificates(path: string): Access["ca"] {
  let pem: string;
  try {
    pem = Deno.readTextFileSync(path);
  } catch (error) {
    throw new InputError(`cannot read the CA file ${path}: ${causeOf(error)}`);
  }
  if (!pem.includes("-----BEGIN CERTIFICATE-----")) {
    throw new InputError(`the CA file ${path} holds no certificate in PEM form`);
  }
  return { path, pem };
}

function proxyFor(target: URL, env: Environment, secrets: Secrets): Proxy | undefined {
  const variable = [`${target.protocol.slice(0, -1)}_proxy`, "all_proxy"]
    .flatMap((name) => [name, name.toUpperCase()]).find((name) => env[name]);
  const exempt = (env.no_proxy ?? env.NO_PROXY ?? "").toLowerCase().split(/[\s,]+/)
    .filter(Boolean).map((entry) => entry.replace(/^\*?\./, ""))
    .some((entry) =>
      entry === "*" ||
      [target.hostname, target.host].some((host) => `.${host}`.endsWith(`.${entry}`))
    );
  if (!variable || exempt) return undefined;
  const text = env[variable].trim();
  const url = URL.parse(text.includes("://") ? text : `http://${text}`);
  if (url?.protocol !== "http:") throw new InputError(`${variable} must be an http:// URL`);
  const [user, password] = [decodePart(url.username), decodePart(url.password)];
  secrets.add(password);
  return { url: new URL(url.origin), authorization: user && basic(user, password, secrets) };
}
