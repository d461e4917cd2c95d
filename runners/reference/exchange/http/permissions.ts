/** Who may pull from and push to `hg serve`, by the `[web]` settings. */
import type { ByteString } from "../../formats/bytes.ts";
import type { Config } from "../../text/config/config.ts";
import type { Permission } from "../server/session.ts";

export class HttpRefusal extends Error {
  constructor(readonly status: number, readonly reason: ByteString) {
    super(reason);
  }
}

/**
 * The server authenticates nobody, so every client is anonymous: any list of users to deny shuts
 * it out, and only `*` lets it in.
 */
export function authorizeAnonymous(
  config: Config,
  permission: Permission,
  request: { readonly method: string; readonly secure: boolean },
): void {
  const list = (name: string): ByteString[] => config.list("web", name);
  const isEveryone = (users: readonly ByteString[]): boolean => users.join() === "*";
  const readers = list("allow_read");
  if (list("deny_read").length > 0 || (readers.length > 0 && !isEveryone(readers))) {
    throw new HttpRefusal(401, "read not authorized");
  }
  if (permission === "pull") {
    if (config.bool("web", "allow-pull", true)) return;
    throw new HttpRefusal(401, "pull not authorized");
  }
  if (request.method !== "POST") throw new HttpRefusal(405, "push requires POST request");
  if (config.bool("web", "push_ssl", true) && !request.secure) {
    throw new HttpRefusal(403, "ssl required");
  }
  if (list("deny_push").length > 0 || !isEveryone(list("allow-push"))) {
    throw new HttpRefusal(401, "push not authorized");
  }
}
