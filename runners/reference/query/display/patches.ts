import type { ByteString } from "../../formats/bytes.ts";
import type { Repository } from "../../repository/repository.ts";
import type { Snapshot } from "../../repository/snapshot.ts";
import type { Hunk } from "../../text/diff/hunks.ts";
import type { Matcher } from "../../text/patterns/matcher.ts";
import { type DiffFlags, readDiffOptions } from "../diff/options.ts";
import { showDiff } from "../diff/show.ts";
import { outsideKnowledge } from "../revset/outside.ts";
import { parentOf } from "./facts.ts";
import type { Write } from "./view.ts";

export interface PatchOptions {
  readonly patch?: boolean;
  readonly stat?: boolean;
  readonly diff?: DiffFlags;
  /** The files whose changes are shown; all by default. */
  readonly matcherFor?: (changeset: Snapshot) => Matcher;
  /** The hunks to show; all by default. */
  readonly keepHunk?: (changeset: Snapshot, path: ByteString, hunk: Hunk) => boolean;
}

/** The differences between changesets and their first parents, for `--patch` and `--stat`. */
export class Patches {
  /** `forMachines` ignores the configuration that only changes how a diff looks. */
  constructor(
    private readonly repo: Repository,
    readonly options: PatchOptions,
    private readonly forMachines: boolean = false,
  ) {}

  chunks(changeset: Snapshot, form: "patch" | "stat", graphWidth = 0): Iterable<ByteString> {
    const { repo, options } = this;
    const remerges = changeset.parents().length > 1 && repo.ui.config.bool("diff", "merge");
    const base = remerges
      ? outsideKnowledge(repo).automaticMerge!(changeset)
      : parentOf(changeset, 0);
    const { keepHunk } = options;
    const scope = this.forMachines ? { features: ["git"] as const } : undefined;
    const diffOptions = readDiffOptions(repo.ui, options.diff, scope);
    return showDiff(repo, base, changeset, diffOptions, {
      matcher: options.matcherFor?.(changeset),
      keepHunk: keepHunk && ((path, hunk) => keepHunk(changeset, path, hunk)),
      stat: form === "stat",
      graphWidth,
      colorless: this.forMachines,
    });
  }

  /** Writes the forms that were asked for, each with an empty line after it. */
  show(changeset: Snapshot, graphWidth: number | undefined, write: Write): void {
    for (const form of ["stat", "patch"] as const) {
      if (!this.options[form]) continue;
      for (const chunk of this.chunks(changeset, form, graphWidth)) write(chunk);
      write("\n");
    }
  }
}
