import { Abort } from "../../formats/errors.ts";
import type { Rev } from "../../formats/node.ts";
import { defineCommand } from "../command.ts";
import { chooseAnyRevlog, REVLOG_OPTIONS } from "./revlog_choice.ts";

/** Right-aligned, with room for a sign even where the number fills its column. */
function cell(value: number, width: number): string {
  return (value < 0 ? `${value}` : ` ${value}`).padStart(width);
}

export default defineCommand({
  summary: "list the entries of any revlog's index, in an older layout",
  synopsis: "[-f FORMAT] -c|-m|FILE",
  options: {
    ...REVLOG_OPTIONS,
    format: {
      type: "number",
      short: "f",
      value: "FORMAT",
      help: "0 for parent nodes, 1 for flags",
    },
  },
  arity: [0, 1],
  repository: "optional",
  run(invocation) {
    const { ui, args, options: { format } } = invocation;
    const { index } = chooseAnyRevlog(invocation, args[0]);
    if (format !== 0 && format !== 1) throw new Abort(`unknown format ${format}`);
    const width = ui.debugging && index.length > 0 ? 40 : 12;
    const id = (rev: Rev) => index.node(rev).slice(0, width);
    const verbose = (...cells: string[]) => ui.verbose ? cells : [];
    const write = (cells: string[]) => ui.write(`${cells.join(" ")}\n`);
    if (format === 0) {
      const nodes = ["nodeid".padEnd(width), "p1".padEnd(width), "p2"];
      write(["   rev", ...verbose("   offset", " length"), "linkrev", ...nodes]);
    } else {
      const sizes = [...verbose("  offset", "  length"), "    size", "  link"];
      write(["   rev", "flag", ...sizes, "    p1", "    p2", "nodeid".padStart(width)]);
    }
    for (let rev = 0; rev < index.length; rev++) {
      const [offset, size, link] = [index.offset(rev), index.chunkSize(rev), index.linkRev(rev)];
      const parents = [index.p1(rev), index.p2(rev)];
      const cells = format === 0
        ? [...verbose(cell(offset, 9), cell(size, 7)), cell(link, 7), ...[rev, ...parents].map(id)]
        : [
          index.flags(rev).toString(16).padStart(4, "0"),
          ...verbose(cell(offset, 8), cell(size, 8)),
          cell(index.rawSize(rev), 8),
          ...[link, ...parents].map((value) => cell(value, 6)),
          id(rev),
        ];
      write([cell(rev, 6), ...cells]);
    }
  },
});
