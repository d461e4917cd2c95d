import { type ByteString, toByteString } from "../formats/bytes.ts";
import { lineOffsets, splitAtNewlines } from "../formats/delta/lines.ts";
import { type Rev, WORKING_REV } from "../formats/node.ts";
import { AncestorSet } from "../repository/dag.ts";
import type { Repository } from "../repository/repository.ts";
import type { DiffOptions } from "../text/diff/options.ts";
import { compareTexts, type Region } from "../text/diff/regions.ts";
import { type FileVersion, versionKey } from "./file_history.ts";

interface Origin {
  /** The version in which the line first appeared. */
  readonly version: FileVersion;
  /** Its number there, from 1. */
  readonly lineNumber: number;
  /** Whether the true origin was skipped, so that this one is a guess. */
  readonly skipped: boolean;
}

export interface AnnotatedLine extends Origin {
  readonly text: ByteString;
}

export interface AnnotateOptions {
  readonly diff: DiffOptions;
  /** Whether to go on into the source of a copy. */
  readonly follow: boolean;
  /** Changesets whose lines are blamed on the lines that they replaced. */
  readonly skip: ReadonlySet<Rev>;
}

interface Step {
  readonly version: FileVersion;
  parents?: Step[];
  /** The children that have yet to read `blame`; it is dropped when none is left. */
  readers: number;
  blame?: Blame;
  done: boolean;
}

interface Blame {
  readonly data: Uint8Array;
  readonly origins: Origin[];
}

interface Comparison {
  readonly parent: Blame;
  readonly regions: readonly Region[];
}

/** The versions that a file descends from, each after its parents, and itself last. */
function ancestry(last: FileVersion, parentsOf: (version: FileVersion) => FileVersion[]): Step[] {
  const steps = new Map<string, Step>(), order: Step[] = [];
  const stack: Step[] = [{ version: last, readers: 0, done: false }];
  for (let step = stack.at(-1); step; step = stack.at(-1)) {
    if (step.parents) {
      if (!step.done) order.push(step);
      step.done = true;
      stack.pop();
      continue;
    }
    step.parents = parentsOf(step.version).map((version) => {
      const parent = steps.get(versionKey(version)) ?? { version, readers: 0, done: false };
      steps.set(versionKey(version), parent);
      parent.readers++;
      return parent;
    });
    stack.push(...step.parents.filter((parent) => !parent.parents));
  }
  return order;
}

/** Blames each line that `version` still owns on the parent's line in the same place. */
function passOn(version: FileVersion, origins: Origin[], comparisons: readonly Comparison[]): void {
  // Regions that have a parent line for every line go first; the others repeat their last line.
  for (const grown of [false, true]) {
    for (const { parent, regions } of comparisons.toReversed()) {
      for (const { a1, a2, b1, b2 } of regions) {
        if (b2 - b1 > a2 - a1 !== grown) continue;
        for (let line = b1; line < b2; line++) {
          const origin = parent.origins.at(Math.min(a1 + line - b1, a2 - 1));
          if (origin && origins[line].version === version) {
            origins[line] = { ...origin, skipped: true };
          }
        }
      }
    }
  }
}

function blameVersion(version: FileVersion, parents: Blame[], options: AnnotateOptions): Blame {
  const data = version.data();
  const origins = new Array<Origin>(lineOffsets(data).length - 1);
  const comparisons = parents.map((parent) => ({
    parent,
    regions: compareTexts(parent.data, data, options.diff),
  }));
  // A line that both parents have takes its origin from the second.
  for (const { parent, regions } of comparisons) {
    for (const { kind, a1, b1, b2 } of regions) {
      if (kind !== "same") continue;
      for (let line = b1; line < b2; line++) origins[line] = parent.origins[a1 + line - b1];
    }
  }
  for (let line = 0; line < origins.length; line++) {
    origins[line] ??= { version, lineNumber: line + 1, skipped: false };
  }
  if (options.skip.has(version.rev)) passOn(version, origins, comparisons);
  return { data, origins };
}

/** The lines of a file, each with the version that introduced it. */
export function annotate(
  repo: Repository,
  file: FileVersion,
  options: AnnotateOptions,
): AnnotatedLine[] {
  const last = file.introduced();
  const heads = last.rev === WORKING_REV ? last.parents() : [last];
  const history = new AncestorSet(repo.changelog, heads.map(({ rev }) => rev));
  const steps = ancestry(last, (version) =>
    version.parents((linkRev) => history.has(linkRev))
      .filter((parent) => options.follow || parent.path === version.path));
  for (const step of steps) {
    step.blame = blameVersion(step.version, step.parents!.map(({ blame }) => blame!), options);
    for (const parent of step.parents!) if (--parent.readers === 0) parent.blame = undefined;
  }
  const { data, origins } = steps[steps.length - 1].blame!;
  return splitAtNewlines(toByteString(data)).map((text, line) => ({ ...origins[line], text }));
}
