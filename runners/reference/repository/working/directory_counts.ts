import type { ByteString } from "../../formats/bytes.ts";
import { directoriesAbove } from "../../formats/tree_path.ts";

/** The directories of a changing set of paths, each with the number of its direct children. */
export class DirectoryCounts {
  readonly #children = new Map<ByteString, number>();

  constructor(paths: Iterable<ByteString>) {
    for (const path of paths) this.change(path, 1);
  }

  has(directory: ByteString): boolean {
    return this.#children.has(directory);
  }

  /** `step` is 1 for a path that joins the set and -1 for one that leaves. */
  change(path: ByteString, step: number): void {
    if (step === 0) return;
    for (const directory of directoriesAbove(path)) {
      const before = this.#children.get(directory) ?? 0;
      if (before + step === 0) this.#children.delete(directory);
      else this.#children.set(directory, before + step);
      if (before !== 0 && before + step !== 0) return;
    }
  }
}
