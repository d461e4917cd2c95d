import { hasScheme } from "../../formats/url.ts";
import { createRepository } from "../../repository/create.ts";
import { defineCommand } from "../command.ts";
import { namedRepository } from "../dispatch/locate.ts";
import { REMOTE_OPTIONS } from "../options.ts";

export default defineCommand({
  summary: "make an empty repository",
  synopsis: "[-e CMD] [--remotecmd CMD] [DEST]",
  description:
    "DEST is a directory, made if it is missing, or an ``ssh://`` URL. It defaults to ``.``.",
  options: REMOTE_OPTIONS,
  arity: [0, 1],
  repository: "none",
  async run({ ui, args: [typed = "."], options }) {
    const destination = namedRepository(ui, typed);
    if (!hasScheme(destination)) return void createRepository(ui, destination);
    const { openPeer } = await import("../../exchange/peer/open.ts");
    openPeer(ui, destination, { ...options, create: true }).close();
  },
});
