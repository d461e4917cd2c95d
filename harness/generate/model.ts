import type { Random } from "./random.ts";

/** One line of shell. Each stands alone, so that any of them can be taken out of a sequence. */
export interface GeneratedStep {
  readonly command: string;
  /** It changes nothing, so no later step depends on it. */
  readonly readOnly: boolean;
}

export const FILES: readonly string[] = ["f", "g", "d/h", "d/i", "e/j"];

/**
 * A guess at the state of a repository, good enough that most commands make sense. It never sees
 * a target's answers: a wrong guess gives a failing command, which is compared like any other.
 */
export class RepositoryModel {
  revisions = 0;
  files = new Set<string>();

  constructor(readonly name: string, private readonly random: Random) {}

  change(args: string): GeneratedStep {
    return { command: `hg --cwd ${this.name} ${args}`, readOnly: false };
  }

  query(args: string): GeneratedStep {
    return { ...this.change(args), readOnly: true };
  }

  /** A command that is expected to add a changeset. */
  record(args: string): GeneratedStep {
    this.revisions++;
    return this.change(args);
  }

  someRevision(): string {
    return this.random.chance(0.15)
      ? "tip"
      : `${this.random.between(0, Math.max(0, this.revisions - 1))}`;
  }

  someFile(): string {
    return this.random.pick(this.files.size > 0 ? [...this.files] : FILES);
  }
}

export interface Scene {
  readonly random: Random;
  readonly repo: RepositoryModel;
  /** Every repository so far; an action that makes one adds it. */
  readonly repos: RepositoryModel[];
}

/** A few steps that belong together, and how often they are chosen compared with others. */
export type Action = readonly [weight: number, steps: (scene: Scene) => GeneratedStep[]];

export function shell(command: string): GeneratedStep {
  return { command, readOnly: false };
}
