import { fromArray, toArray } from "../../harness/bytes.ts";
import { run, type RunOptions, type RunResult } from "../../mod.ts";

/** A temporary folder of transcripts, given as byte strings. Use it with `using`. */
export class TranscriptFolder {
  readonly path: string = Deno.realPathSync(Deno.makeTempDirSync({ prefix: "hgconform-test-" }));

  constructor(files: Readonly<Record<string, string>> = {}) {
    for (const [name, content] of Object.entries(files)) this.write(name, content);
  }

  /** A file that starts with `#!` is made executable. */
  write(name: string, content: string): void {
    const mode = content.startsWith("#!") ? 0o755 : 0o644;
    Deno.writeFileSync(`${this.path}/${name}`, toArray(content), { mode });
  }

  read(name: string): string {
    return fromArray(Deno.readFileSync(`${this.path}/${name}`));
  }

  run(options: RunOptions = {}): Promise<RunResult> {
    return run({ paths: [this.path], jobs: 1, ...options });
  }

  [Symbol.dispose](): void {
    Deno.removeSync(this.path, { recursive: true });
  }
}

/** Runs one transcript, with no target. */
export async function runTranscript(text: string, options: RunOptions = {}): Promise<RunResult> {
  using folder = new TranscriptFolder({ "a.t": text });
  return await folder.run(options);
}

/** The statuses of the first case's steps, separated by spaces. */
export function stepStatuses({ cases }: RunResult): string {
  return cases[0].steps.map(({ status }) => status).join(" ");
}
