import { defineCommand } from "../command.ts";
import { UsageError } from "../dispatch/arguments.ts";
import { chooseRevlog, lookupInRevlog, REVLOG_OPTIONS } from "./revlog_choice.ts";

export default defineCommand({
  summary: "print a revision's text as it is stored",
  synopsis: "-c|-m|FILE REV",
  options: REVLOG_OPTIONS,
  arity: [1, 2],
  run(invocation) {
    const { ui, args, options } = invocation;
    const needsFile = !(options.changelog || options.manifest || options.dir);
    if (args.length !== (needsFile ? 2 : 1)) throw new UsageError("invalid arguments", "debugdata");
    const revlog = chooseRevlog(invocation, args.at(-2));
    ui.write(revlog.read(lookupInRevlog(revlog, args.at(-1)!)));
  },
});
