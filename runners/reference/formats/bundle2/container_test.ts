import assert from "node:assert/strict";
import fc from "fast-check";
import { readBundle } from "../bundle_file.ts";
import { type ByteString, toBytes, toByteString } from "../bytes.ts";
import { ChangegroupReader } from "../changegroup.ts";
import type { BundleType } from "../compression/engines.ts";
import { collect, regroup, StreamReader } from "../stream_reader.ts";
import { decodeCapabilities, encodeCapabilities } from "./capabilities.ts";
import { decodeBookmarks, encodeBookmarks } from "./payloads.ts";
import type { BundleReader } from "./reader.ts";
import { BundleWriter } from "./writer.ts";

const bytesUpTo = (maxLength: number): fc.Arbitrary<ByteString> =>
  fc.uint8Array({ maxLength, size: "max" }).map((bytes) => toByteString(bytes));

const parts = fc.array(
  fc.record({
    type: fc.stringMatching(/^[a-z][a-z0-9_:-]{0,20}$/),
    mandatory: fc.boolean(),
    parameters: fc.uniqueArray(fc.tuple(bytesUpTo(255), bytesUpTo(255), fc.boolean()), {
      selector: ([key]) => key,
      maxLength: 3,
    }),
    payload: fc.tuple(bytesUpTo(40), fc.constantFrom(0, 1, 2500)).map(([s, n]) => s.repeat(n)),
  }, { noNullPrototype: true }),
  { maxLength: 4 },
);

function readerOf(input: StreamReader | ByteString): BundleReader {
  const bundle = readBundle(
    typeof input === "string" ? StreamReader.ofBytes(toBytes(input)) : input,
  );
  assert.ok(bundle.kind === "bundle2");
  return bundle.reader;
}

Deno.test("a bundle2 reads back as it was written, at any chunking and in any compression", () => {
  const compressions = fc.constantFrom<BundleType>("UN", "GZ", "BZ", "ZS");
  const sizes = fc.oneof(fc.integer({ min: 1, max: 9 }), fc.integer({ min: 10, max: 70_000 }));
  fc.assert(
    fc.property(parts, bytesUpTo(9), compressions, sizes, (written, value, compression, size) => {
      const writer = new BundleWriter();
      writer.addParameter(`n${value}`, value);
      writer.setCompression(compression);
      for (const { type, mandatory, parameters, payload } of written) {
        const part = writer.addPart(type, { mandatory, data: regroup([toBytes(payload)], size) });
        for (const parameter of parameters) part.addParameter(...parameter);
      }
      const input = StreamReader.ofChunks(
        regroup([collect(writer.chunks()), toBytes("next")], size),
      );
      const reader = readerOf(input);
      assert.equal(reader.parameters.get(`n${value}`), value);
      const read = Array.from(reader.parts(), (part) => ({
        type: part.type,
        mandatory: part.mandatory,
        parameters: Array.from(part.parameters, ([k, v]) => [k, v, part.mandatoryKeys.has(k)]),
        payload: toByteString(part.payload.rest()),
      }));
      const mandatoryFirst = written.map((part) => (
        { ...part, parameters: part.parameters.toSorted((a, b) => Number(b[2]) - Number(a[2])) }
      ));
      assert.deepEqual(read, mandatoryFirst);
      assert.equal(toByteString(input.rest()), "next");
    }),
    { seed: 4, numRuns: 80 },
  );
});

Deno.test("a length that claims gigabytes allocates nothing", () => {
  const huge = "\x7f\xff\xff\xf0";
  const part = "HG20\0\0\0\0\0\0\0\x08\x01a\0\0\0\0\0\0";
  const claims = [
    () => readerOf(`HG20${huge}x`).parameters,
    () => [...readerOf(`HG20\0\0\0\0${huge}x`).parts()],
    () => Array.from(readerOf(`${part}${huge}x`).parts(), ({ payload }) => payload.rest()),
    () => [
      ...new ChangegroupReader(StreamReader.ofBytes(toBytes(huge + "x".repeat(99))), "01").group(),
    ],
    () => StreamReader.ofBytes(toBytes("x")).take(2 ** 31),
  ];
  for (const claim of claims) {
    const before = Deno.memoryUsage().external;
    assert.throws(claim, /too large|ended unexpectedly/);
    assert.ok(Deno.memoryUsage().external - before < 2 ** 20);
  }
});

Deno.test("a payload is read as views of the source's buffer", () => {
  const writer = new BundleWriter();
  writer.addPart("a", { data: [new Uint8Array(100_000)] });
  const bytes = collect(writer.chunks());
  const [{ payload }] = readerOf(StreamReader.ofBytes(bytes)).parts();
  const buffers = Array.from(payload.chunks(), (chunk) => chunk.buffer === bytes.buffer);
  assert.deepEqual(buffers, [true, true, true, true]);
});

Deno.test("drafts of the format are refused by name", () => {
  assert.throws(
    () => readerOf("HG2Y\0\0"),
    ({ hint }: { hint: string }) => /early draft/.test(hint),
  );
  assert.throws(() => readerOf("HG20\0\x05plain\0\0").parameters, /early draft/);
});

Deno.test("interrupts cannot nest without limit", () => {
  const interrupted = "\0\0\0\x08\x01a\0\0\0\0\0\0\xff\xff\xff\xff";
  const reader = readerOf(`HG20\0\0\0\0${interrupted.repeat(50_000)}`);
  assert.throws(() => [...reader.parts()], /nested more than 32 deep/);
});

Deno.test("a parameter of more than 255 bytes is refused, not cut", () => {
  const writer = new BundleWriter();
  writer.addPart("a").addParameter("k", "v".repeat(256));
  assert.throws(() => collect(writer.chunks()), /256, above 255/);
});

Deno.test("capabilities are sorted and quoted", () => {
  const capabilities = new Map([["z", []], ["a b", ["1,2", "="]]]);
  assert.equal(encodeCapabilities(capabilities), "a%20b=1%2C2,%3D\nz");
  assert.deepEqual(decodeCapabilities("a%20b=1%2C2,%3D\n\nz"), capabilities);
});

Deno.test("binary bookmarks round trip, and are refused if cut inside an entry", () => {
  const entries = [{ name: "x".repeat(300), node: "ab".repeat(20) }, { name: "gone", node: null }];
  const bytes = encodeBookmarks(entries);
  assert.deepEqual(decodeBookmarks(bytes), entries);
  for (let size = 323; size < bytes.length; size++) {
    assert.throws(() => decodeBookmarks(bytes.subarray(0, size)), /bad bookmark stream/);
  }
});
