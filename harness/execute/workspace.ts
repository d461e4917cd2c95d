import { join } from "node:path";
import { causeOf, InputError } from "../errors.ts";
import { killTagged } from "./processes.ts";

/** The temporary folder of one run, and the tag by which its processes are recognised. */
export class Workspace {
  readonly root: string;
  /** First on the PATH of every case. */
  readonly bin: string;
  /** An environment variable. Its name is unique, so a run inside a case keeps the outer tag. */
  readonly tag: string = `HGCONFORM_${crypto.randomUUID().slice(-12)}`;
  private folders = 0;
  private readonly removals: Promise<void>[] = [];

  constructor() {
    try {
      this.root = Deno.realPathSync(Deno.makeTempDirSync({ prefix: "hgconform-" }));
      Deno.chmodSync(this.root, 0o700);
    } catch (error) {
      const parent = Deno.env.get("TMPDIR") ?? "/tmp";
      throw new InputError(`cannot make a temporary folder in ${parent}: ${causeOf(error)}`);
    }
    this.bin = join(this.root, "bin");
  }

  /** Makes a folder in the workspace; without a name, it gets the next number. */
  makeFolder(name: string = String(++this.folders)): string {
    const path = `${this.root}/${name}`;
    Deno.mkdirSync(path);
    return path;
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
