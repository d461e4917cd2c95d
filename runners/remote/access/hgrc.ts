/** The few settings of the user's hgrc that say how to reach a server. */
import { dirname, join, resolve } from "node:path";
import { causeOf, InputError } from "../../../harness/errors.ts";
import { toText } from "../../../harness/bytes.ts";
import { decodeFile } from "../../../harness/transcript/form.ts";

export type Environment = Readonly<Record<string, string>>;

/** Values by `section.name`. */
export type Settings = ReadonlyMap<string, string>;

const DEEPEST_INCLUDE = 16;

export function readHgrc(env: Environment): Settings {
  const settings = new Map<string, string>();
  const home = env.HOME ?? "/nonexistent";
  const paths = env.HGRCPATH?.split(":") ??
    [join(home, ".hgrc"), join(env.XDG_CONFIG_HOME || join(home, ".config"), "hg/hgrc")];
  for (const path of paths.filter(Boolean)) readInto(settings, expandHome(path, env), env, 0);
  return settings;
}

export function expandHome(path: string, env: Environment): string {
  return path.replace(/^~(?=\/|$)/, () => env.HOME ?? "~");
}

function readInto(into: Map<string, string>, path: string, env: Environment, depth: number): void {
  if (depth > DEEPEST_INCLUDE) throw new InputError(`${path}: %include nests too deeply`);
  let text: string;
  try {
    if (Deno.statSync(path).isDirectory) {
      const names = [...Deno.readDirSync(path)].map(({ name }) => name).sort();
      for (const name of names.filter((name) => name.endsWith(".rc"))) {
        readInto(into, join(path, name), env, depth + 1);
      }
      return;
    }
    text = toText(decodeFile(Deno.readFileSync(path)).content);
  } catch (error) {
    if (error instanceof Deno.errors.NotFound) return;
    if (error instanceof InputError) throw error;
    throw new InputError(`cannot read ${path}: ${causeOf(error)}`);
  }
  let section = "", last: string | undefined;
  for (const [index, line] of text.split(/\r?\n/).entries()) {
    if (/^\s*$|^[#;]/.test(line)) continue;
    const [, directive, operand] = /^%(include|unset)\s+(.*\S)/.exec(line) ?? [];
    const [, heading] = /^\[([^[\]]+)\]/.exec(line) ?? [];
    const [, name, value] = /^([^=\s][^=]*)=(.*)$/.exec(line) ?? [];
    if (/^\s/.test(line) && last) into.set(last, `${into.get(last)}\n${line.trim()}`);
    else if (directive === "unset") into.delete(`${section}.${operand}`);
    else if (directive) {
      readInto(into, resolve(dirname(path), expandHome(operand, env)), env, depth + 1);
    } else if (heading) [section, last] = [heading, undefined];
    else if (name) into.set(last = `${section}.${name.trim()}`, value.trim());
    // The line is not shown, since it may hold a password.
    else throw new InputError(`${path}:${index + 1}: this line is no setting, section or comment`);
  }
}

export interface AuthGroup {
  readonly username?: string;
  readonly password?: string;
  readonly token?: string;
}

/** The `[auth]` group with the longest prefix of the URL. */
export function authGroupFor(settings: Settings, url: URL, user: string | undefined): AuthGroup {
  const scheme = url.protocol.slice(0, -1);
  let best: AuthGroup = {}, longest = -1;
  for (const [key, prefix] of settings) {
    const group = /^(auth\..+)\.prefix$/.exec(key)?.[1];
    if (!group) continue;
    const get = (name: string): string | undefined => settings.get(`${group}.${name}`);
    const [, ownScheme, ownUser, place] = /^(?:(\w+):\/\/)?(?:([^@/]*)@)?(.*)$/s.exec(prefix)!;
    const schemes = ownScheme ? [ownScheme] : (get("schemes") ?? "https").split(/\s+/);
    const username = get("username") ?? ownUser;
    // A bare host must match whole, or `example.com` would also cover `example.com.evil.test`.
    const covers = place === "*" || `${url.host}${url.pathname}/`.startsWith(place) &&
        (place.includes("/") || place === url.host || place === url.hostname);
    if (!covers || !schemes.includes(scheme) || user && username && user !== username) continue;
    if (place.length <= longest) continue;
    [best, longest] = [{ username, password: get("password"), token: get("token") }, place.length];
  }
  return best;
}
