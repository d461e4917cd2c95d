import assert from "node:assert/strict";
import { BlockingWorker } from "./blocking_worker.ts";

Deno.test("a worker that fails to start is an error, and no endless wait", () => {
  const broken = (): void => globalThis.close();
  assert.throws(() => new BlockingWorker(broken, 8, 100), /did not start within 0.1 s/);
});
