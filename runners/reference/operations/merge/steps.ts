/** The vocabulary of a merge plan: one step for each path that the two sides disagree on. */
import type { ByteString } from "../../formats/bytes.ts";
import type { FileFlag } from "../../formats/manifest.ts";
import type { Rev } from "../../formats/node.ts";

/** Each kind of step, with the code that verbose and debug output show for it. */
export const STEP_CODES = {
  keep: "k",
  keepAbsent: "ka",
  keepNew: "kn",
  remove: "r",
  forget: "f",
  /** Becomes `get` once it is known that no untracked file is in the way. */
  create: "c",
  get: "g",
  setFlag: "e",
  moveLocal: "dm",
  getRenamed: "dg",
  changedDeleted: "cd",
  deletedChanged: "dc",
  merge: "m",
  pathConflict: "p",
  moveAside: "pr",
} as const;

export type StepKind = keyof typeof STEP_CODES;

/** The versions that go into a file merge. A side without a path has no version. */
export interface MergeSources {
  readonly localPath: ByteString | undefined;
  readonly otherPath: ByteString | undefined;
  readonly basePath: ByteString | undefined;
  readonly baseRev: Rev;
  /** Whether the file at `localPath` goes away. */
  readonly move: boolean;
}

type Details =
  | { readonly kind: "keep" | "keepAbsent" | "keepNew" | "remove" | "forget" }
  | { readonly kind: "create" | "setFlag"; readonly flag: FileFlag }
  | { readonly kind: "get"; readonly flag: FileFlag; readonly backup: boolean }
  | {
    readonly kind: "moveLocal" | "getRenamed";
    readonly flag: FileFlag;
    readonly from: ByteString;
  }
  | { readonly kind: "changedDeleted" | "deletedChanged" | "merge" } & MergeSources
  | { readonly kind: "pathConflict"; readonly renamedTo: ByteString; readonly side: "l" | "r" }
  | { readonly kind: "moveAside"; readonly from: ByteString; readonly origin: ByteString };

export type Step = Details & { readonly reason: ByteString };
export type StepOf<Kind extends StepKind> = Step & { readonly kind: Kind };
export type Steps = Map<ByteString, Step>;

export interface Plan {
  readonly steps: Steps;
  /** What the commit has to know about a file: a key and a value for the merge state. */
  readonly commitNotes: Map<ByteString, readonly [ByteString, ByteString]>;
  /** Files that the two sides gave different new names. */
  readonly divergent: ReadonlyMap<ByteString, readonly ByteString[]>;
  /** Files that one side renamed and the other deleted. */
  readonly renamedAndDeleted: ReadonlyMap<ByteString, readonly ByteString[]>;
}

/** The steps of the given kinds, kind after kind, each in path order. */
export function stepsOf<Kind extends StepKind>(
  steps: Steps,
  ...kinds: Kind[]
): [ByteString, StepOf<Kind>][] {
  return kinds.flatMap((kind) => {
    const paths: ByteString[] = [];
    for (const [path, step] of steps) if (step.kind === kind) paths.push(path);
    return paths.sort().map((path): [ByteString, StepOf<Kind>] => [
      path,
      steps.get(path) as StepOf<Kind>,
    ]);
  });
}

export function describeStep(step: Step): ByteString {
  return `${step.reason} -> ${STEP_CODES[step.kind]}`;
}
