import type { Chunks } from "../formats/stream_reader.ts";
import type { ByteSink } from "../formats/streams.ts";
import type { Descriptor } from "../system/descriptor.ts";
import { temporaryDirectory } from "../system/editor.ts";
import { openFile, randomSuffix, removeFile } from "../system/files.ts";
import { joinPath } from "../system/paths.ts";
import type { Ui } from "../system/ui.ts";

const MEMORY_LIMIT = 1024 * 1024;
const PIECE_SIZE = 256 * 1024;

/**
 * Holds a stream whose size has to be known, or which has to arrive whole, before it is used.
 * All but its beginning goes to a temporary file that has no name, so nothing is left behind.
 */
export class Spool implements ByteSink, Disposable {
  readonly #beginning: Uint8Array[] = [];
  #file: Descriptor | undefined;
  #size = 0;

  constructor(private readonly ui: Ui) {}

  get size(): number {
    return this.#size;
  }

  write(bytes: Uint8Array): void {
    this.#size += bytes.length;
    if (this.#size <= MEMORY_LIMIT) return void this.#beginning.push(new Uint8Array(bytes));
    if (this.#file === undefined) {
      const path = joinPath(temporaryDirectory(this.ui), `hg-spool-${randomSuffix()}`);
      this.#file = openFile(path, "create", 0o600);
      removeFile(path);
    }
    this.#file.write(bytes);
  }

  writeAll(chunks: Chunks): void {
    for (const chunk of chunks) this.write(chunk);
  }

  /** From the start, each time it is called. */
  *chunks(): Generator<Uint8Array> {
    yield* this.#beginning;
    if (this.#file === undefined) return;
    const buffer = new Uint8Array(PIECE_SIZE);
    for (let offset = 0, count; (count = this.#file.readAt(buffer, offset)) > 0; offset += count) {
      yield buffer.subarray(0, count);
    }
  }

  [Symbol.dispose](): void {
    this.#file?.close();
  }
}
