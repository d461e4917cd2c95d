import { openPeer } from "../../exchange/peer/open.ts";
import { Abort } from "../../formats/errors.ts";
import { encodeKnown } from "../../formats/wire/values.ts";
import { defineCommand } from "../command.ts";
import { fullNodes } from "./node_arguments.ts";

export default defineCommand({
  summary: "print 1 for each node that a repository has, and 0 for each other",
  synopsis: "REPO ID...",
  options: {},
  arity: [1, Infinity],
  repository: "none",
  run({ ui, args: [location, ...ids] }) {
    using peer = openPeer(ui, location);
    if (!peer.capabilities.has("known")) {
      throw new Abort("known() not supported by target repository");
    }
    ui.write(`${encodeKnown(peer.known(fullNodes(ids)))}\n`);
  },
});
