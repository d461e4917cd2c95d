import { join } from "node:path";
import { causeOf, InputError } from "../errors.ts";
import { spreadSubfolders } from "./linux/spread.ts";
import { killTagged } from "./processes.ts";
import { writeShellScript } from "./programs.ts";

/**
 * Cases that start within this time share a parent folder. Such a batch gets its own region of the
 * disk and is removed in one go, either of which would cost too much for a single short case.
 */
const BATCH_MILLISECONDS = 100;

/** Returns the real path of a new folder that only the user can enter. */
export function makeTemporaryFolder(prefix: string): string {
  try {
    const path = Deno.realPathSync(Deno.makeTempDirSync({ prefix }));
    Deno.chmodSync(path, 0o700);
    return path;
  } catch (error) {
    const parent = Deno.env.get("TMPDIR") ?? "/tmp";
    throw new InputError(`cannot make a temporary folder in ${parent}: ${causeOf(error)}`);
  }
}

/** The temporary folder of one run, and the tag by which its processes are recognised. */
export class Workspace {
  readonly root: string;
  /** First on the PATH of every case. */
  readonly bin: string;
  /** An environment variable. Its name is unique, so a run inside a case keeps the outer tag. */
  readonly tag: string = `HGCONFORM_${crypto.randomUUID().slice(-12)}`;
  private folders = 0;
  private batch?: { readonly path: string; readonly end: number };
  /** For each batch, its folders in use, and one more while it takes new ones. */
  private readonly holds = new Map<string, number>();
  private readonly removals: Promise<void>[] = [];

  constructor() {
    this.root = makeTemporaryFolder("hgconform-");
    const obstacle = obstacleIn(this.root);
    if (obstacle !== undefined) {
      removeTree(this.root);
      throw new InputError(`cannot work in ${this.root}: ${obstacle}`);
    }
    spreadSubfolders(this.root);
    this.bin = join(this.root, "bin");
  }

  makeFolder(name: string): string {
    const path = `${this.root}/${name}`;
    Deno.mkdirSync(path);
    return path;
  }

  /** Makes a numbered folder in the current batch. */
  makeCaseFolder(): string {
    const number = ++this.folders;
    if (!this.batch || performance.now() > this.batch.end) {
      if (this.batch) this.release(this.batch.path);
      // The name decides the region of the disk, so it differs from those of the run before.
      const path = this.makeFolder(`${number}-${crypto.randomUUID().slice(0, 3)}`);
      this.batch = { path, end: performance.now() + BATCH_MILLISECONDS };
      this.holds.set(path, 1);
    }
    const { path } = this.batch;
    Deno.mkdirSync(`${path}/${number}`);
    this.holds.set(path, this.holds.get(path)! + 1);
    return `${path}/${number}`;
  }

  /** Lets a case's folder go with its batch, in the background. What resists is left to `close`. */
  discard(folder: string): void {
    this.release(folder.slice(0, folder.lastIndexOf("/")));
  }

  private release(batch: string): void {
    const left = this.holds.get(batch)! - 1;
    if (left > 0) return void this.holds.set(batch, left);
    this.holds.delete(batch);
    this.removals.push(Deno.remove(batch, { recursive: true }).catch(() => {}));
  }

  async close(keep: boolean): Promise<void> {
    killTagged(`${this.tag}=`);
    await Promise.all(this.removals);
    if (!keep) removeTree(this.root);
  }
}

/**
 * Why a shell would not run the scripts in this folder. It would then go on along the PATH, and the
 * system's `hg` would be judged in the target's name.
 */
function obstacleIn(folder: string): string | undefined {
  const advice = "set TMPDIR to another folder";
  if (folder.includes(":")) return `a path with a colon cannot be on the PATH; ${advice}`;
  if (/[\n\r]/.test(folder)) return `a path with a line end cannot stand in an hgrc; ${advice}`;
  try {
    const script = writeShellScript(folder, "runs", "");
    new Deno.Command(script, { stdout: "null", stderr: "null" }).outputSync();
    Deno.removeSync(script);
  } catch (error) {
    const forbidden = error instanceof Deno.errors.PermissionDenied;
    return forbidden ? `programs may not run from there; ${advice}` : causeOf(error);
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
