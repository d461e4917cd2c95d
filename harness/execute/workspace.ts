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

  close(keep: boolean): void {
    killTagged(`${this.tag}=`);
    if (!keep) removeTree(this.root);
  }
}

/** Removes a folder, even if a case made parts of it read-only. Says whether it is gone. */
export function removeTree(path: string): boolean {
  for (const prepare of [() => {}, makeWritable]) {
    try {
      prepare(path);
      Deno.removeSync(path, { recursive: true });
      return true;
    } catch (error) {
      if (error instanceof Deno.errors.NotFound && prepare === makeWritable) return true;
    }
  }
  return false;
}

function makeWritable(folder: string): void {
  Deno.chmodSync(folder, 0o700);
  for (const { name, isDirectory } of Deno.readDirSync(folder)) {
    if (isDirectory) makeWritable(join(folder, name));
  }
}
