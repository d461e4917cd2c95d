import { InputError } from "../harness/errors.ts";
import { didYouMean } from "../harness/suggest.ts";
import type { Report } from "./headline.ts";

type Loader = () => Promise<(report: Report) => string>;

/** One entry for each format. A format's code loads only when it is asked for. */
const FORMATS: ReadonlyMap<string, Loader> = new Map<string, Loader>([
  ["json", async () => (await import("./json.ts")).renderJson],
  ["html", async () => (await import("./html/page.ts")).renderHtml],
  ["markdown", async () => (await import("./markdown.ts")).renderMarkdown],
  ["junit", async () => (await import("./junit.ts")).renderJunit],
  ["tap", async () => (await import("./tap.ts")).renderTap],
  ["badge", async () => (await import("./badge.ts")).renderBadge],
  ["github", async () => (await import("./github.ts")).renderGithub],
  ["text", async () => (await import("./text.ts")).renderText],
]);

/** The formats that `render` and `--report` know. */
export const FORMAT_NAMES: readonly string[] = [...FORMATS.keys()];

/** What people call a format after its file's ending. */
const NICKNAMES: ReadonlyMap<string, string> = new Map(
  Object.entries({ md: "markdown", xml: "junit", xunit: "junit", svg: "badge", txt: "text" }),
);

/** Throws `InputError` unless the format is one of `FORMAT_NAMES`. */
export function checkFormat(format: string): void {
  if (FORMATS.has(format)) return;
  const hint = didYouMean(NICKNAMES.get(format) ?? format, FORMAT_NAMES) ||
    ` (known: ${FORMAT_NAMES.join(", ")})`;
  throw new InputError(`unknown report format "${format}"${hint}`);
}

/** A run, a validation, a drift or a matrix as a document in one of `FORMAT_NAMES`. */
export async function render(format: string, report: Report): Promise<string> {
  checkFormat(format);
  return (await FORMATS.get(format)!())(report);
}
