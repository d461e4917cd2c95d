import type { Command } from "commander";
import { InputError } from "../harness/errors.ts";
import { headlineOf, type Report } from "../reports/headline.ts";
import { reportOption } from "./arguments.ts";
import { addBaselineOptions, type BaselineFlags, openBaseline } from "./baseline.ts";
import { EXIT } from "./exit_codes.ts";
import { publishing } from "./publishing.ts";

interface ReportFlags extends BaselineFlags {
  readonly report?: readonly string[];
}

const EXAMPLES = `
Examples:
  hgconform report result.json --report html=report.html --report badge=badge.svg
  hgconform report shard-*.json --report json=whole.json   merges the shards of one run
  hgconform report hg.json mine.json --report html=matrix.html
  hgconform report result.json --report markdown=-         to standard output`;

export function addReport(program: Command): void {
  const command = program.command("report")
    .description("merge saved results, or set them side by side, and render them")
    .argument("<file...>", "results saved with --report json=FILE")
    .addOption(reportOption());
  addBaselineOptions(command).addHelpText("after", EXAMPLES).action(report);
}

async function report(files: readonly string[], flags: ReportFlags): Promise<void> {
  const { renderText } = await import("../reports/text.ts");
  const merged = await publishing(flags.report, [...files, flags.baseline], async (screen) => {
    const baseline = await openBaseline(flags, screen);
    let whole = await readAll(files);
    if (whole.kind !== "drift" && whole.kind !== "matrix") whole = baseline.conclude(whole);
    else if (flags.baseline !== undefined) {
      throw new InputError(
        `a baseline is for the result of one target, and this is a ${whole.kind}`,
      );
    }
    screen.write(renderText(whole, screen.paint));
    return whole;
  });
  Deno.exitCode = headlineOf(merged).tone === "fail" ? EXIT.fails : EXIT.conforms;
}

async function readAll(files: readonly string[]): Promise<Report> {
  const { readSaved } = await import("../harness/saved/load.ts");
  const { merge } = await import("../harness/saved/merge.ts");
  const saved = files.map((file) => readSaved(file));
  if (files.length === 1 && saved[0].kind === "drift") return saved[0];
  const parts = saved.flatMap((one, at) => {
    if (one.kind === "drift") {
      throw new InputError(`${files[at]} holds a drift, which cannot be merged with other files`);
    }
    return (one.kind === "matrix" ? one.results : [one]).map((result) => ({
      result,
      name: files[at],
    }));
  });
  return merge(parts.map(({ result }) => result), parts.map(({ name }) => name));
}
