import { openPeer } from "../../exchange/peer/open.ts";
import { hidePassword } from "../../formats/url.ts";
import { defineCommand } from "../command.ts";

export default defineCommand({
  summary: "connect to a repository and say what kind it is",
  synopsis: "PATH",
  options: {},
  arity: [1, 1],
  repository: "none",
  run({ ui, args: [location] }) {
    ui.setConfig("devel", "debug.peer-request", "true", "debugpeer");
    using peer = openPeer(ui, location);
    const local = peer.repo !== undefined;
    ui.write(`url: ${local ? peer.url : hidePassword(peer.url)}\n`);
    ui.write(`local: ${local ? "yes" : "no"}\npushable: ${peer.canPush ? "yes" : "no"}\n`);
  },
});
