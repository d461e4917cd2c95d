import assert from "node:assert/strict";
import fc from "fast-check";
import { concatBytes, equalBytes, fromHex, toBytes, toByteString } from "../bytes.ts";
import { Abort } from "../errors.ts";
import { collect, regroup, StreamReader } from "../stream_reader.ts";
import { compressClassicZlib } from "./classic_zlib.ts";
import { ENGINES, findEngine, UNCOMPRESSED } from "./engines.ts";

const COMPRESSING = ENGINES.filter((engine) => engine !== UNCOMPRESSED);

/** Repeated pieces over a small alphabet: runs and periods are where a block sorter fails. */
const texts = fc.array(
  fc.tuple(fc.uint8Array({ max: 3, maxLength: 6 }), fc.integer({ min: 1, max: 300 })),
  { maxLength: 6 },
).map((pieces) => concatBytes(pieces.flatMap(([piece, count]) => Array(count).fill(piece))));

/** A connection that stays open: asking for more than was sent would hang. */
function* thenSilence(chunks: Iterable<Uint8Array>): Generator<Uint8Array> {
  yield* chunks;
  assert.fail("read past the end of the compressed stream");
}

for (const engine of COMPRESSING) {
  Deno.test(`${engine.name} round trips at any chunking and stops at its end`, () => {
    const data = fc.oneof(texts, fc.uint8Array({ maxLength: 3000, size: "max" }));
    fc.assert(
      fc.property(data, fc.integer({ min: 1, max: 500 }), (text, size) => {
        const packed = collect(engine.compress(regroup([text], size)));
        const live = StreamReader.ofChunks(thenSilence(regroup([packed], size)));
        assert.ok(equalBytes(engine.decompress(live).rest(), text));

        const followed = StreamReader.ofChunks(regroup([packed, toBytes("next")], size));
        engine.decompress(followed).drain();
        assert.equal(toByteString(followed.rest()), "next");
      }),
      { seed: 2, numRuns: 150 },
    );
  });

  Deno.test(`${engine.name} round trips data of many blocks`, () => {
    const text = Uint8Array.from({ length: 400_000 }, (_, at) => Math.imul(at, at) >>> 13 & 63);
    const packed = collect(engine.compress([text], 1));
    assert.ok(packed.length < text.length);
    assert.ok(equalBytes(engine.decompress(StreamReader.ofBytes(packed)).rest(), text));
  });

  Deno.test(`${engine.name} refuses a stream cut at any byte`, () => {
    const packed = collect(engine.compress([toBytes("to be cut short, ".repeat(9))]));
    for (let size = 0; size < packed.length; size++) {
      const cut = StreamReader.ofBytes(packed.subarray(0, size));
      assert.throws(() => engine.decompress(cut).drain(), Abort);
    }
  });

  Deno.test(`${engine.name} output is held in memory only up to the limit`, () => {
    const bomb = StreamReader.ofChunks(engine.compress([new Uint8Array(1 << 20)]));
    assert.throws(() => engine.decompress(bomb).rest(1000), /limit of 1000 bytes/);
  });
}

Deno.test("bzip2 reads what libbz2 wrote", () => {
  const packed = fromHex(
    "425a6839314159265359cb196c0200000441000810300120002183419a0b231065c5dc914e142432c65b0080",
  );
  const text = findEngine("name", "bz2")!.decompress(StreamReader.ofBytes(packed)).rest();
  assert.equal(toByteString(text), "bananaaaaaaa\n");
});

Deno.test("classic zlib gives the sizes that zlib 1.2 gives", () => {
  const lines = Array.from({ length: 9000 }, (_, at) => toBytes(`line ${at} of ${at * at % 97}\n`));
  const sizes = [1, 6, 9].map((level) => collect(compressClassicZlib(lines, level)).length);
  assert.deepEqual(sizes, [36757, 32000, 31658]);
});
