import { formatDate, matchDate, parseDate, RANGE_FORMATS } from "../../text/date.ts";
import { defineCommand } from "../command.ts";

export default defineCommand({
  summary: "show how a date is read, and whether it lies in a range",
  synopsis: "[-e] DATE [RANGE]",
  options: { extended: { type: "flag", short: "e", help: "accept a bare year or month too" } },
  arity: [1, 2],
  repository: "none",
  run({ ui, args: [text, range], options }) {
    const date = parseDate(text, options.extended ? RANGE_FORMATS : undefined);
    ui.write(`internal: ${date.time} ${date.offset}\nstandard: ${formatDate(date)}\n`);
    if (range) ui.write(`match: ${matchDate(range)(date.time) ? "True" : "False"}\n`);
  },
});
