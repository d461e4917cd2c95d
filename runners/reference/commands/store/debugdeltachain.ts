import { NULL_REV, type Rev } from "../../formats/node.ts";
import { openFormatter } from "../../query/formatter.ts";
import { deltaChain, deltaKind, sparseReads } from "../../repository/revlog/chain_statistics.ts";
import { defineCommand } from "../command.ts";
import { TEMPLATE_OPTIONS } from "../options.ts";
import { chooseAnyRevlog, REVLOG_OPTIONS } from "./revlog_choice.ts";

type Cell = readonly [field: string, width: number, value: number | string];

const HEADER = "    rev      p1      p2  chain# chainlen     prev   delta       size    rawsize" +
  "  chainsize     ratio   lindist extradist extraratio";
const SPARSE_HEADER = "   readsize largestblk rddensity srchunks";
const FRACTIONS = ["chainratio", "extraratio", "readdensity"];

export default defineCommand({
  summary: "show what has to be read to rebuild each revision",
  synopsis: "-c|-m|FILE",
  options: { ...REVLOG_OPTIONS, ...TEMPLATE_OPTIONS },
  arity: [0, 1],
  repository: "optional",
  async run(invocation) {
    const { ui, args, options } = invocation;
    const { index, settings } = chooseAnyRevlog(invocation, args[0]);
    const sparse = settings.sparse || ui.config.bool("experimental", "sparse-read");
    const out = await openFormatter(ui, "debugdeltachain", options.template);
    if (out.plain) ui.write(`${HEADER}${sparse ? SPARSE_HEADER : ""}\n`);
    const chainNumbers = new Map<Rev, number>();
    for (let rev = 0; rev < index.length; rev++) {
      const chain = deltaChain(index, rev);
      const size = chain.reduce((sum, link) => sum + index.chunkSize(link), 0);
      const span = index.offset(rev + 1) - index.offset(chain[0]);
      const cells: Cell[] = [
        ["rev", 7, rev],
        ["p1", 7, index.p1(rev)],
        ["p2", 7, index.p2(rev)],
        ["chainid", 7, chainNumbers.getOrInsert(chain[0], chainNumbers.size + 1)],
        ["chainlen", 8, chain.length],
        ["prevrev", 8, chain.at(-2) ?? NULL_REV],
        ["deltatype", 7, deltaKind(index, rev, settings.sparse)],
        ["compsize", 10, index.chunkSize(rev)],
        ["uncompsize", 10, index.rawSize(rev)],
        ["chainsize", 10, size],
        ["chainratio", 9, size / (index.rawSize(rev) || 1)],
        ["lindist", 9, span],
        ["extradist", 9, span - size],
        ["extraratio", 10, (span - size) / (size || 1)],
        ...sparse ? readCells(sparseReads(index, chain), size) : [],
      ];
      const text = cells.map(([field, width, value]) =>
        (FRACTIONS.includes(field) ? Number(value).toFixed(5) : `${value}`).padStart(width)
      );
      const fields = Object.fromEntries(cells.map(([field, , value]) => [field, value]));
      out.item(fields, `${text.join(" ")}\n`);
    }
    out.end();
  },
});

function readCells(reads: readonly number[], wanted: number): Cell[] {
  const total = reads.reduce((sum, size) => sum + size, 0);
  return [
    ["readsize", 10, total],
    ["largestblock", 10, Math.max(...reads)],
    ["readdensity", 9, total === 0 ? 1 : wanted / total],
    ["srchunks", 8, reads.length],
  ];
}
