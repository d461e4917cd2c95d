import type { StepResult } from "./result.ts";

/** Names a step within its case in a way that survives edits to other lines. */
export interface StepKey {
  /** The first line of the command, with single spaces. */
  readonly command: string;
  /** 2 for the second step of the case with that first line. */
  readonly occurrence: number;
}

export function oneLine(text: string): string {
  return text.replace(/[\s\p{Cc}]+/gu, " ").trim();
}

export function stepKeys(steps: readonly StepResult[]): StepKey[] {
  const seen = new Map<string, number>();
  return steps.map((step) => {
    const command = oneLine(step.command.split("\n", 1)[0]);
    const occurrence = (seen.get(command) ?? 0) + 1;
    seen.set(command, occurrence);
    return { command, occurrence };
  });
}

/** As a baseline file has it. */
export function spellKey({ command, occurrence }: StepKey): string {
  return `${occurrence > 1 ? `(${occurrence}) ` : ""}$ ${command}`;
}
