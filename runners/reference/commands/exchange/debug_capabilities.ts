import { openPeer } from "../../exchange/peer/open.ts";
import { partCapabilities } from "../../exchange/peer/peer.ts";
import { capabilityWords } from "../../formats/wire/values.ts";
import { defineCommand } from "../command.ts";

export default defineCommand({
  summary: "list what a repository says it can do",
  synopsis: "PATH",
  options: {},
  arity: [1, 1],
  repository: "none",
  run({ ui, args: [location] }) {
    using peer = openPeer(ui, location);
    ui.write("Main capabilities:\n");
    for (const word of capabilityWords(peer.capabilities)) ui.write(`  ${word}\n`);
    const parts = partCapabilities(peer);
    if (parts.size > 0) ui.write("Bundle2 capabilities:\n");
    for (const name of [...parts.keys()].sort()) {
      ui.write(`  ${name}\n${parts.get(name)!.map((value) => `    ${value}\n`).join("")}`);
    }
  },
});
