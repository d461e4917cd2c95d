import type { ByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import { quoteBytes } from "../../formats/strings.ts";
import type { Store } from "../store.ts";
import { Filelog } from "./filelog.ts";
import type { Revlog } from "./revlog.ts";
import type { RevlogSettings } from "./settings.ts";

const LOADED_FILELOGS = 64;

/** One `Filelog` per path, so that all see its unwritten revisions; only recent ones hold memory. */
export class Filelogs {
  readonly #all = new Map<ByteString, Filelog>();
  readonly #recent = new Set<Revlog>();

  constructor(private readonly store: Store, private readonly settings: RevlogSettings) {}

  get(path: ByteString): Filelog {
    let filelog = this.#all.get(path);
    if (filelog === undefined) {
      // These bytes would break a line of the journal or the fncache.
      if (/[\0\n\r]/.test(path) || !this.store.contains(`data/${path}.i`)) {
        throw new Abort(`path contains illegal component: ${quoteBytes(path)}`, { kind: "input" });
      }
      this.#all.set(path, filelog = new Filelog(this.store, path, this.settings));
    }
    this.#recent.delete(filelog);
    this.#recent.add(filelog);
    if (this.#recent.size > LOADED_FILELOGS) {
      const oldest = this.#recent.values().next().value!;
      this.#recent.delete(oldest);
      oldest.releaseMemory();
    }
    return filelog;
  }

  releaseIfIdle(revlog: Revlog): void {
    if (revlog instanceof Filelog && !this.#recent.has(revlog)) revlog.releaseMemory();
  }

  invalidate(): void {
    for (const filelog of this.#all.values()) filelog.invalidate();
  }
}
