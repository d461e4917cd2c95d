import { encodeUtf8 } from "../../reference/formats/bytes.ts";
import { CUT_MARK, escapeText } from "../findings.ts";

const STARS = "***";

/** Remembers secrets, in the spellings in which a server might echo them, to take them out. */
export class Secrets {
  #spellings: string[] = [];

  add(secret: string | undefined): void {
    if (!secret) return;
    const bytes = encodeUtf8(secret);
    const spellings = [secret, escapeText(bytes), encodeURIComponent(secret), btoa(bytes)];
    this.#spellings = [...new Set([...this.#spellings, ...spellings])]
      .sort((a, b) => b.length - a.length);
  }

  /** Also hides the start of a secret at which a quotation was cut. */
  redact(text: string): string {
    for (const secret of this.#spellings) {
      text = text.replaceAll(secret, STARS);
      for (let size = secret.length - 1; size > 1 && text.includes(CUT_MARK); size--) {
        text = text.replaceAll(secret.slice(0, size) + CUT_MARK, STARS + CUT_MARK);
      }
    }
    return text;
  }
}
