import type { CaseResult } from "../harness/result.ts";
import { isFailure } from "../harness/verdict.ts";
import { renderCase } from "../reports/terminal.ts";
import { stdout } from "./streams.ts";

const BAR_WIDTH = 24;
const CLEAR_LINE = "\r\x1b[K";

/** Shows cases as they finish: each on a line, or on a terminal the notable ones above a bar. */
export class Progress {
  private total = 0;
  private done = 0;
  private failed = 0;
  private readonly hasBar = stdout.isTerminal;
  private readonly paint = stdout.paint;

  start(total: number): void {
    this.total = total;
    this.drawBar();
  }

  /** Counts a case, and prints it unless it is `alreadyShown`. */
  add(result: CaseResult, alreadyShown = false): void {
    this.done++;
    if (isFailure(result.status)) this.failed++;
    const routine = result.status === "pass" && result.warnings.length === 0 && !result.sandbox;
    const unstarted = result.reason === "interrupted" && result.line === undefined;
    if (!alreadyShown && !unstarted && !(routine && this.hasBar)) this.show(result);
    this.drawBar();
  }

  show(result: CaseResult): void {
    this.clear();
    stdout.write(renderCase(result, this.paint));
  }

  clear(): void {
    if (this.hasBar) stdout.write(CLEAR_LINE);
  }

  private drawBar(): void {
    if (!this.hasBar || this.total === 0) return;
    const bar = "#".repeat(Math.floor(BAR_WIDTH * this.done / this.total)).padEnd(BAR_WIDTH, "-");
    const failures = this.failed > 0 ? this.paint("red", `, ${this.failed} failed`) : "";
    stdout.write(`${CLEAR_LINE}[${bar}] ${this.done}/${this.total}${failures}`);
  }
}
