import assert from "node:assert/strict";
import fc from "fast-check";
import { LIMITS } from "../limits.ts";
import { Capture } from "./capture.ts";

const MARKER = "\x1e0123456789abcdef";

Deno.test("markers are found wherever the chunks end", () => {
  const outputs = fc.array(
    fc.array(fc.constantFrom("a", "\n", "\x1e", MARKER.slice(0, -1), "0_0\n"))
      .map((parts) => parts.join("")),
    { minLength: 1 },
  );
  fc.assert(
    fc.property(outputs, fc.integer({ min: 1, max: 60 }), ([rest, ...steps], size) => {
      const stream = steps.map((output, n) => `${output}${MARKER}${n}_255\n`).join("") + rest;
      const capture = new Capture(MARKER);
      for (let at = 0; at < stream.length; at += size) capture.add(stream.slice(at, at + size));
      assert.deepEqual(
        capture.segments.map(({ step, exitCode, output }) => [step, exitCode, output]),
        steps.map((output, n) => [n, 255, output]),
      );
      assert.equal(capture.rest, rest);
    }),
    { seed: 3, numRuns: 500 },
  );
});

Deno.test("past a limit, only an excerpt is kept and no step is completed", () => {
  const capture = new Capture(MARKER);
  capture.add(`${"\n".repeat(LIMITS.stepOutputLines + 1)}${MARKER}0_0\n`);
  assert.equal(capture.overflow, "1000000 lines for a step");
  assert.equal(capture.rest.length, LIMITS.excerptBytes);
  assert.deepEqual(capture.segments, []);
});
