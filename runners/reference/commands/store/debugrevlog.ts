import { unsupported } from "../../formats/errors.ts";
import { NULL_REV, type Rev } from "../../formats/node.ts";
import type { RevlogIndex } from "../../formats/revlog/index.ts";
import { followsParent } from "../../repository/revlog/chain_statistics.ts";
import type { Revlog } from "../../repository/revlog/revlog.ts";
import { defineCommand } from "../command.ts";
import { chooseAnyRevlog, REVLOG_OPTIONS } from "./revlog_choice.ts";

interface Row {
  readonly rev: Rev;
  readonly base: Rev;
  readonly size: number;
  /** 0 for a full text, more for a delta between snapshots, undefined for an ordinary delta. */
  readonly level: number | undefined;
  readonly chainLength: number;
  readonly chainStart: Rev;
}

type Rows = readonly Row[];

export default defineCommand({
  summary: "show statistics of how a revlog is stored",
  synopsis: "-c|-m|FILE",
  options: {
    ...REVLOG_OPTIONS,
    dump: { type: "flag", short: "d", help: "not supported", hidden: true },
  },
  arity: [0, 1],
  repository: "optional",
  run(invocation) {
    if (invocation.options.dump) throw unsupported("debugrevlog --dump");
    const revlog = chooseAnyRevlog(invocation, invocation.args[0]);
    const { index } = revlog;
    const rows = describeRevisions(revlog);
    const flags = [index.inline && "inline", index.generalDelta && "generaldelta"].filter(Boolean);
    const sections = [
      ["format : 1", `flags  : ${flags.join(", ") || "(none)"}`],
      revisionSection(index, rows),
      chunkSection(revlog, rows),
      chainSection(index, rows),
      sizeSection(index, rows),
      baseSection(index, rows),
    ];
    const filled = sections.filter((lines) => lines.length > 0);
    invocation.ui.write(filled.map((lines) => `${lines.join("\n")}\n`).join("\n"));
  },
});

function describeRevisions({ index, settings }: Revlog): Row[] {
  const rows: Row[] = [];
  for (let rev = 0; rev < index.length; rev++) {
    const base = index.deltaParent(rev);
    const size = index.chunkSize(rev);
    if (base === NULL_REV) {
      rows.push({ rev, base, size, level: 0, chainLength: 0, chainStart: rev });
      continue;
    }
    const { level: below, chainLength, chainStart } = rows[base];
    const isSnapshot = settings.sparse && below !== undefined && size > 0 &&
      !followsParent(index, rev);
    rows.push({
      rev,
      base,
      size,
      level: isSnapshot ? below + 1 : undefined,
      chainLength: chainLength + 1,
      chainStart,
    });
  }
  return rows;
}

const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);
const most = (values: readonly number[]): number => values.reduce((a, b) => Math.max(a, b), 0);
const mean = (values: readonly number[]): number => Math.floor(sum(values) / (values.length || 1));
const count = (rows: Rows): number => rows.length;
const bytes = (rows: Rows): number => sum(rows.map(({ size }) => size));
const ordinaryDeltas = (rows: Rows): Rows =>
  rows.filter(({ level, size }) => level === undefined && size > 0);

/** `part` and its percentage of `whole`, aligned for numbers as wide as `widest`. */
function share(part: number, whole: number, widest: number, gap = ""): string {
  const percent = (whole === 0 ? 100 : 100 * part / whole).toFixed(2).padStart(5);
  return `${aligned(part, widest)}${gap} (${percent}%)`;
}

function aligned(value: number, widest: number): string {
  return `${value}`.padStart(`${widest}`.length);
}

function revisionSection(index: RevlogIndex, rows: Rows): string[] {
  const [total, widest] = [rows.length, bytes(rows)];
  const merges = count(rows.filter(({ rev }) => index.p2(rev) !== NULL_REV));
  const empty = rows.filter(({ size }) => size === 0);
  const emptyTexts = count(empty.filter(({ base }) => base === NULL_REV));
  const snapshots = rows.filter(({ level, size }) => level !== undefined && size > 0);
  const levels = [...Map.groupBy(snapshots, ({ level }) => level!)].sort(([a], [b]) => a - b);
  const kinds = (measure: (rows: Rows) => number): string[] => {
    const of = (part: Rows) => share(measure(part), measure(rows), widest);
    return [
      `    snapshot  : ${of(snapshots)}`,
      ...levels.map(([level, part]) => `      lvl-${`${level}`.padEnd(3)} :       ${of(part)}`),
      `    deltas    : ${of(ordinaryDeltas(rows))}`,
    ];
  };
  return [
    `revisions     : ${aligned(total, widest)}`,
    `    merges    : ${share(merges, total, widest)}`,
    `    normal    : ${share(total - merges, total, widest)}`,
    `revisions     : ${aligned(total, widest)}`,
    `    empty     : ${share(empty.length, total, widest)}`,
    `                   text  : ${share(emptyTexts, empty.length, widest)}`,
    `                   delta : ${share(empty.length - emptyTexts, empty.length, widest)}`,
    ...kinds(count),
    `revision size : ${widest}`,
    ...kinds(bytes),
  ];
}

