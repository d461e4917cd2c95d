import type { ByteString } from "../../../formats/bytes.ts";
import { directoriesAbove } from "../../../formats/tree_path.ts";

/** Paths name a file or a directory; `.` is the root. */
export interface FileRules {
  readonly include: Set<ByteString>;
  readonly exclude: Set<ByteString>;
  readonly rename: Map<ByteString, ByteString>;
}

const ROOT = ".";

/** The most specific rule that covers a path. */
function covering(rules: { has(path: ByteString): boolean }, path: ByteString): ByteString {
  return [path, ...directoriesAbove(path), ROOT].find((prefix) => rules.has(prefix)) ?? "";
}

/** Which files a conversion keeps, and under which names. */
export class FileMap {
  readonly #targets: ReadonlySet<ByteString>;

  constructor(private readonly rules: FileRules) {
    this.#targets = new Set(rules.rename.values());
  }

  /** Whether only what is named is kept. */
  get isSelective(): boolean {
    return this.rules.include.size > 0;
  }

  /** The new path, or undefined for a file that is left out. */
  map(path: ByteString): ByteString | undefined {
    const { include, exclude, rename } = this.rules;
    const excluded = covering(exclude, path).length;
    if (this.isSelective ? covering(include, path).length <= excluded : excluded > 0) return;
    const from = covering(rename, path);
    if (from === "") return path;
    const below = from === ROOT ? path : path.slice(from.length + 1);
    const to = rename.get(from)!;
    return [to === ROOT ? "" : to, below].filter(Boolean).join("/") || undefined;
  }

  /** Whether renames confine the source to a part of the destination. */
  get confines(): boolean {
    return this.#targets.size > 0 && !this.#targets.has(ROOT);
  }

  /** Whether a path of the destination is one that a rename leads to. */
  isTarget(path: ByteString): boolean {
    return covering(this.#targets, path) !== "";
  }
}
