import assert from "node:assert/strict";
import { lineOf, listen } from "./gateway.ts";

Deno.test("a listener counts connections side by side, and none that its client closed", async () => {
  const { promise: finished, resolve: finish } = Promise.withResolvers<void>();
  await using listener = listen(async (line) => {
    await line.write(await line.inbox.line(100));
    await finished;
  });
  async function ask() {
    const connection = await Deno.connect({ hostname: "127.0.0.1", port: listener.port });
    const line = lineOf(connection);
    await line.write("hello\n");
    await line.inbox.atEnd();
    return connection;
  }
  try {
    (await ask()).close();
    using _held = await ask();
    assert.equal(listener.busiest, 1);
    using _beside = await ask();
    assert.equal(listener.busiest, 2);
  } finally {
    finish();
  }
});
