import type { ByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import { terseStatus } from "../../operations/files/terse.ts";
import { openFormatter } from "../../query/formatter.ts";
import { readMergeState } from "../../repository/merge_state.ts";
import type { Snapshot } from "../../repository/snapshot.ts";
import { pathDisplay } from "../../repository/working/display_path.ts";
import { statusBetween } from "../../repository/working/status.ts";
import { STATUS_KINDS, type StatusKind } from "../../repository/working/status_lists.ts";
import { workingCopy } from "../../repository/working/working_copy.ts";
import { defineCommand, type Invocation } from "../command.ts";
import { atMostOne, SUBREPO_OPTIONS, TEMPLATE_OPTIONS, WALK_OPTIONS } from "../options.ts";
import { chosenSnapshot, PRINT0_OPTIONS, selectedFiles } from "./selection.ts";
import { writeFooter } from "./status_footer.ts";
import { STATUS_LETTERS } from "./status_letters.ts";

/** Tells a --terse that was not given from an empty one, which overrides the configuration. */
const TERSE_NOT_GIVEN = "nothing";

const OPTIONS = {
  all: { type: "flag", short: "A", help: "list files in every state" },
  modified: { type: "flag", short: "m", help: "list modified files" },
  added: { type: "flag", short: "a", help: "list added files" },
  removed: { type: "flag", short: "r", help: "list removed files" },
  deleted: { type: "flag", short: "d", help: "list tracked files that are missing" },
  clean: { type: "flag", short: "c", help: "list unchanged files" },
  unknown: { type: "flag", short: "u", help: "list untracked files" },
  ignored: { type: "flag", short: "i", help: "list ignored files" },
  "no-status": { type: "flag", short: "n", help: "leave out the state letters" },
  terse: {
    type: "string",
    short: "t",
    default: TERSE_NOT_GIVEN,
    help: "list whole directories for the states with these initials",
    hidden: true,
  },
  copies: { type: "flag", short: "C", help: "name the source of each copy" },
  ...PRINT0_OPTIONS,
  rev: { type: "list", value: "REV", help: "compare with this revision, or compare two" },
  change: { type: "string", value: "REV", help: "compare a changeset with its parent" },
  ...WALK_OPTIONS,
  ...SUBREPO_OPTIONS,
  ...TEMPLATE_OPTIONS,
} as const;

type StatusInvocation = Invocation<typeof OPTIONS>;

async function comparedSnapshots(
  { repo, options }: StatusInvocation,
): Promise<[Snapshot, Snapshot]> {
  if (options.rev.length === 0) {
    const snapshot = await chosenSnapshot(repo, options.change, workingCopy(repo));
    return [snapshot.parents()[0], snapshot];
  }
  const { selectPair, snapshotAt } = await import("../../query/revset/select.ts");
  const [from, to] = selectPair(repo, options.rev);
  return [snapshotAt(repo, from), snapshotAt(repo, to)];
}

function shownKinds({ ui, options }: StatusInvocation): StatusKind[] {
  const untracked = (kind: StatusKind): boolean => kind === "unknown" || kind === "ignored";
  const implied = STATUS_KINDS.filter((kind) => !ui.quiet || !untracked(kind));
  const chosen = STATUS_KINDS.filter((kind) =>
    options[kind] || (options.all && implied.includes(kind))
  );
  return chosen.length > 0
    ? chosen
    : implied.filter((kind) => kind !== "ignored" && kind !== "clean");
}

function terseInitials({ ui, options }: StatusInvocation): ByteString {
  if (options.terse === TERSE_NOT_GIVEN) {
    return options.rev.length > 0 ? "" : ui.config.get("commands", "status.terse") ?? "";
  }
  if (options.terse === "" || options.rev.length === 0) return options.terse;
  throw new Abort("cannot use --terse with --rev", { kind: "input" });
}

export default defineCommand({
  summary: "list the files that changed",
  synopsis: "[OPTION]... [FILE]...",
  options: OPTIONS,
  inferRepository: true,
  async run(invocation) {
    const { ui, repo, args, options } = invocation;
    atMostOne(options, "rev", "change");
    const terse = terseInitials(invocation);
    const [from, to] = await comparedSnapshots(invocation);
    const display = pathDisplay(
      repo,
      args.length > 0,
      ui.config.optionalBool("commands", "status.relative"),
    );
    const kinds = shownKinds(invocation);
    const matcher = selectedFiles(to, args, options);
    const full = statusBetween(from, to, {
      matcher,
      ignored: kinds.includes("ignored") || terse.includes("i"),
      clean: kinds.includes("clean") || terse !== "",
      unknown: kinds.includes("unknown") || terse !== "",
    });
    const status = terse === "" ? full : terseStatus(full, terse);
    const withLetters = !options["no-status"];
    const withCopies = options.all || (options.copies ?? ui.config.bool("ui", "statuscopies"));
    const copies = withCopies && withLetters
      ? (await import("../../query/copies/path_copies.ts")).pathCopies(repo, from, to, matcher)
      : undefined;
    const explains = (ui.verbose || ui.config.bool("commands", "status.verbose")) && !ui.plain() &&
      !options.print0;
    const mergeState = explains ? readMergeState(repo) : undefined;
    const unresolved = new Set(mergeState?.unresolved());

    const out = await openFormatter(ui, "status", options.template, { repo });
    const end = options.print0 ? "\0" : "\n";
    for (const kind of kinds) {
      const letter = STATUS_LETTERS[kind];
      for (const path of status[kind]) {
        const source = copies?.get(path);
        const line = [withLetters ? `${letter} ` : "", display(path) + end]
          .map((text) => ui.label(text, `status.${kind}`)).join("");
        const origin = source && ui.label(`  ${display(source)}${end}`, "status.copied");
        const fields = {
          itemtype: "file",
          path,
          status: letter,
          ...source !== undefined && { source },
          ...unresolved.has(path) && { unresolved: true },
        };
        out.item(fields, line + (origin ?? ""), to);
      }
    }
    if (mergeState !== undefined) {
      const listed = new Set(kinds.flatMap((kind) => status[kind]));
      writeFooter(repo, out, mergeState.active ? [...unresolved] : undefined, listed);
    }
    out.end();
  },
});
