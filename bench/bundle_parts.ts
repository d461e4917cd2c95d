/** The bundle2 reader, beside a raw read of the same file from the page cache. */
import { join } from "node:path";
import { writeChunks } from "../runners/reference/exchange/bundle/files.ts";
import { encodePartHeader } from "../runners/reference/formats/bundle2/part_header.ts";
import { OutgoingPart } from "../runners/reference/formats/bundle2/writer.ts";
import { encodeUtf8, toBytes } from "../runners/reference/formats/bytes.ts";
import { int32Bytes } from "../runners/reference/formats/stream_reader.ts";
import { alternate, expect, timed, type Usage } from "./measure.ts";
import type { Bench, Figure, Row } from "./row.ts";

const MIB = 1024 * 1024;

/** Parts of 1 MiB. The project's writer has one chunk size, so the framing is spelled out. */
function* bundleChunks(parts: number, chunkSize: number): Generator<Uint8Array> {
  const chunk = crypto.getRandomValues(new Uint8Array(chunkSize));
  yield toBytes("HG20\0\0\0\0");
  for (let id = 0; id < parts; id++) {
    const header = encodePartHeader(new OutgoingPart("filler", id, { mandatory: false }));
    yield* [int32Bytes(header.length), header];
    for (let size = 0; size < MIB; size += chunkSize) yield* [int32Bytes(chunkSize), chunk];
    yield int32Bytes(0);
  }
  yield int32Bytes(0);
}

/** The time is that of the pass alone, since Deno's start would hide part of the difference. */
async function timePass(bench: Bench, mode: string, file: string, bytes: number): Promise<Usage> {
  const script = join(import.meta.dirname!, "read_bundle.ts");
  const run = await timed(bench, [Deno.execPath(), "run", "--allow-all", script, mode, file], {
    cwd: import.meta.dirname,
  });
  const [seen, seconds] = run.output.replace(/\x1b\[\d+m/g, "").split(" ").map(Number);
  expect(seen === bytes, `the ${mode} pass saw ${seen} bytes of ${bytes}`);
  return { ...run, seconds };
}

export const bundleParts: Row = {
  name: "parts",
  runs: 7,
  async measure(bench) {
    const parts = bench.sized(1024);
    const file = join(bench.folder, "filler.hg");
    const figures: Figure[] = [];
    for (const kibibytes of [4, 32]) {
      writeChunks(encodeUtf8(file), bundleChunks(parts, kibibytes * 1024));
      const [usage, skipping, reading] = await alternate(bench.runs, [
        () => timePass(bench, "raw", file, Deno.statSync(file).size),
        () => timePass(bench, "skip", file, parts * MIB),
        () => timePass(bench, "read", file, parts * MIB),
      ]);
      const beside = { name: "raw read", usage };
      const goal = { time: 1.5, megabytes: 150 };
      const work = `the parts of a ${parts} MiB bundle2, ${kibibytes} KiB chunks`;
      figures.push(
        { work, ours: skipping, beside, goal },
        { work: "the same, taking every chunk", ours: reading, beside, goal },
      );
    }
    return figures;
  },
};
