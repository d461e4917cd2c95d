import assert from "node:assert/strict";
import { chooseFaults, plant, possibleFaults } from "./faults.ts";
import { instrument } from "./instrument.ts";

const SOURCE = `function sign(n) {
  // Comments and braces are not code.
  if (n === 0) return "zero";
  const never = () =>
    n.missing;
  return n < 0
    ? "minus"
    : "plus";
}`;

function missedLines(...values: number[]) {
  const { source, regions, lines } = instrument(SOURCE, 0);
  const ran = new Uint8Array(regions);
  const sign = new Function("__ran", `${source}; return sign;`)(ran);
  const answers = values.map((value) => sign(value));
  const missed = [...lines].filter(([, own]) => !own.every((region) => ran[region]));
  return { answers, code: [...lines.keys()], missed: missed.map(([line]) => line) };
}

Deno.test("a line is reached only if its statements and its branch ran", () => {
  assert.deepEqual(missedLines(1), {
    answers: ["plus"],
    code: [1, 3, 4, 5, 6, 7, 8],
    missed: [3, 5, 7],
  });
  assert.deepEqual(missedLines(-1, 0, 1).missed, [5]);
});

Deno.test("a position belongs to the innermost region around it", () => {
  const { source, regions, regionAt } = instrument(SOURCE, 0);
  const ran = new Uint8Array(regions);
  new Function("__ran", `${source}; sign(1);`)(ran);
  const hasRun = (text: string) => ran[regionAt(SOURCE.indexOf(text))] === 1;
  const places = ["n === 0", '"zero"', "never", "n.missing", '"minus"', '"plus"'];
  assert.deepEqual(places.map(hasRun), [true, false, true, false, false, true]);
});

Deno.test("types and imports are not lines of code", () => {
  const source = `import { a } from "a";\nexport interface B {\n  b: 1;\n}\nexport const c = a;`;
  assert.deepEqual([...instrument(source, 0).lines.keys()], [5]);
});

Deno.test("each fault changes one line", () => {
  const faults = possibleFaults("sign.ts", SOURCE);
  assert.deepEqual(faults.map(({ line, after }) => `${line}:${after.trim()}`), [
    '3:if (false) return "zero";',
    '3:if (n !== 0) return "zero";',
    '3:if (n === 1) return "zero";',
    "6:return n <= 0",
    "6:return n < 1",
  ]);
  assert.equal(plant(faults[3], SOURCE), SOURCE.replace("n < 0", "n <= 0"));
});

Deno.test("a seed keeps its faults when lines are added above them", () => {
  const chosen = (source: string, seed: number) =>
    chooseFaults(possibleFaults("sign.ts", source), 3, seed).map(({ after }) => after);
  assert.deepEqual(chosen(`\n\n${SOURCE}`, 1), chosen(SOURCE, 1));
  assert.notDeepEqual(chosen(SOURCE, 2), chosen(SOURCE, 1));
});
