/**
 * Formats generated minirst documents with hgref and with real Mercurial, and compares them.
 *
 *     deno task minirst [COUNT] [SEED]
 */
import { encodeUtf8 } from "../runners/reference/formats/bytes.ts";
import { Random } from "../harness/generate/random.ts";
import { ROOT, Sandbox } from "../tests/support/sandbox.ts";

const WORDS = [
  ..."a an the of revision changeset repository well-known re-run x-y-z co-op 1-2 wait--what".split(
    " ",
  ),
  ...'``code`` :hg:`log` `role` <b> a&b "quoted" it\'s end. (aside) --flag key: * - 1. a)'.split(
    " ",
  ),
  ..."\u65e5\u672c\u8a9e \u6f22 na\u00efve \u00e9t\u00e9-l\u00e0 \uff21\uff22 \u03b1\u03b2".split(
    " ",
  ),
  "two  spaces",
  "a\ttab",
  "averyveryveryveryveryveryveryverylongword",
  "\u9577\u3044\u9577\u3044\u9577\u3044\u9577\u3044\u9577\u3044\u9577\u3044\u5358\u8a9e",
];

const CONTAINERS = ["verbose", "debug", "windows", "verbose.debug"];

function generateDocument(random: Random): string {
  const words = (most: number): string =>
    random.several(1, most, () => random.pick(WORDS)).join(" ");
  const lines = (least: number): string[] => random.several(least, 3, () => words(9));
  const shift = (text: string[], by: number): string[] =>
    text.map((line) => line && " ".repeat(by) + line);
  const items = (marker: () => string): string[] =>
    random.several(1, 4, () => [marker() + words(8), ...shift(lines(0), random.between(1, 4))])
      .flat();
  const nested = (
    depth: number,
  ): string[] => ["", ...shift(blocks(depth + 1), random.between(1, 4))];
  const table = (): string[] => {
    const widths = random.several(1, 4, () => random.between(2, 12));
    const rule = widths.map((width) => "=".repeat(width)).join(" ");
    const cell = (width: number): string =>
      random.chance(0.2) ? "\u6f22" + " ".repeat(width - 2) : "cell".slice(0, width).padEnd(width);
    const row = (): string => `${widths.map(cell).join(" ")} ${words(4)}`;
    return [rule, ...random.chance(0.5) ? [row(), rule] : [], ...random.several(1, 3, row), rule];
  };
  const section = (): string[] => {
    const title = random.pick(["Title", "A ``b`` :hg:`c`", "Longer heading here"]);
    return [
      title,
      random.pick([..."=-\"'.~#"]).repeat(title.length + (random.chance(0.1) ? 1 : 0)),
    ];
  };
  const kinds: ((depth: number) => string[])[] = [
    () => lines(1),
    () => items(() => random.pick(["- ", "* ", "1. ", "12) ", "(a) ", "| "])),
    () => items(() => random.pick(["-a, --all  ", "--long-name VALUE   ", "-1, --one N  "])),
    () => items(() => random.pick([":key: ", ":a rather long key:  ", ":a\\:b: "])),
    () => random.several(1, 2, () => [words(2), ...shift(lines(1), random.between(1, 5))]).flat(),
    (
      depth,
    ) => [
      random.pick(["::", `${words(4)}::`, `${words(4)} ::`, `- ${words(3)}::`]),
      ...nested(depth),
    ],
    (depth) => [`.. container:: ${random.pick(CONTAINERS)}`, ...nested(depth)],
    (depth) => [
      `.. ${random.pick(["note", "Warning", "danger", "tip"])}::${random.pick(["", " mind this"])}`,
      ...random.chance(0.5) ? shift(lines(0), 3) : nested(depth),
    ],
    () => [random.pick(["..", `.. ${words(3)}`]), ...shift(lines(0), 3)],
    table,
    section,
  ];
  const blocks = (depth: number): string[] =>
    random.several(
      1,
      depth === 0 ? 6 : 2,
      () => [...(depth > 2 ? kinds[0] : random.pick(kinds))(depth), ""],
    )
      .flat();
  return blocks(0).join("\n");
}

/**
 * One process runs the driver's function on every document. Mercurial never finishes one that
 * leaves a single column for a wide character: that has no result, and a spare takes its place.
 */
const BATCH = `
import io, json, runpy, signal
from mercurial import registrar
cmdtable = {}
@registrar.command(cmdtable)(b'batch', [], norepo=True)
def batch(ui, driver):
    run = runpy.run_path(driver.decode())['debugminirst']
    results = []
    signal.signal(signal.SIGVTALRM, signal.default_int_handler)
    for job in json.load(open('jobs.json', 'rb')):
        ui.fin = io.BytesIO(job['text'].encode())
        ui.pushbuffer()
        try:
            signal.setitimer(signal.ITIMER_VIRTUAL, 0.1)
            run(ui, job['width'], [name.encode() for name in job['keep']], job['html'], job['pruned'])
            signal.setitimer(signal.ITIMER_VIRTUAL, 0)
            results.append(ui.popbuffer().decode('latin-1'))
        except KeyboardInterrupt:
            results.append(None)
    json.dump(results, open('results.json', 'w'))
`;

export interface Mismatch {
  readonly args: readonly string[];
  readonly text: string;
  readonly expected: string;
  readonly actual: string;
}

export async function compareDocuments(count: number, seed: number): Promise<Mismatch[]> {
  const random = new Random(seed);
  const jobs = Array.from({ length: Math.ceil(count * 1.03) + 5 }, () => ({
    text: generateDocument(random),
    width: random.between(16, 100),
    keep: random.several(0, 2, () => random.pick(CONTAINERS)),
    html: random.chance(0.25),
    pruned: random.chance(0.05),
  }));
  using sandbox = new Sandbox();
  sandbox.write("batch.py", BATCH);
  sandbox.write("jobs.json", encodeUtf8(JSON.stringify(jobs)));
  const driver = encodeUtf8(`${ROOT}/cases/drivers/minirst.py`);
  const oracle = sandbox.hg(["--config", "extensions.batch=batch.py", "batch", driver]);
  if (oracle.code !== 0) throw new Error(`real Mercurial failed: ${oracle.stderr}`);
  const expected: (string | null)[] = JSON.parse(sandbox.read("results.json"));
  const mismatches: Mismatch[] = [];
  const answered = [...jobs.keys()].filter((index) => expected[index] !== null).slice(0, count);
  if (answered.length < count) throw new Error("real Mercurial finished too few documents");
  for (const index of answered) {
    const { text, width, keep, html, pruned } = jobs[index];
    const args = ["debugminirst", `--width=${width}`, ...keep.map((name) => `--keep=${name}`)]
      .concat(html ? "--html" : [], pruned ? "--pruned" : []);
    const { stdout, stderr } = await sandbox.hgref(args, { input: encodeUtf8(text) });
    const actual = stdout + stderr;
    if (actual !== expected[index]) {
      mismatches.push({ args, text, expected: expected[index]!, actual });
    }
  }
  return mismatches;
}

if (import.meta.main) {
  const [count = 2000, seed = 1] = Deno.args.map(Number);
  const mismatches = await compareDocuments(count, seed);
  for (const mismatch of mismatches.toSorted((a, b) => a.text.length - b.text.length).slice(0, 3)) {
    console.log(mismatch);
  }
  console.log(`${count - mismatches.length} of ${count} documents format the same`);
  Deno.exit(mismatches.length === 0 ? 0 : 1);
}
