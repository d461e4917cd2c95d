import { openPeer } from "../../exchange/peer/open.ts";
import { defineCommand } from "../command.ts";
import { REMOTE_OPTIONS } from "../options.ts";

export default defineCommand({
  summary: "have a repository echo arguments, to test how they travel",
  synopsis: "REPO [OPTIONS]... ONE TWO [THREE [FOUR [FIVE]]]",
  options: {
    three: { type: "string", value: "VALUE", help: "an optional argument" },
    four: { type: "string", value: "VALUE", help: "another optional argument" },
    five: { type: "string", value: "VALUE", help: "an argument that is never sent over the wire" },
    ...REMOTE_OPTIONS,
  },
  arity: [3, 6],
  repository: "none",
  run({ ui, args: [location, one, two, ...more], options }) {
    const given = (["three", "four", "five"] as const).flatMap((name, index) => {
      const value = more.at(index) ?? (options[name] || undefined);
      return value === undefined ? [] : [[name, value] as const];
    });
    const args = new Map([["one", one], ["two", two], ...given]);
    using peer = openPeer(ui, location, options);
    // The second call shows whether the first left the connection in order.
    const [first, second] = [peer.echo(args), peer.echo(args)];
    ui.write(`${first}\n`);
    if (second !== first) ui.warn(`${second}\n`);
  },
});
