import type { ByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import type { Rev } from "../../formats/node.ts";
import type { Ui } from "../../system/ui.ts";

/** What a finding is about: a changeset if one is known, and a file or revlog. */
export interface Place {
  readonly rev?: Rev;
  readonly name?: ByteString;
}

/** Prints and counts what verification finds. */
export class Findings {
  errors = 0;
  fncacheIsIncomplete = false;
  #warnings = 0;
  #firstDamaged = Infinity;

  constructor(private readonly ui: Ui) {}

  warn(message: ByteString): void {
    this.ui.warn(`${message}\n`);
    this.#warnings++;
  }

  error({ rev, name }: Place, message: ByteString): void {
    this.ui.warn(` ${name ? `${name}@` : ""}${rev ?? "?"}: ${message}\n`);
    this.errors++;
    this.#firstDamaged = Math.min(this.#firstDamaged, rev ?? Infinity);
  }

  /** Runs a step that damage may stop, which is reported as what `describe` makes of the cause. */
  attempt(place: Place, describe: (cause: ByteString) => ByteString, step: () => void): boolean {
    try {
      step();
      return true;
    } catch (error) {
      if (!(error instanceof Abort)) throw error;
      this.error(place, describe(error.message));
      return false;
    }
  }

  summarize(): void {
    const { ui } = this;
    if (this.#warnings > 0) ui.warn(`${this.#warnings} warnings encountered!\n`);
    if (this.fncacheIsIncomplete) {
      ui.warn('hint: run "hg debugrebuildfncache" to recover from corrupt fncache\n');
    }
    if (this.errors > 0) ui.warn(`${this.errors} integrity errors encountered!\n`);
    if (this.#firstDamaged < Infinity) {
      ui.warn(`(first damaged changeset appears to be ${this.#firstDamaged})\n`);
    }
  }
}
