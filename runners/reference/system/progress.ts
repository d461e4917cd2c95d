import type { ByteString } from "../formats/bytes.ts";
import type { Ui } from "./ui.ts";

const DEFAULT_FORMAT = ["topic", "bar", "number"];
const DEFAULT_DELAY_SECONDS = 3;
const DEFAULT_REFRESH_SECONDS = 0.1;

/** A bar on the terminal for work of a known size. Of `progress.format` it draws three parts. */
export class Progress implements Disposable {
  /** When the bar may next be drawn, in milliseconds. */
  #due: number;
  #drawn = false;
  readonly #traced: boolean;

  constructor(
    private readonly ui: Ui,
    private readonly topic: ByteString,
    private readonly total: number,
    private readonly unit: ByteString = "",
  ) {
    const { config } = ui;
    const onTerminal = ui.channels.streams.stderr.isTerminal ||
      config.bool("progress", "assume-tty");
    const silenced = ui.quiet || ui.debugging || ui.plain("progress") ||
      config.bool("progress", "disable");
    this.#traced = ui.debugging && config.bool("progress", "debug");
    const delay = config.float("progress", "delay") ?? DEFAULT_DELAY_SECONDS;
    this.#due = onTerminal && !silenced && total > 0 ? Date.now() + 1000 * delay : Infinity;
  }

  /** `item` and the unit appear only in the lines that `progress.debug` adds to `--debug`. */
  update(position: number, item: ByteString = ""): void {
    if (this.#traced) {
      const share = `(${(100 * position / this.total).toFixed(2)}%)`;
      const parts = [`${this.topic}:`, item, `${position}/${this.total}`, this.unit, share];
      this.ui.debug(`${parts.filter((part) => part !== "").join(" ")}\n`);
    }
    if (Date.now() < this.#due) return;
    const { config } = this.ui;
    this.#due = Date.now() +
      1000 * (config.float("progress", "refresh") ?? DEFAULT_REFRESH_SECONDS);
    const number = `${`${position}`.padStart(`${this.total}`.length)}/${this.total}`;
    const line = (bar: string): ByteString => {
      const parts = new Map([["topic", this.topic], ["number", number], ["bar", `[${bar}]`]]);
      return config.list("progress", "format", DEFAULT_FORMAT).flatMap((name) =>
        parts.get(name) ?? []
      ).join(" ");
    };
    // The last column stays free, so that the cursor does not wrap.
    const room = Math.max(this.#width - line("").length - 1, 0);
    const filled = Math.floor(room * position / this.total);
    const bar = (filled > 0 ? ">".padStart(filled, "=") : "").padEnd(room);
    this.ui.warn(`\r${line(bar).slice(0, this.#width)}`);
    this.#drawn = true;
  }

  [Symbol.dispose](): void {
    if (!this.#drawn) return;
    const clears = this.ui.config.bool("progress", "clear-complete", true);
    this.ui.warn(clears ? `\r${" ".repeat(this.#width)}\r` : "\n");
  }

  get #width(): number {
    return Math.min(this.ui.config.int("progress", "width") ?? Infinity, this.ui.terminalWidth);
  }
}
