import assert from "node:assert/strict";
import { alternate, type Usage } from "./measure.ts";
import type { Figure } from "./row.ts";
import { holds, renderTable } from "./table.ts";

function usage(seconds: number, megabytes = 10): Usage {
  return { seconds, cpuSeconds: seconds, megabytes, runs: 3 };
}

const FIGURE: Figure = {
  work: "log",
  ours: usage(1, 30),
  beside: { name: "hg", usage: usage(4) },
  goal: { time: 1 / 2, memory: 3 },
};

Deno.test("a figure holds only within each of its limits, and never with a flaw", () => {
  assert.ok(holds(FIGURE));
  for (const goal of [{ time: 1 / 5 }, { memory: 2 }, { megabytes: 29 }, { seconds: 0.9 }]) {
    assert.ok(!holds({ ...FIGURE, goal }), JSON.stringify(goal));
  }
  assert.ok(!holds({ ...FIGURE, flaw: "a file failed" }));
});

Deno.test("a line of the table gives both sides, the ratios and the verdict", () => {
  assert.equal(
    renderTable([FIGURE], false).split("\n")[2],
    "| log | 1 s, 30 MB | hg: 4 s, 10 MB | 4x faster, 3x the memory | 3 | " +
      "2x faster, 3x the memory | yes |",
  );
});

Deno.test("sides run in turns, and each gets its own median", async () => {
  const times = [9, 20, 1, 40, 2, 30, 4, 10];
  const side = (): Promise<Usage> => Promise.resolve(usage(times.shift()!));
  const medians = await alternate(4, [side, side]);
  assert.deepEqual(medians.map(({ seconds }) => seconds), [3, 25]);
});
