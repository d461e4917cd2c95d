/** Starts, replaces and stops the warm hgref workers of one run. */
import { join } from "node:path";
import { isPresent } from "../../../harness/text_file.ts";
import { COLD, slotAt } from "./slot.ts";

/**
 * Waits for the slot's first command, so that an unused slot costs no Deno. Descriptors 3 to 9
 * are taken so that the worker can give them to its clients. If the harness dies, standard input
 * ends without a line, and that ends the worker.
 */
const DOORMAN = `exec 3<&0 < /dev/null
(read -r line <&3 || kill -9 $$) &
read -r line < "$0"
exec "$@" 3<&0 4<&0 5<&0 6<&0 7<&0 8<&0 9<&0`;

export interface PoolOptions {
  readonly directory: string;
  readonly slots: number;
  /** The command that starts a worker, to which the slot's prefix is added. */
  readonly worker: readonly string[];
  readonly env: Readonly<Record<string, string>>;
}

async function makeFifos(paths: readonly string[]): Promise<boolean> {
  try {
    const command = new Deno.Command("mkfifo", { args: ["-m", "600", ...paths], stderr: "null" });
    return (await command.output()).success;
  } catch {
    return false;
  }
}

export class WorkerPool {
  readonly #workers = new Set<Deno.ChildProcess>();
  readonly #tending: Promise<void>[] = [];
  #stopped = false;

  private constructor(readonly options: PoolOptions) {}

  /** Undefined where the platform lacks /proc or FIFOs. */
  static async start(options: PoolOptions): Promise<WorkerPool | undefined> {
    if (Deno.build.os !== "linux" || !isPresent("/proc/self/fdinfo")) return undefined;
    const prefixes = Array.from(
      { length: options.slots },
      (_, n) => join(options.directory, `${n}`),
    );
    if (!await makeFifos(prefixes.map(slotAt).flatMap(({ bell, reply }) => [bell, reply]))) return;
    const pool = new WorkerPool(options);
    pool.#tending.push(...prefixes.map((prefix) => pool.#tend(prefix)));
    return pool;
  }

  async stop(): Promise<void> {
    this.#stopped = true;
    for (const worker of this.#workers) worker.kill("SIGKILL");
    await Promise.all(this.#tending);
  }

  async #tend(prefix: string): Promise<void> {
    const slot = slotAt(prefix);
    for (;;) {
      const { code, signal } = await this.#runWorker(prefix);
      if (this.#stopped) return;
      const wasIdle = isPresent(slot.reply);
      const client = isPresent(slot.claim) ? Number(Deno.readTextFileSync(slot.claim)) : undefined;
      Deno.writeTextFileSync(slot.claim, "", { append: true });
      const fate = wasIdle ? COLD : signal ?? code;
      if (client) {
        Deno.writeTextFileSync(join(this.options.directory, `${client}.fate`), `${fate}\n`);
      }
      if (wasIdle) return this.#retire(prefix);
      if (!await makeFifos([slot.reply]) || this.#stopped) return;
      Deno.removeSync(slot.claim);
    }
  }

  /** A worker that died outside a command would do so again. Wakes a shim that waits for it. */
  #retire(prefix: string): void {
    const { bell, reply } = slotAt(prefix);
    for (const fifo of [reply, bell]) {
      using _opened = Deno.openSync(fifo, { read: true, write: true });
      Deno.removeSync(fifo);
      Deno.writeTextFileSync(fifo, "");
    }
  }

  async #runWorker(prefix: string): Promise<Deno.CommandStatus> {
    const worker = new Deno.Command("/bin/sh", {
      args: ["-c", DOORMAN, slotAt(prefix).bell, ...this.options.worker, prefix],
      cwd: "/",
      env: this.options.env,
      stdin: "piped",
      stdout: "null",
      stderr: "null",
    }).spawn();
    this.#workers.add(worker);
    const status = await worker.status;
    this.#workers.delete(worker);
    const watcher = worker.stdin.getWriter();
    await watcher.write(new Uint8Array([10])).then(() => watcher.close()).catch(() => {});
    return status;
  }
}
