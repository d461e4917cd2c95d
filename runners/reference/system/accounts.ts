/** Users, groups and home directories. */
import type { ByteString } from "../formats/bytes.ts";
import { cString, libc, readCString } from "./libc.ts";
import type { Environment } from "./world.ts";

/** Offsets in `struct passwd` and `struct group`. */
const NAME_FIELD = 0;
const HOME_FIELD = 32;

function field(record: Deno.PointerValue, offset: number): ByteString | undefined {
  if (record === null) return undefined;
  return readCString(new Deno.UnsafePointerView(record).getPointer(offset));
}

export function userName(uid: number): ByteString {
  return field(libc.getpwuid(uid), NAME_FIELD) ?? String(uid);
}

export function groupName(gid: number): ByteString {
  return field(libc.getgrgid(gid), NAME_FIELD) ?? String(gid);
}

/** The name under which the user logged in. */
export function loginName(env: Environment): ByteString {
  const named = ["LOGNAME", "USER", "LNAME", "USERNAME"].map((name) => env.get(name));
  return named.find((name) => name) ?? userName(libc.getuid());
}

/** Replaces `$NAME` and `${NAME}` where they are set. */
export function expandVariables(text: ByteString, env: Environment): ByteString {
  return text.replace(
    /\$(?:(\w+)|\{([^}]*)\})/g,
    (whole, bare, braced) => env.get(bare ?? braced) ?? whole,
  );
}

/** Replaces variables, then a leading `~` or `~user`. */
export function expandPath(path: ByteString, env: Environment): ByteString {
  return expandVariables(path, env).replace(/^~([^/]*)/, (whole, user) => {
    if (user !== "") return field(libc.getpwnam(cString(user)), HOME_FIELD) ?? whole;
    return env.get("HOME") ?? field(libc.getpwuid(libc.getuid()), HOME_FIELD) ?? whole;
  });
}
