/** A small suite whose verdicts a test sets through the environment of the cases. */
import type { RunOptions, RunResult } from "../../mod.ts";
import { TranscriptFolder } from "./transcripts.ts";

const LEVELS = {
  "store.write": "must",
  "store.read": "must",
  "wire.hello": "should",
  "wire.zip": "may",
  "wire.stamp": "may",
};

const FILES = {
  "requirements.toml": Object.entries(LEVELS).map(([id, level]) =>
    `["${id}"]\nlevel = "${level}"\ntext = "The rule for ${id.split(".")[1]}."\nsource = "demo"\n`
  ).join(""),
  "store.t": `Checks: store.write
  $ printf "\${WRITE:-written}\\n"
  written
Checks: store.read
  $ echo "\${READ:-read}"
  read
  $ echo "\${READ:-read}"
  read
`,
  "wire.t": `Checks: wire.hello
  $ echo "\${HELLO:-hello}"
  hello
Checks: wire.stamp
  $ echo "build \${STAMP:-1}"
  build * (glob)
`,
  "zip.t": `#require zip
Checks: wire.zip
  $ echo "\${ZIP:-zipped}"
  zipped
`,
};

export class DemoSuite extends TranscriptFolder {
  constructor(more: Readonly<Record<string, string>> = {}) {
    super({ ...FILES, ...more });
  }

  /** The result of a target called `name`, with case paths like `demo/store.t`. */
  async result(
    env: Readonly<Record<string, string>> = {},
    { name = "demo-hg", ...options }: RunOptions & { readonly name?: string } = {},
  ): Promise<RunResult> {
    const target = { start: () => Promise.resolve({ info: { name, version: "1.0" } }) };
    const result = await this.run({ target, env, features: { zip: true }, ...options });
    return JSON.parse(JSON.stringify(result).replaceAll(this.path, "demo"));
  }
}

/** Text that would act on a parser, a browser or a terminal, were it not escaped. */
const ACTIVE_TEXT =
  "</pre><script>document.title='ran'</script>]]>&amp; ``` | \x1b[2J\0\u202e\ud800\uffff\n::error::x # TODO";

/** A failing result with that text in every field that a target or a transcript controls. */
export async function resultWithActiveText(suite: DemoSuite): Promise<RunResult> {
  const result = await suite.result({ WRITE: "<b>\\033[31m\\377\\0&</b>" });
  const explanation = {
    sent: ACTIVE_TEXT,
    received: ACTIVE_TEXT,
    reproduce: ACTIVE_TEXT,
    cause: ACTIVE_TEXT,
  };
  return {
    ...result,
    target: { name: ACTIVE_TEXT, version: ACTIVE_TEXT, product: ACTIVE_TEXT },
    command: ACTIVE_TEXT,
    warnings: [ACTIVE_TEXT],
    requirements: result.requirements.map((one) => ({
      ...one,
      text: ACTIVE_TEXT,
      source: ACTIVE_TEXT,
    })),
    cases: result.cases.map((one) => ({
      ...one,
      path: one.path + ACTIVE_TEXT,
      steps: one.steps.map((step) => ({
        ...step,
        command: ACTIVE_TEXT,
        reason: ACTIVE_TEXT,
        explanation,
      })),
    })),
  };
}
