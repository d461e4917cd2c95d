import type { ByteString } from "../formats/bytes.ts";
import { removeFileIfPresent } from "../system/files.ts";
import type { Ui } from "../system/ui.ts";
import { takeLockFile } from "./lock_file.ts";

/** One hold on a lock. Releasing it twice does no harm. */
export interface Lock extends Disposable {
  release(): void;
}

export interface LockSpec {
  /** Undefined for a repository that writes nothing. */
  readonly path: ByteString | undefined;
  /** What is locked, for messages. */
  readonly what: ByteString;
  acquired(): void;
  releasing(): void;
  released(): void;
}

/** A lock file that its holder may take again. */
export class ReentrantLock {
  #holds = 0;

  constructor(private readonly ui: Ui, private readonly spec: LockSpec) {}

  get isHeld(): boolean {
    return this.#holds > 0;
  }

  acquire(wait: boolean): Lock {
    const { path, what } = this.spec;
    if (!this.isHeld && path !== undefined) takeLockFile(this.ui, path, what, wait);
    if (this.#holds++ === 0) this.spec.acquired();
    let live = true;
    const release = (): void => {
      if (!live) return;
      live = false;
      if (this.#holds > 1) this.#holds--;
      else this.releaseAll();
    };
    return { release, [Symbol.dispose]: release };
  }

  releaseAll(): void {
    if (!this.isHeld) return;
    try {
      this.spec.releasing();
    } finally {
      this.#holds = 0;
      if (this.spec.path !== undefined) removeFileIfPresent(this.spec.path);
    }
    this.spec.released();
  }
}
