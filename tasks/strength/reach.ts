/** Measures which cases reach each line of hgref. */
import { join, relative } from "node:path";
import type { RunResult } from "../../harness/result.ts";
import { run } from "../../harness/run.ts";
import { instrument } from "./instrument.ts";
import { ReferenceCopy } from "./reference_copy.ts";

export interface SourceReach {
  readonly path: string;
  readonly text: string;
  /** For each line of code, the cases that reach it. */
  readonly lines: ReadonlyMap<number, readonly string[]>;
  /** The cases that can depend on the code at a position in the text. */
  dependents(offset: number): readonly string[];
}

const MARKS_MODULE = "marks.ts";

/**
 * The marks are a file that every process maps into its memory. Deno's own coverage is written at
 * a process's exit, which warm workers and servers never reach: they are killed.
 */
function marksModule(file: string, size: number): string {
  return `const { symbols: c } = Deno.dlopen("libc.so.6", {
    open: { parameters: ["buffer", "i32"], result: "i32" },
    close: { parameters: ["i32"], result: "i32" },
    mmap: { parameters: ["pointer", "usize", "i32", "i32", "i32", "i64"], result: "pointer" },
  });
  const [READ_WRITE, MAY_READ_WRITE, SHARED] = [2, 3, 1];
  const fd = c.open(new TextEncoder().encode(${JSON.stringify(`${file}\0`)}), READ_WRITE);
  const address = c.mmap(null, ${size}n, MAY_READ_WRITE, SHARED, fd, 0n);
  c.close(fd);
  export const __ran = new Uint8Array(Deno.UnsafePointerView.getArrayBuffer(address, ${size}));`;
}

/** Runs the cases, or the whole suite, one by one on an instrumented copy. */
export async function measureReach(
  paths: readonly string[],
): Promise<{ sources: SourceReach[]; result: RunResult }> {
  using copy = new ReferenceCopy();
  let size = 0;
  const sources = copy.sources().map((path) => {
    const text = copy.read(path);
    const { source, regions, lines, regionAt } = instrument(text, size);
    copy.write(
      path,
      `import { __ran } from "./${relative(join(path, ".."), MARKS_MODULE)}";${source}`,
    );
    size += regions;
    return { path, text, lines, regionAt };
  });
  const marks = join(copy.root, "marks");
  copy.write(MARKS_MODULE, marksModule(marks, size));
  Deno.writeFileSync(marks, new Uint8Array(size));

  const takeMarks = (): Uint8Array => {
    const ran = Deno.readFileSync(marks);
    using file = Deno.openSync(marks, { write: true });
    file.writeSync(new Uint8Array(size));
    return ran;
  };
  await copy.loadModules();
  const atLoad = takeMarks();

  const ranIn = new Map<string, Uint8Array>();
  const result = await run({
    paths,
    target: await copy.build(),
    jobs: 1,
    onCase({ path }) {
      if (!ranIn.has(path)) ranIn.set(path, takeMarks());
    },
  });
  const cases = [...ranIn];
  const reaching = (regions: readonly number[]): string[] =>
    cases.filter(([, ran]) => regions.every((region) => ran[region])).map(([path]) => path);
  return {
    result,
    sources: sources.map(({ path, text, lines, regionAt }) => ({
      path,
      text,
      lines: new Map(Array.from(lines, ([line, regions]) => [line, reaching(regions)])),
      dependents(offset) {
        const region = regionAt(offset);
        // A worker loads a module once, whichever cases use what that computes.
        return reaching(region === undefined || atLoad[region] ? [] : [region]);
      },
    })),
  };
}
