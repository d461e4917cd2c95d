import { NULL_REV } from "../../formats/node.ts";
import { defineCommand } from "../command.ts";
import { chooseRevlog, REVLOG_OPTIONS } from "./revlog_choice.ts";

export default defineCommand({
  summary: "print a revlog's graph for Graphviz",
  synopsis: "-c|-m|FILE",
  options: REVLOG_OPTIONS,
  arity: [0, 1],
  repository: "optional",
  run(invocation) {
    const { ui, args } = invocation;
    const revlog = chooseRevlog(invocation, args[0]);
    ui.write("digraph G {\n");
    for (let rev = 0; rev < revlog.length; rev++) {
      ui.write(`\t${revlog.p1(rev)} -> ${rev}\n`);
      if (revlog.p2(rev) !== NULL_REV) ui.write(`\t${revlog.p2(rev)} -> ${rev}\n`);
    }
    ui.write("}\n");
  },
});
