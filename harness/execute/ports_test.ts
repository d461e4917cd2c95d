import assert from "node:assert/strict";
import { isFree, reservePorts } from "./ports.ts";

Deno.test("blocks that are held at once share no port, and their ports are free", () => {
  const blocks = Array.from({ length: 200 }, reservePorts);
  try {
    const ports = blocks.flatMap((block) => block.ports);
    assert.equal(new Set(ports).size, 600);
    assert.ok(ports.every(isFree));
  } finally {
    for (const block of blocks) block.release();
  }
});
