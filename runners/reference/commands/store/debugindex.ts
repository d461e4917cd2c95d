import { NULL_NODE, type Rev, shortNode } from "../../formats/node.ts";
import type { RevlogIndex } from "../../formats/revlog/index.ts";
import { openFormatter } from "../../query/formatter.ts";
import { defineCommand } from "../command.ts";
import { TEMPLATE_OPTIONS } from "../options.ts";
import { chooseRevlog, REVLOG_OPTIONS } from "./revlog_choice.ts";

interface Column {
  readonly name: string;
  /** A column without a width holds nodes. */
  readonly width?: number;
  value(index: RevlogIndex, rev: Rev): string | number;
}

/** The constant columns are fields of later revlog versions, with their version 1 meaning. */
const COLUMNS: readonly Column[] = [
  { name: "rev", width: 6, value: (_, rev) => rev },
  { name: "rank", width: 6, value: () => -1 },
  { name: "linkrev", width: 7, value: (index, rev) => index.linkRev(rev) },
  { name: "nodeid", value: (index, rev) => index.node(rev) },
  { name: "p1-rev", width: 6, value: (index, rev) => index.p1(rev) },
  { name: "p1-nodeid", value: (index, rev) => index.node(index.p1(rev)) },
  { name: "p2-rev", width: 6, value: (index, rev) => index.p2(rev) },
  { name: "p2-nodeid", value: (index, rev) => index.node(index.p2(rev)) },
  { name: "full-size", width: 20, value: (index, rev) => index.rawSize(rev) },
  { name: "delta-base", width: 10, value: (index, rev) => index.base(rev) },
  { name: "flags", width: 5, value: (index, rev) => index.flags(rev) },
  { name: "comp-mode", width: 9, value: () => 2 },
  { name: "data-offset", width: 20, value: (index, rev) => index.offset(rev) },
  { name: "chunk-size", width: 10, value: (index, rev) => index.chunkSize(rev) },
  { name: "sd-comp-mode", width: 12, value: () => "inline" },
  { name: "sidedata-offset", width: 20, value: () => 0 },
  { name: "sd-chunk-size", width: 13, value: () => 0 },
];

const BRIEF = ["rev", "linkrev", "nodeid", "p1-nodeid", "p2-nodeid"];

export default defineCommand({
  summary: "list the entries of a revlog's index",
  synopsis: "-c|-m|FILE",
  options: { ...REVLOG_OPTIONS, ...TEMPLATE_OPTIONS },
  arity: [0, 1],
  async run(invocation) {
    const { ui, args, options } = invocation;
    const { index } = chooseRevlog(invocation, args[0]);
    const columns = COLUMNS.filter(({ name }) => ui.verbose || BRIEF.includes(name));
    const nodeWidth = (ui.debugging && index.length > 0 ? NULL_NODE : shortNode(NULL_NODE)).length;
    const line = (cells: string[]) =>
      `${cells.map((cell, at) => cell.padStart(columns[at].width ?? nodeWidth)).join(" ")}\n`;
    const out = await openFormatter(ui, "debugindex", options.template);
    if (out.plain) ui.write(line(columns.map(({ name }) => name)));
    for (let rev = 0; rev < index.length; rev++) {
      const cells = columns.map(({ width, value }) =>
        `${value(index, rev)}`.slice(0, width === undefined ? nodeWidth : undefined)
      );
      out.item(Object.fromEntries(columns.map(({ name }, at) => [name, cells[at]])), line(cells));
    }
    out.end();
  },
});
