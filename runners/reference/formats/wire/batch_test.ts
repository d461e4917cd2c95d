import assert from "node:assert/strict";
import {
  decodeBatchAnswers,
  decodeBatchCalls,
  encodeBatchAnswers,
  encodeBatchCalls,
} from "./batch.ts";

Deno.test("text that looks like an escape survives a batch", () => {
  const calls = [{ command: "lookup", args: new Map([["key", ":e,;= :c"]]) }];
  assert.equal(encodeBatchCalls(calls), "lookup key=:ce:o:s:e :cc");
  assert.deepEqual(decodeBatchCalls(encodeBatchCalls(calls)), calls);
  assert.deepEqual(decodeBatchAnswers(encodeBatchAnswers([";", "", ":s"])), [";", "", ":s"]);
});

Deno.test("a malformed call is refused by name", () => {
  for (const text of ["heads", "lookup key", "lookup key=a=b"]) {
    assert.throws(() => decodeBatchCalls(text), {
      message: `malformed call in a batch: '${text}'`,
    });
  }
});
