import { CLOSE_ON_EXEC, type Libc, NON_BLOCKING } from "./libc.ts";

const READABLE = 1;

/**
 * Waits for any number of descriptors on one of Deno's few blocking threads. A callback may come
 * without cause, so what it does must not block.
 */
export class Poller {
  private readonly watched = new Map<number, () => void>();
  private readonly counter = new BigUint64Array(1);
  private state: "idle" | "waiting" | "awake" = "idle";

  /** `bell` ends a wait, so that it can start again with other descriptors. */
  private constructor(private readonly libc: Libc, private readonly bell: number) {}

  static open(libc: Libc): Poller | undefined {
    const bell = libc.eventfd(0, CLOSE_ON_EXEC | NON_BLOCKING);
    return bell < 0 ? undefined : new Poller(libc, bell);
  }

  /** Calls `onReady` whenever `fd` can be read, until `close`. */
  watch(fd: number, onReady: () => void): void {
    this.watched.set(fd, onReady);
    if (this.state === "idle") this.run();
    else this.ring();
  }

  close(fd: number): void {
    this.watched.delete(fd);
    this.libc.close(fd);
    this.ring();
  }

  private ring(): void {
    if (this.state !== "waiting") return;
    this.state = "awake";
    this.counter[0] = 1n;
    this.libc.write(this.bell, this.counter, 8);
  }

  private async run(): Promise<void> {
    this.state = "awake";
    // Descriptors that are added together are waited for together.
    await undefined;
    while (this.watched.size > 0) {
      const fds = [this.bell, ...this.watched.keys()];
      const entries = new Int32Array(new ArrayBuffer(fds.length * 8));
      fds.forEach((fd, index) => entries.set([fd, READABLE], index * 2));
      this.state = "waiting";
      await this.libc.poll(entries, fds.length, -1);
      this.state = "awake";
      fds.forEach((fd, index) => {
        if (entries[index * 2 + 1] >>> 16 === 0) return;
        if (fd === this.bell) this.libc.read(fd, this.counter, 8);
        else this.watched.get(fd)?.();
      });
    }
    this.state = "idle";
  }
}
