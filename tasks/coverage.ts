/** Prints the share of hgref's lines of code that the cases reach. See docs/strength.md. */
import { parseArgs } from "node:util";
import { causeOf } from "../harness/errors.ts";
import { measureReach, type SourceReach } from "./strength/reach.ts";

function missedLines({ lines }: SourceReach): number[] {
  return [...lines].filter(([, cases]) => cases.length === 0).map(([line]) => line)
    .sort((a, b) => a - b);
}

function share(name: string, sources: readonly SourceReach[]): string {
  const all = sources.reduce((sum, { lines }) => sum + lines.size, 0);
  const reached = all - sources.flatMap(missedLines).length;
  return `${name.padEnd(12)} ${(100 * reached / all).toFixed(1)}%  ${reached} of ${all} lines`;
}

function listing(source: SourceReach): string {
  const text = source.text.split("\n");
  const missed = missedLines(source).map((line) => `${line}: ${text[line - 1].trim()}\n`);
  return missed.length === 0 ? "" : `== ${source.path} (${missed.length})\n${missed.join("")}`;
}

try {
  const { values, positionals } = parseArgs({
    args: Deno.args,
    allowPositionals: true,
    options: { missed: { type: "string" } },
  });
  const { sources, result } = await measureReach(positionals);
  if (values.missed) Deno.writeTextFileSync(values.missed, sources.map(listing).join(""));
  for (const [layer, own] of Map.groupBy(sources, ({ path }) => path.split("/")[0])) {
    console.log(share(layer, own));
  }
  console.log(share("hgref", sources));
  const failed = result.cases.filter(({ status }) => status !== "pass");
  for (const { path, status } of failed) console.log(`${status}: ${path}`);
  Deno.exit(failed.length === 0 ? 0 : 1);
} catch (error) {
  console.error(`coverage: ${causeOf(error)}`);
  Deno.exit(2);
}
