/** The short form of `deno task fuzz`. */
import assert from "node:assert/strict";
import { fuzz, withSubjects } from "../tasks/fuzz.ts";
import { parser, succeeded } from "../tasks/fuzz/subject.ts";

Deno.test("each parser gives a value or its own error", (t) =>
  withSubjects(async (subjects) => {
    for (const [name, subject] of subjects) {
      await t.step(name, async () => {
        const { accepted, refused, faults } = await fuzz(subject, 150, 1);
        assert.deepEqual([...faults], []);
        assert.ok(accepted > 0 && refused > 0, `${accepted} accepted, ${refused} refused`);
      });
    }
  }));

Deno.test("the fuzzer reports an error that is not the parser's own", async () => {
  const careless = parser(["key=value"], (text) => text.split("=")[1].length);
  assert.match([...(await fuzz(careless, 100, 1)).faults.keys()].join(), /^TypeError/);
  const stderr = "abort: internal error in hgref: x is undefined\n";
  assert.throws(() => succeeded({ code: 255, stdout: "", stderr }), /x is undefined/);
});