function chunkSection({ storage }: Revlog, rows: Rows): string[] {
  const kindOf = ({ rev, size }: Row): string => {
    if (size === 0) return "empty";
    const [first] = storage.chunk(rev);
    const letter = String.fromCharCode(first);
    return `0x${first.toString(16).padStart(2, "0")}${/[a-z]/i.test(letter) ? ` (${letter})` : ""}`;
  };
  const order = (kind: string) => kind === "empty" ? "0x65" : kind;
  const kinds = [...Map.groupBy(rows, kindOf)].sort(([a], [b]) => order(a) < order(b) ? -1 : 1);
  const table = (title: string, measure: (rows: Rows) => number): string[] => [
    `${title.padEnd(14)}: ${aligned(measure(rows), bytes(rows))}`,
    ...kinds.map(([kind, part]) =>
      `    ${kind.padEnd(10)}: ${share(measure(part), measure(rows), bytes(rows))}`
    ),
  ];
  return [...table("chunks", count), ...table("chunks size", bytes)];
}

function chainSection(index: RevlogIndex, rows: Rows): string[] {
  const lengths = rows.map(({ chainLength }) => chainLength);
  const reach = most(
    rows.map(({ rev, chainStart }) => index.offset(rev + 1) - index.offset(chainStart)),
  );
  const raw = sum(rows.map(({ rev }) => index.rawSize(rev)));
  const ratio = bytes(rows) === 0 ? 1 : Math.floor(raw / bytes(rows));
  const widest = most([...lengths, reach, ratio]);
  return [
    `avg chain length  : ${aligned(mean(lengths), widest)}`,
    `max chain length  : ${aligned(most(lengths), widest)}`,
    `max chain reach   : ${aligned(reach, widest)}`,
    `compression ratio : ${aligned(ratio, widest)}`,
  ];
}

function sizeSection(index: RevlogIndex, rows: Rows): string[] {
  const line = (title: string, sizes: readonly number[]): string => {
    const least = sizes.reduce((a, b) => Math.min(a, b), most(sizes));
    return `${`${title} (min/max/avg)`.padEnd(37)}: ${least} / ${most(sizes)} / ${mean(sizes)}`;
  };
  const sizesOf = (wanted: (row: Row) => boolean) =>
    rows.filter((row) => row.size > 0 && wanted(row)).map(({ size }) => size);
  const levels = [...new Set(rows.flatMap(({ level }) => level || []))].sort((a, b) => a - b);
  return [
    line("uncompressed data size", rows.map(({ rev }) => index.rawSize(rev))),
    line("full revision size", sizesOf(({ level }) => level === 0)),
    line("inter-snapshot size", sizesOf(({ level }) => Boolean(level))),
    ...levels.map((wanted) =>
      line(`    level-${`${wanted}`.padEnd(3)}`, sizesOf(({ level }) => level === wanted))
    ),
    line("delta size", sizesOf(({ level }) => level === undefined)),
  ];
}

function baseSection(index: RevlogIndex, rows: Rows): string[] {
  const deltas = ordinaryDeltas(rows);
  if (deltas.length === 0) return [];
  const previous = deltas.filter(({ rev, base }) => base === rev - 1);
  const byParent = (part: Rows, whole: number, gap: string, titles: string[]): string[] => {
    const kinds = part.map(({ rev, base }) => [index.p1(rev), index.p2(rev), base].indexOf(base));
    return titles.map((title, kind) =>
      `${title.padEnd(21)}: ${
        share(kinds.filter((each) => each === kind).length, whole, deltas.length, gap)
      }`
    );
  };
  const among = ["    where prev = p1", "    where prev = p2", "    other"];
  const against = ["p1", "p2", "other"].map((name) => `deltas against ${name}`);
  const others = deltas.filter(({ rev, base }) => base !== rev - 1);
  return [
    `deltas against prev  : ${share(previous.length, deltas.length, deltas.length)}`,
    ...previous.length > 0 ? byParent(previous, previous.length, "    ", among) : [],
    ...index.generalDelta ? byParent(others, deltas.length, "", against) : [],
  ];
}
