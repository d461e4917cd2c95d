/** Protects untracked files that stand where a merge or an update wants to write. */
import { type ByteString, equalBytes } from "../../formats/bytes.ts";
import { Abort, ConfigError } from "../../formats/errors.ts";
import { childOf, directoriesAbove, isUnderAny } from "../../formats/tree_path.ts";
import type { Repository } from "../../repository/repository.ts";
import { PathAuditor } from "../../repository/working/path_audit.ts";
import { type WorkingCopy, workingCopy } from "../../repository/working/working_copy.ts";
import { listDirectory } from "../../system/files.ts";
import { type Step, type StepOf, type Steps, stepsOf } from "./steps.ts";
import type { Trees } from "./tree.ts";

const POLICIES = ["abort", "ignore", "warn"] as const;
type Policy = typeof POLICIES[number];

function readPolicy(repo: Repository, name: string): Policy {
  const value = repo.ui.config.get("merge", name) ?? "abort";
  const policy = POLICIES.find((known) => known === value);
  if (policy) return policy;
  const known = POLICIES.map((word) => `'${word}'`).join(", ");
  throw new ConfigError(`merge.${name} not valid ('${value}' is none of ${known})`);
}

export function checksPathConflicts(repo: Repository): boolean {
  return repo.ui.config.bool("experimental", "merge.checkpathconflicts");
}

/** The untracked files of a working directory, as obstacles to the other side's files. */
export class Obstacles {
  readonly #copy: WorkingCopy;
  readonly #auditor: PathAuditor;
  readonly #unknownPolicy: Policy;
  readonly #ignoredPolicy: Policy;

  constructor(private readonly repo: Repository, private readonly trees: Trees) {
    this.#copy = workingCopy(repo);
    this.#auditor = new PathAuditor(repo.root);
    this.#unknownPolicy = readPolicy(repo, "checkunknown");
    this.#ignoredPolicy = readPolicy(repo, "checkignored");
  }

  #policy(path: ByteString): Policy {
    return this.#copy.dirstate.isIgnored(path) ? this.#ignoredPolicy : this.#unknownPolicy;
  }

  #isDirectory(path: ByteString): boolean {
    return this.#copy.disk.stat(path)?.kind === "directory";
  }

  #isUntrackedFile(path: ByteString): boolean {
    return this.#copy.dirstate.get(path) === undefined &&
      ["file", "symlink"].includes(this.#copy.disk.stat(path)?.kind ?? "") &&
      this.#auditor.isSafe(path);
  }

  #differs(path: ByteString, otherPath: ByteString = path): boolean {
    return this.#isUntrackedFile(path) &&
      !equalBytes(this.#copy.disk.read(path), this.trees.other.snapshot.data(otherPath));
  }

  #holdsUntracked(directory: ByteString): boolean {
    const pending = this.#auditor.isSafe(directory) ? [directory] : [];
    for (const path of pending) {
      if (this.#isDirectory(path)) {
        for (const { name } of listDirectory(this.#copy.disk.absolute(path))) {
          pending.push(childOf(path, name));
        }
      } else if (path !== directory && this.#copy.dirstate.get(path) === undefined) return true;
    }
    return false;
  }

  /** An untracked file where `path` needs a directory, or `path` as a directory of such files. */
  #wrongKind(path: ByteString): ByteString | undefined {
    return [...directoriesAbove(path)].findLast((above) => this.#isUntrackedFile(above)) ??
      (this.#holdsUntracked(path) ? path : undefined);
  }

  #warnReplacing(paths: readonly ByteString[]): void {
    for (const path of paths.filter((path) => this.#policy(path) === "warn")) {
      const what = this.#isDirectory(path) ? "files in directory" : "file";
      this.repo.ui.warn(`${path}: replacing untracked ${what}\n`);
    }
  }

  /** Refuses or warns as configured. Files that are replaced after all get a backup. */
  check(steps: Steps): void {
    const complaints = new Map<ByteString, string>();
    const checksKinds = checksPathConflicts(this.repo);
    for (const [path, step] of stepsOf(steps, "create", "deletedChanged", "getRenamed")) {
      if (this.#differs(path, step.kind === "getRenamed" ? step.from : path)) {
        complaints.set(path, "file differs");
      } else if (
        checksKinds && step.kind !== "getRenamed" && !this.#copy.dirstate.isTracked(path)
      ) {
        const obstacle = this.#wrongKind(path);
        if (obstacle === path) complaints.set(path, "directory conflicts with file");
        else if (obstacle) complaints.set(obstacle, "file conflicts with directory");
      }
    }
    const paths = [...complaints.keys()].sort();
    const fatal = paths.filter((path) => this.#policy(path) === "abort");
    for (const path of fatal) this.repo.ui.warn(`${path}: untracked ${complaints.get(path)}\n`);
    if (fatal.length > 0) {
      const message =
        "untracked files in working directory differ from files in requested revision";
      throw new Abort(message, { kind: "state" });
    }
    this.#warnReplacing(paths);
    const replaced = new Set(paths);
    this.#create(steps, (path, step) => fetch(step, isUnderAny(path, replaced)));
  }

  /** Replaces untracked files without a word. */
  overwrite(steps: Steps): void {
    this.#create(steps, (_, step) => fetch(step, false));
  }

  /** Merges with an untracked file where `check` would refuse, or with `always` in any case. */
  absorb(steps: Steps, always: boolean): void {
    const replaced: ByteString[] = [];
    this.#create(steps, (path, step) => {
      if (this.trees.base.has(path) || !this.#differs(path)) return fetch(step, false);
      if (!always && this.#policy(path) !== "abort") {
        replaced.push(path);
        return fetch(step, true);
      }
      const names = { localPath: path, otherPath: path, basePath: undefined };
      const reason = "remote differs from untracked local";
      return {
        kind: "merge",
        ...names,
        baseRev: this.trees.base.changeset.rev,
        move: false,
        reason,
      };
    });
    this.#warnReplacing(replaced);
  }

  #create(steps: Steps, settle: (path: ByteString, step: StepOf<"create">) => Step): void {
    for (const [path, step] of stepsOf(steps, "create")) steps.set(path, settle(path, step));
  }
}

function fetch({ flag, reason }: StepOf<"create">, backup: boolean): Step {
  return { kind: "get", flag, backup, reason };
}
