import { dirname } from "node:path";
import { fromText } from "../bytes.ts";
import { featuresOfLine } from "../match/expectation.ts";
import type { Transcript } from "../transcript/parse.ts";
import type { FeatureTest } from "../transcript/plan.ts";
import { PROBES } from "./probes.ts";
import { isExecutable, shellQuote } from "./programs.ts";
import { mercurialTestsFolder } from "./user_environment.ts";

/** Runs a shell command as if in a case beside `file`, and returns its exit code. */
export type RunProbe = (command: string, file: string) => Promise<number>;

/** hghave's exit code for a feature that it does not know, or cannot check. */
const HGHAVE_UNKNOWN = 2;

/** Answers `#require`, `#if` and `(feature !)`, probing each feature at most once in a run. */
export class Features {
  private readonly answers = new Map<string, Promise<boolean | undefined>>();

  constructor(
    private readonly given: ReadonlyMap<string, boolean>,
    private readonly runProbe: RunProbe,
  ) {}

  /** Settles every feature that a transcript mentions. Its `#testcases` names come first. */
  async forCase(
    { lines, syntax }: Transcript,
    file: string,
    variant: readonly string[],
  ): Promise<FeatureTest> {
    const known = new Map<string, boolean | undefined>();
    const mentioned = new Set<string>();
    for (const line of syntax.dialect === "hg" ? lines : []) {
      if (line.kind === "testcases") {
        for (const name of line.words) known.set(name, variant.includes(name));
      } else if (line.kind === "if" || line.kind === "require") {
        for (const word of line.words) mentioned.add(word);
      } else if (line.kind === "output") {
        for (const word of featuresOfLine(line.body)) mentioned.add(word);
      }
    }
    for (const word of mentioned) {
      const name = word.replace(/^no-/, "");
      if (!known.has(word) && !known.has(name)) known.set(name, await this.answer(name, file));
    }
    return (word) => {
      if (known.has(word) || !word.startsWith("no-")) return known.get(word);
      const present = known.get(word.slice("no-".length));
      return present === undefined ? undefined : !present;
    };
  }

  private answer(name: string, file: string): boolean | Promise<boolean | undefined> {
    const probe = this.given.get(name) ?? PROBES.get(name);
    if (typeof probe === "boolean") return probe;
    const key = probe ? name : `${dirname(file)}\0${name}`;
    if (!this.answers.has(key)) {
      this.answers.set(
        key,
        probe ? this.runProbe(probe, file).then((code) => code === 0) : this.askHghave(name, file),
      );
    }
    return this.answers.get(key)!;
  }

  private async askHghave(name: string, file: string): Promise<boolean | undefined> {
    const found = [dirname(file), mercurialTestsFolder()]
      .find((folder) => folder !== undefined && isExecutable(`${folder}/hghave`));
    if (!/^\w[\w.+-]*$/.test(name) || found === undefined) return undefined;
    const hghave = fromText(shellQuote(`${found}/hghave`));
    // A crash also exits with 1, so an absence has to be confirmed by the opposite question.
    const code = await this.runProbe(`${hghave} ${name}`, file);
    if (code === 0 || code >= HGHAVE_UNKNOWN) return code === 0 || undefined;
    return await this.runProbe(`${hghave} no-${name}`, file) === 0 ? false : undefined;
  }
}
