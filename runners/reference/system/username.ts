import type { ByteString } from "../formats/bytes.ts";
import { Abort } from "../formats/errors.ts";
import { quoteBytes } from "../formats/strings.ts";
import { expandVariables, loginName } from "./accounts.ts";
import type { Ui } from "./ui.ts";

/** The name that the user has set, from HGUSER, `ui.username` or EMAIL. */
function configuredUsername(ui: Ui): ByteString | undefined {
  const configured = ui.config.get("ui", "username") ?? ui.config.get("ui", "user");
  return ui.env.get("HGUSER") ?? (configured && expandVariables(configured, ui.env)) ??
    ui.env.get("EMAIL");
}

/** The name to record in a commit, in the local encoding. */
export function username(ui: Ui): ByteString {
  let user = configuredUsername(ui);
  if (user === undefined && ui.config.bool("ui", "askusername")) {
    user = ui.prompt("enter a commit username:");
  }
  if (user === undefined && !ui.interactive) {
    user = `${loginName(ui.env)}@${Deno.hostname()}`;
    ui.warn(`no username found, using '${user}' instead\n`);
  }
  if (!user) {
    throw new Abort("no username supplied", {
      hint: "use 'hg config --edit' to set your username",
    });
  }
  if (user.includes("\n")) throw new Abort(`username ${quoteBytes(user)} contains a newline\n`);
  return user;
}
