import type { CaseResult } from "../harness/result.ts";
import { caseName, isFailure } from "../harness/verdict.ts";
import { renderCase } from "../reports/terminal.ts";
import { visible } from "../reports/visible.ts";
import type { Output } from "./streams.ts";

const BAR_WIDTH = 24;
const MAX_LABEL = 36;
const CLEAR_LINE = "\r\x1b[K";

/** Shows cases as they finish: each on a line, or on a terminal the notable ones above a bar. */
export class Progress {
  private total = 0;
  private done = 0;
  private failed = 0;
  private caption = "";
  private readonly hasBar: boolean;
  /** How many warnings each case had when `preview` showed it. */
  private readonly previewed = new Map<string, number>();

  constructor(private readonly screen: Output) {
    this.hasBar = screen.isTerminal;
  }

  start(total: number): void {
    this.total = total;
    this.drawBar();
  }

  label(caption: string): void {
    this.caption = ` ${visible(caption).slice(-MAX_LABEL)}`;
    this.drawBar();
  }

  /** Counts a case, and prints it if it has something new to say. */
  add(result: CaseResult): void {
    const routine = result.status === "pass" && result.warnings.length === 0 && !result.sandbox;
    const unstarted = result.reason === "interrupted" && result.line === undefined;
    const seen = (this.previewed.get(caseName(result)) ?? -1) >= result.warnings.length;
    if (!seen && !unstarted && !(routine && this.hasBar)) this.show(result);
    this.count(result);
  }

  count(result: CaseResult): void {
    this.done++;
    if (isFailure(result.status)) this.failed++;
    this.drawBar();
  }

  /** Prints a case before it is finished, for a question about it. */
  preview(result: CaseResult): void {
    this.previewed.set(caseName(result), result.warnings.length);
    this.show(result);
  }

  clear(): void {
    if (this.hasBar) this.screen.write(CLEAR_LINE);
  }

  private show(result: CaseResult): void {
    this.clear();
    this.screen.write(renderCase(result, this.screen.paint));
  }

  private drawBar(): void {
    if (!this.hasBar || this.total === 0) return;
    const bar = "#".repeat(Math.floor(BAR_WIDTH * this.done / this.total)).padEnd(BAR_WIDTH, "-");
    const failures = this.failed > 0 ? this.screen.paint("red", `, ${this.failed} failed`) : "";
    this.screen.write(`${CLEAR_LINE}[${bar}] ${this.done}/${this.total}${failures}${this.caption}`);
  }
}
