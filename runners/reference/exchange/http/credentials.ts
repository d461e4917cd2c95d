/** Finds the user and password for an HTTP server: in the URL, in `[auth]`, or by asking. */
import type { ByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import { splitOnce, splitWords } from "../../formats/strings.ts";
import { formatUrl, parseUrl, type Url } from "../../formats/url.ts";
import { askPassword } from "../../system/password.ts";
import type { Ui } from "../../system/ui.ts";

export interface Login {
  readonly user?: ByteString;
  readonly password?: ByteString;
}

export interface AuthGroup {
  readonly name: ByteString;
  readonly settings: ReadonlyMap<ByteString, ByteString>;
}

const EXPANDED_SETTINGS: readonly string[] = ["username", "cert", "key"];

function authGroups(ui: Ui): AuthGroup[] {
  const groups = new Map<ByteString, Map<ByteString, ByteString>>();
  for (const [key, value] of ui.config.items("auth")) {
    const dot = key.lastIndexOf(".");
    if (dot < 0) {
      if (key !== "cookiefile") ui.warn(`ignoring invalid [auth] key '${key}'\n`);
      continue;
    }
    const [name, setting] = [key.slice(0, dot), key.slice(dot + 1)];
    const text = EXPANDED_SETTINGS.includes(setting) ? ui.expandPath(value) : value;
    groups.set(name, (groups.get(name) ?? new Map()).set(setting, text));
  }
  return Array.from(groups, ([name, settings]) => ({ name, settings }));
}

/** How well a group fits: by the length of its prefix, then by naming a user; 0 if not at all. */
function fitness({ settings }: AuthGroup, url: Url, user: ByteString | undefined): number {
  const prefix = parseUrl(settings.get("prefix") ?? "");
  const otherUser = user && (settings.get("username") ?? user) !== user;
  if (otherUser || (prefix.user && prefix.user !== user)) return 0;
  const [first, rest] = splitOnce(formatUrl({ ...prefix, user: undefined }), "://");
  const schemes = rest === undefined ? splitWords(settings.get("schemes") || "https") : [first];
  const start = rest ?? first;
  const place = splitOnce(formatUrl(url), "://")[1] ?? "";
  if (start === "" || !schemes.includes(url.scheme ?? "")) return 0;
  if (start !== "*" && !place.startsWith(start)) return 0;
  return start.length * 2 + Number(settings.has("username"));
}

/** The `[auth]` group for a URL without a login; `user` is the one that the URL had. */
export function findAuthGroup(
  ui: Ui,
  url: Url,
  user: ByteString | undefined,
): AuthGroup | undefined {
  return authGroups(ui).map((group) => ({ group, score: fitness(group, url, user) }))
    .filter(({ score }) => score > 0).sort((a, b) => b.score - a.score)[0]?.group;
}

export function describeLogin({ user, password }: Login): ByteString {
  return `http auth: user ${user}, password ${
    password ? "*".repeat(password.length) : "not set"
  }\n`;
}

/** Completes what the URL gave, for a server that has asked for a password. */
export function completeLogin(ui: Ui, url: Url, realm: ByteString, given: Login): Login {
  let { user, password } = given;
  const group = user && password ? undefined : findAuthGroup(ui, url, user);
  if (group !== undefined) {
    ui.debug(`using auth.${group.name}.* for authentication\n`);
    user = group.settings.get("username") ?? user;
    password = group.settings.get("password");
  }
  if (!user || !password) {
    const demand = `http authorization required for ${formatUrl({ ...url, query: undefined })}`;
    if (!ui.interactive) throw new Abort(demand);
    ui.write(`${demand}\nrealm: ${realm}\n`);
    if (user) ui.write(`user: ${user}\n`);
    user ||= ui.prompt("user:");
    password ||= askPassword(ui);
  }
  ui.debug(describeLogin({ user, password }));
  return { user, password };
}

export function basicAuthorization({ user = "", password = "" }: Login): ByteString {
  return `Basic ${btoa(`${user}:${password}`)}`;
}
