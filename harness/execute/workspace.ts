import { join } from "node:path";
import { causeOf, InputError } from "../errors.ts";
import { spreadSubfolders } from "./linux/spread.ts";
import { killTagged } from "./processes.ts";

const BATCH_MILLISECONDS = 100;

/** The temporary folder of one run, and the tag by which its processes are recognised. */
export class Workspace {
  readonly root: string;
  /** First on the PATH of every case. */
  readonly bin: string;
  /** An environment variable. Its name is unique, so a run inside a case keeps the outer tag. */
  readonly tag: string = `HGCONFORM_${crypto.randomUUID().slice(-12)}`;
  private folders = 0;
  private batch = { name: "", end: -1 };
  private readonly removals: Promise<void>[] = [];

  constructor() {
    try {
      this.root = Deno.realPathSync(Deno.makeTempDirSync({ prefix: "hgconform-" }));
      Deno.chmodSync(this.root, 0o700);
    } catch (error) {
      const parent = Deno.env.get("TMPDIR") ?? "/tmp";
      throw new InputError(`cannot make a temporary folder in ${parent}: ${causeOf(error)}`);
    }
    spreadSubfolders(this.root);
    this.bin = join(this.root, "bin");
  }

  makeFolder(name: string): string {
    const path = `${this.root}/${name}`;
    Deno.mkdirSync(path);
    return path;
  }

  /** Makes a numbered folder, in a batch with those of the last moment; see `spreadSubfolders`. */
  makeCaseFolder(): string {
    const number = ++this.folders;
    if (performance.now() > this.batch.end) {
      // The name decides the region, so it differs from those of the run before.
      const name = `${number}-${crypto.randomUUID().slice(0, 3)}`;
      this.makeFolder(name);
      this.batch = { name, end: performance.now() + BATCH_MILLISECONDS };
    }
    return this.makeFolder(`${this.batch.name}/${number}`);
  }

  /** Removes a folder in the background. What resists is removed by `close`. */
  discard(folder: string): void {
    this.removals.push(Deno.remove(folder, { recursive: true }).catch(() => {}));
  }

  async close(keep: boolean): Promise<void> {
    killTagged(`${this.tag}=`);
    await Promise.all(this.removals);
    if (!keep) removeTree(this.root);
  }
}

/** A case may have made parts read-only. A folder that stays must not cost the run its result. */
function removeTree(path: string): void {
  for (const prepare of [() => {}, makeWritable]) {
    try {
      prepare(path);
      return Deno.removeSync(path, { recursive: true });
    } catch {
      continue;
    }
  }
}

function makeWritable(folder: string): void {
  Deno.chmodSync(folder, 0o700);
  for (const { name, isDirectory } of Deno.readDirSync(folder)) {
    if (isDirectory) makeWritable(join(folder, name));
  }
}
