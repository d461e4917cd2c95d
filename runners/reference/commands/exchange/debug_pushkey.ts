import { openPeer } from "../../exchange/peer/open.ts";
import { Abort } from "../../formats/errors.ts";
import { escapeBytes } from "../../formats/strings.ts";
import { defineCommand } from "../command.ts";

export default defineCommand({
  summary: "list a pushkey namespace, or change one of its keys",
  synopsis: "REPO NAMESPACE [KEY OLD NEW]",
  options: {},
  arity: [2, 5],
  repository: "none",
  run({ ui, args: [location, namespace, ...change] }) {
    if (change.length % 3 !== 0) {
      throw new Abort("a change needs KEY, OLD and NEW", { kind: "input" });
    }
    using peer = openPeer(ui, location);
    if (change.length > 0) {
      const [key, old, next] = change.map((text) => ui.encoding.fromLocal(text));
      const accepted = peer.pushKey({ namespace, key, old, new: next });
      ui.status(accepted ? "True\n" : "False\n");
      return accepted ? 0 : 1;
    }
    const keys = peer.listKeys(namespace);
    for (const key of [...keys.keys()].sort()) {
      ui.write(
        `${
          [key, keys.get(key)!].map((text) => escapeBytes(ui.encoding.toLocal(text))).join("\t")
        }\n`,
      );
    }
  },
});
