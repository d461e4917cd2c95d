import type { Bytes } from "../bytes.ts";
import { LIMITS, MIB } from "../limits.ts";

/** The output up to a marker, and what the marker says. */
export interface Segment {
  /** NaN for a marker that names no step. */
  readonly step: number;
  readonly exitCode: number;
  readonly output: Bytes;
  readonly seconds: number;
}

/** Room for a marker's index, exit code and newline. */
const MARKER_TAIL = 24;

/** Cuts the shell's output at the markers as it arrives, in chunks of any size. */
export class Capture {
  readonly segments: Segment[] = [];
  /** When the running step began, on the clock of `performance.now`. */
  stepStart: number = performance.now();
  /** The limit that the output passed. Nothing more is taken after that. */
  overflow: string | null = null;
  private output: Bytes = "";
  private undecided: Bytes = "";
  private lines = 0;
  private total = 0;

  constructor(private readonly marker: Bytes) {}

  /** The output since the last marker. */
  get rest(): Bytes {
    return this.overflow ? this.output.slice(0, LIMITS.excerptBytes) : this.output + this.undecided;
  }

  add(chunk: Bytes): void {
    const text = this.undecided + chunk;
    let position = 0;
    while (!this.overflow) {
      const start = text.indexOf(this.marker, position);
      const end = start < 0 ? -1 : text.indexOf("\n", start);
      if (end < 0) {
        const decided = Math.max(position, text.length - this.marker.length - MARKER_TAIL);
        this.append(text.slice(position, decided));
        this.undecided = text.slice(decided);
        return;
      }
      this.append(text.slice(position, start));
      if (!this.overflow) this.close(text.slice(start + this.marker.length, end));
      position = end + 1;
    }
  }

  private append(text: Bytes): void {
    this.output += text;
    this.total += text.length;
    for (let at = 0; at < text.length; at++) {
      const byte = text.charCodeAt(at);
      if (byte === 10 || byte === 13 && text.charCodeAt(at + 1) !== 10) this.lines++;
    }
    if (this.output.length > LIMITS.stepOutputBytes) {
      this.overflow = `${LIMITS.stepOutputBytes / MIB} MiB for a step`;
    } else if (this.lines > LIMITS.stepOutputLines) {
      this.overflow = `${LIMITS.stepOutputLines} lines for a step`;
    } else if (this.total > LIMITS.caseOutputBytes) {
      this.overflow = `${LIMITS.caseOutputBytes / MIB} MiB for a file`;
    }
  }

  private close(label: Bytes): void {
    const now = performance.now();
    const [, step, exitCode] = /^(\d+)_(\d+)$/.exec(label) ?? [];
    const seconds = (now - this.stepStart) / 1000;
    this.segments.push({
      step: Number(step),
      exitCode: Number(exitCode),
      output: this.output,
      seconds,
    });
    this.output = "";
    this.lines = 0;
    this.stepStart = now;
  }
}
