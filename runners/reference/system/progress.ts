import { type ByteString, toBytes } from "../formats/bytes.ts";
import type { Ui } from "./ui.ts";

const DEFAULT_FORMAT = ["topic", "bar", "number"];
const DEFAULT_DELAY_SECONDS = 3;
const DEFAULT_CHANGE_DELAY_SECONDS = 1;
const DEFAULT_REFRESH_SECONDS = 0.1;

/** A bar on the terminal for work of a known size. Of `progress.format` it draws three parts. */
export class Progress implements Disposable {
  /** When the bar may next be drawn, in milliseconds. */
  #due: number;
  #drawn = false;
  #lastUpdate = 0;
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
    this.#lastUpdate = Date.now();
    this.#draw(this.topic, position, this.total);
  }

  /** Shows the work within one step in the bar's place, once that step has lasted a while. */
  updatePart(topic: ByteString, position: number, total: number): void {
    const delay = this.ui.config.float("progress", "changedelay") ?? DEFAULT_CHANGE_DELAY_SECONDS;
    if (Date.now() >= this.#lastUpdate + 1000 * delay) this.#draw(topic, position, total);
  }

  #draw(topic: ByteString, position: number, total: number): void {
    if (Date.now() < this.#due) return;
    const { config } = this.ui;
    this.#due = Date.now() +
      1000 * (config.float("progress", "refresh") ?? DEFAULT_REFRESH_SECONDS);
    const number = `${`${position}`.padStart(`${total}`.length)}/${total}`;
    const line = (bar: string): ByteString => {
      const parts = new Map([["topic", topic], ["number", number], ["bar", `[${bar}]`]]);
      return config.list("progress", "format", DEFAULT_FORMAT).flatMap((name) =>
        parts.get(name) ?? []
      ).join(" ");
    };
    // The last column stays free, so that the cursor does not wrap.
    const room = Math.max(this.#width - line("").length - 1, 0);
    const filled = Math.floor(room * position / total);
    const bar = (filled > 0 ? ">".padStart(filled, "=") : "").padEnd(room);
    this.#write(`\r${line(bar).slice(0, this.#width)}`);
    this.#drawn = true;
  }

  /** Makes room for a message. */
  clear(): void {
    if (this.#drawn) this.#write(`\r${" ".repeat(this.#width)}\r`);
    this.#drawn = false;
  }

  [Symbol.dispose](): void {
    if (this.ui.config.bool("progress", "clear-complete", true)) this.clear();
    else if (this.#drawn) this.#write("\n");
  }

  /** A bar is no part of the output, so what waits to be written to a pipe goes on waiting. */
  #write(text: ByteString): void {
    this.ui.channels.streams.stderr.write(toBytes(text));
  }

  get #width(): number {
    return Math.min(this.ui.config.int("progress", "width") ?? Infinity, this.ui.terminalWidth);
  }
}
