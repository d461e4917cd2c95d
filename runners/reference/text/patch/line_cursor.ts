import type { ByteString } from "../../formats/bytes.ts";
import { splitAtNewlines } from "../../formats/delta/lines.ts";

/** Reads a text line by line. Lines keep their ends, so only the end of the text is empty. */
export class LineCursor {
  readonly #lines: readonly ByteString[];
  #at = 0;

  constructor(text: ByteString) {
    this.#lines = splitAtNewlines(text);
  }

  peek(ahead = 0): ByteString {
    return this.#lines[this.#at + ahead] ?? "";
  }

  take(): ByteString {
    return this.#lines[this.#at++] ?? "";
  }

  /** Passes over the next line if it begins with `prefix`. */
  skip(prefix: string): boolean {
    const found = this.peek().startsWith(prefix);
    if (found) this.#at++;
    return found;
  }
}
