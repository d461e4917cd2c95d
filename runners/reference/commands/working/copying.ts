/** The options and the work that `copy` and `rename` share. */
import type { ByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import { copyMatching } from "../../operations/files/copy_plan.ts";
import type { Changeset } from "../../repository/changeset.ts";
import type { Repository } from "../../repository/repository.ts";
import type { Snapshot } from "../../repository/snapshot.ts";
import { pathDisplay } from "../../repository/working/display_path.ts";
import { walkSnapshot } from "../../repository/working/status.ts";
import { workingCopy } from "../../repository/working/working_copy.ts";
import type { Matcher } from "../../text/patterns/matcher.ts";
import type { Invocation } from "../command.ts";
import { atMostOne, DRY_RUN_OPTIONS, WALK_OPTIONS } from "../options.ts";
import { selectedFiles } from "./selection.ts";

export const COPY_OPTIONS = {
  forget: { type: "flag", help: "drop the record of where the files came from" },
  after: { type: "flag", short: "A", help: "only record what was done already" },
  "at-rev": { type: "string", value: "REV", help: "change the record in this changeset" },
  force: { type: "flag", short: "f", help: "overwrite the destination" },
  ...WALK_OPTIONS,
  ...DRY_RUN_OPTIONS,
} as const;

type CopyInvocation = Invocation<typeof COPY_OPTIONS>;

function splitDestination(args: readonly ByteString[]): [ByteString[], ByteString] {
  if (args.length >= 2) return [args.slice(0, -1), args.at(-1)!];
  const missing = args.length === 0 ? "source or destination" : "destination";
  throw new Abort(`no ${missing} specified`, { kind: "input" });
}

/** The matching files that are recorded as copies; warns of named ones that are not. */
function markedCopies(snapshot: Snapshot, matcher: Matcher): ByteString[] {
  const display = pathDisplay(snapshot.repo);
  return walkSnapshot(snapshot, matcher).filter((path) => {
    if (snapshot.copySource(path) !== undefined) return true;
    if (matcher.isNamed(path)) {
      snapshot.repo.ui.warn(
        `${display(path)}: not unmarking as copy - file is not marked as copied\n`,
      );
    }
    return false;
  });
}

async function changesetToRewrite(repo: Repository, spec: ByteString): Promise<Changeset> {
  const { selectOne } = await import("../../query/revset/select.ts");
  const changeset = repo.changeset(selectOne(repo, spec));
  if (changeset.parents().length === 1) return changeset;
  throw new Abort("cannot mark/unmark copy in merge commit", { kind: "input" });
}

async function copyAtRevision({ repo, args, options }: CopyInvocation): Promise<void> {
  if (!options.forget && !options.after) {
    throw new Abort("--at-rev requires --after", { kind: "input" });
  }
  atMostOne(options, "at-rev", "dry-run");
  const { markCopyAt, rewriteCopies } = await import("../../rewriting/copy_at_revision.ts");
  const { checkRewritable } = await import("../../rewriting/replace.ts");
  using _lock = repo.lock();
  const changeset = await changesetToRewrite(repo, options["at-rev"]);
  if (!options.forget) return markCopyAt(changeset, ...splitDestination(args), options);
  checkRewritable(changeset, "uncopy");
  const paths = markedCopies(changeset, selectedFiles(changeset, args, options));
  rewriteCopies(changeset, new Map(paths.map((path) => [path, undefined])), "uncopy");
}

export async function runCopy(invocation: CopyInvocation, rename: boolean): Promise<number> {
  const { repo, args, options } = invocation;
  atMostOne(options, "forget", "dry-run");
  using _lock = repo.workingLock();
  const working = workingCopy(repo);
  if (options["at-rev"]) await copyAtRevision(invocation);
  else if (options.forget) {
    for (const path of markedCopies(working, selectedFiles(working, args, options))) {
      working.dirstate.setCopy(path, undefined);
    }
  } else {
    const copyOptions = { ...options, rename, dryRun: options["dry-run"] };
    return copyMatching(repo, ...splitDestination(args), copyOptions) ? 0 : 1;
  }
  return 0;
}
