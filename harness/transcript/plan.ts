import type { Bytes } from "../bytes.ts";
import { LIMITS } from "../limits.ts";
import { type Line, type Transcript, TranscriptError } from "./parse.ts";

export interface Step {
  /** Line numbers count from 1. */
  readonly line: number;
  readonly language: "shell" | "python";
  /** The command and its continuation lines, without prompts. */
  readonly source: readonly Bytes[];
  readonly lastSourceLine: number;
  readonly expected: readonly { readonly line: number; readonly text: Bytes }[];
  /** Empty lines right below the step: a paragraph break, or blank output that lost its indent. */
  readonly emptyLinesBelow: number;
  readonly requirements: readonly string[];
  /** The directive that leaves the step out, if one does. */
  readonly excludedBy: string | null;
  /** A Python statement that shares its names with the step before: no prose is between them. */
  readonly continuesPython?: boolean;
}

/** The steps of one variant on one machine. */
export interface Plan {
  readonly steps: readonly Step[];
  /** A `#require` that does not hold, which skips the case. */
  readonly unmet: { readonly line: number; readonly reason: string } | null;
}

/** Whether a feature, with or without `no-`, holds; undefined if it is unknown. */
export type FeatureTest = (feature: string) => boolean | undefined;

/** Every combination of one name from each `#testcases` line. */
export function variantsOf({ lines }: Transcript): string[][] {
  let variants: string[][] = [[]];
  lines.forEach((line, index) => {
    if (line.kind !== "testcases") return;
    if (line.words.length === 0) throw new TranscriptError(index + 1, "#testcases needs names");
    if (variants.length * line.words.length > LIMITS.variants) {
      throw new TranscriptError(index + 1, `more than ${LIMITS.variants} #testcases combinations`);
    }
    const names = [...new Set(line.words)];
    variants = variants.flatMap((chosen) => names.map((name) => [...chosen, name]));
  });
  return variants;
}

/** Resolves the directives and groups the lines into steps. Throws `TranscriptError`. */
export function plan({ lines, syntax }: Transcript, holds: FeatureTest): Plan {
  const conditions = new Conditions(holds);
  const steps = new StepBuilder(syntax.indent);
  lines.forEach((line, index) => {
    if (line.kind === "checks") steps.requirements = [...new Set(line.words)];
    else if ("words" in line) conditions.follow(line.kind, line.words, index + 1);
    steps.add(line, index + 1, conditions.excludedBy);
  });
  conditions.finish();
  return { steps: steps.all, unmet: conditions.unmet };
}

interface Block {
  readonly line: number;
  readonly label: string;
  readonly active: boolean;
  readonly inElse: boolean;
}

class Conditions {
  unmet: Plan["unmet"] = null;
  excludedBy: string | null = null;
  private readonly open: Block[] = [];

  constructor(private readonly holds: FeatureTest) {}

  follow(directive: string, words: readonly string[], line: number): void {
    if (directive === "require") {
      const missing = this.firstMissing(directive, words, line);
      if (missing !== undefined) this.unmet = { line, reason: describeMissing(missing) };
    } else if (directive === "if") {
      if (this.open.length === LIMITS.nestedConditions) {
        throw new TranscriptError(line, `#if is nested more than ${LIMITS.nestedConditions} deep`);
      }
      const active = this.firstMissing(directive, words, line) === undefined;
      this.open.push({ line, label: `#if ${words.join(" ")}`, active, inElse: false });
    } else if (directive !== "testcases") {
      const block = this.open.pop();
      if (!block) throw new TranscriptError(line, `#${directive} without #if`);
      if (directive === "else") {
        if (block.inElse) throw new TranscriptError(line, "a second #else for one #if");
        this.open.push({ ...block, active: !block.active, inElse: true });
      }
    }
    const closed = this.open.find(({ active }) => !active);
    this.excludedBy = closed ? (closed.inElse ? "#else of " : "") + closed.label : null;
  }

  finish(): void {
    const block = this.open.at(-1);
    if (block) throw new TranscriptError(block.line, `${block.label} has no #endif`);
  }

  private firstMissing(name: string, words: readonly string[], line: number): string | undefined {
    if (words.length === 0) throw new TranscriptError(line, `#${name} needs a feature`);
    if (this.unmet || this.excludedBy !== null) return undefined;
    const unknown = words.find((word) => this.holds(word) === undefined);
    if (unknown !== undefined) throw new TranscriptError(line, `unknown feature "${unknown}"`);
    return words.find((word) => !this.holds(word));
  }
}

function describeMissing(feature: string): string {
  return feature.startsWith("no-")
    ? `needs a system without: ${feature.slice(3)}`
    : `missing feature: ${feature}`;
}

type Draft = { -readonly [Key in keyof Step]: Step[Key] } & {
  source: Bytes[];
  expected: Step["expected"][number][];
};

class StepBuilder {
  readonly all: Draft[] = [];
  requirements: readonly string[] = [];
  private included: Draft | undefined;
  private excluded: Draft | undefined;
  private inPython = false;

  constructor(private readonly indent: number) {}

  add(line: Line, number: number, excludedBy: string | null): void {
    // Before the first command, `>` lines are a preamble, as some of Mercurial's tests have.
    const isPreamble = line.kind === "continuation" && this.all.length === 0;
    if (line.kind === "command" || line.kind === "python" || isPreamble) {
      const step: Draft = {
        line: number,
        language: line.kind === "python" ? "python" : "shell",
        source: [line.body],
        lastSourceLine: number,
        expected: [],
        emptyLinesBelow: 0,
        requirements: this.requirements,
        excludedBy,
        continuesPython: line.kind === "python" && this.inPython,
      };
      this.all.push(step);
      if (excludedBy !== null) this.excluded = step;
      else [this.included, this.inPython] = [step, line.kind === "python"];
      return;
    }
    if (excludedBy === null && (line.kind === "prose" || line.kind === "checks")) {
      this.inPython = false;
    }
    if ("words" in line && line.kind !== "checks") this.excluded = undefined;
    const step = excludedBy === null ? this.included : this.excluded;
    if (step) this.extend(step, line, number);
    else if ("body" in line && excludedBy === null && /[^ \t]/.test(line.text)) {
      throw new TranscriptError(
        number,
        `this indented line follows no command; a command starts with ${this.indent} spaces and "$ "`,
      );
    }
  }

  private extend(step: Draft, line: Line, number: number): void {
    const last = step.expected.at(-1)?.line ?? step.lastSourceLine;
    const adjacent = number === last + step.emptyLinesBelow + 1;
    if (!("body" in line)) {
      if (line.text === "" && adjacent) step.emptyLinesBelow++;
      return;
    }
    const continues = line.kind === "continuation" ||
      line.kind === "python-continuation" && step.language === "python";
    if (continues && step.expected.length === 0) {
      step.source.push(line.body);
      step.lastSourceLine = number;
    } else {
      for (let empty = last + 1; adjacent && empty < number; empty++) {
        step.expected.push({ line: empty, text: "" });
      }
      step.expected.push({ line: number, text: line.text.slice(this.indent) });
    }
    step.emptyLinesBelow = 0;
  }
}
