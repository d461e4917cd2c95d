/** Where a request is sent: to its server, or to the proxy of `[http_proxy]` or `$http_proxy`. */
import type { ByteString } from "../../formats/bytes.ts";
import type { Header } from "../../formats/http/message.ts";
import { lowerAscii, trim } from "../../formats/strings.ts";
import { formatUrl, hidePassword, parseUrl, type Url } from "../../formats/url.ts";
import { type Address, NetworkError } from "../../system/socket.ts";
import type { Ui } from "../../system/ui.ts";
import { basicAuthorization } from "./credentials.ts";

const MAX_PORT = 0xffff;

export interface Proxy {
  readonly address: Address;
  /** Its credentials, if it has any. */
  readonly headers: readonly Header[];
  serves(host: ByteString): boolean;
}

export function addressOf({ scheme, host, port }: Url): Address {
  if (!host) throw new NetworkError("no host given");
  if (port && !/^\d+$/.test(port)) throw new NetworkError(`nonnumeric port: '${port}'`);
  if (Number(port) > MAX_PORT) throw new NetworkError(`port ${port} is above ${MAX_PORT}`);
  const usual = scheme === "https" ? 443 : 80;
  return { host: host.replace(/^\[(.*)\]$/, "$1"), port: port ? Number(port) : usual };
}

/** The value of a `Host` header. */
export function authorityOf({ host, port }: Url): ByteString {
  return port ? `${host}:${port}` : host ?? "";
}

function exempts(pattern: ByteString, host: ByteString): boolean {
  const domain = /^\*?\.(.*)$/.exec(pattern)?.[1];
  return domain === undefined ? host === pattern : host === domain || host.endsWith(`.${domain}`);
}

export function configuredProxy(ui: Ui): Proxy | undefined {
  const { config, env } = ui;
  const text = config.get("http_proxy", "host") || env.get("http_proxy");
  if (!text) return undefined;
  const given = parseUrl(/^https?:/.test(text) ? text : `http://${text}/`);
  const url: Url = given.user ? given : {
    ...given,
    user: config.get("http_proxy", "user"),
    password: config.get("http_proxy", "passwd"),
  };
  const exempt = config.bool("http_proxy", "always") ? [] : [
    "localhost",
    "127.0.0.1",
    ...config.list("http_proxy", "no"),
    ...(env.get("no_proxy") ?? "").split(","),
  ].map((pattern) => lowerAscii(trim(pattern)));
  ui.debug(`proxying through ${hidePassword(formatUrl(url))}\n`);
  return {
    address: addressOf(url),
    headers: url.user ? [["proxy-authorization", basicAuthorization(url)]] : [],
    serves: (host) => !exempt.some((pattern) => exempts(pattern, lowerAscii(host))),
  };
}
