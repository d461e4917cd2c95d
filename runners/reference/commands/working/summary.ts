import type { ByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import { NULL_REV } from "../../formats/node.ts";
import { splitLines, trim } from "../../formats/strings.ts";
import { changesetLabels } from "../../query/display/facts.ts";
import type { Changeset } from "../../repository/changeset.ts";
import { descendants, missingRevs } from "../../repository/dag.ts";
import { pendingHisteditNodes } from "../../repository/histedit_state.ts";
import { readMergeState } from "../../repository/merge_state.ts";
import { DRAFT, newCommitPhase, phaseName, SECRET } from "../../repository/phases.ts";
import { type WorkingCopy, workingCopy } from "../../repository/working/working_copy.ts";
import { ACTIVE_BOOKMARK_LABELS, type Painter } from "../../text/color.ts";
import { defineCommand } from "../command.ts";

/** One line; the first part tells whether --quiet shows it too. */
type Line = readonly [important: boolean, text: ByteString, labels?: string];

const COUNT_LABELS: Readonly<Record<string, string>> = {
  renamed: "status.copied",
  unresolved: "resolve.unresolved",
};

function counted(counts: Readonly<Record<string, number>>, paint?: Painter): string {
  return Object.entries(counts).filter(([, count]) => count > 0)
    .map(([kind, count]) => {
      const text = `${count} ${kind}`;
      return paint?.(text, COUNT_LABELS[kind] ?? `status.${kind}`) ?? text;
    }).join(", ");
}

function parentLines(parent: Changeset): Line[] {
  const absence = parent.repo.length === 0 ? " (empty repository)" : " (no revision checked out)";
  const { ui } = parent.repo;
  const id = ui.label(`parent: ${parent.rev}:${parent.short} `, changesetLabels(parent));
  const names = ui.label(parent.tags().join(" "), "log.tag");
  const heading: Line = [true, id + names + (parent.rev === NULL_REV ? absence : "")];
  const [subject] = splitLines(parent.description);
  return subject === undefined ? [heading] : [heading, [false, ` ${trim(subject)}`, "log.summary"]];
}

function bookmarkLines(working: WorkingCopy): Line[] {
  const names = working.parents().flatMap((parent) => parent.bookmarks());
  if (names.length === 0) return [];
  const { ui, bookmarks: { active } } = working.repo;
  const first = active === undefined ? "" : names.includes(active) ? ` *${active}` : ` [${active}]`;
  const others = names.filter((name) => name !== active)
    .map((name) => ui.label(` ${name}`, "log.bookmark"));
  const heading = ui.label("bookmarks:", "log.bookmark");
  // The line end has the label too, which only --color=debug shows.
  const end = ui.label("\n", "log.bookmark").slice(0, -1);
  return [[true, heading + ui.label(first, ACTIVE_BOOKMARK_LABELS) + others.join("") + end]];
}

/** What kind of commit is pending, if that is worth a remark. */
function commitRemark(working: WorkingCopy, hasChanges: boolean): string | undefined {
  const { repo, branch } = working;
  const parent = working.p1();
  if (repo.hg.exists("updatestate")) return "interrupted update";
  if (working.parents().length > 1) return "merge";
  if (branch !== parent.branch) return "new branch";
  if (parent.closesBranch && repo.branches.heads(branch, { closed: true }).includes(parent.rev)) {
    return "head closed";
  }
  if (!hasChanges) return "clean";
  return repo.branches.heads(branch).includes(parent.rev) ? undefined : "new branch head";
}

/** A merge state that a newer program wrote does not keep the summary from being shown. */
function countUnresolved({ repo }: WorkingCopy): number {
  try {
    return readMergeState(repo).unresolved().length;
  } catch (error) {
    const types = error instanceof Abort &&
      error.message.match(/^unsupported merge state records: (.*)/s)?.[1];
    if (!types) throw error;
    repo.ui.warn(
      `warning: merge state has unsupported record types: ${types.replaceAll(", ", " ")}\n`,
    );
    return 0;
  }
}

function histeditLines({ repo }: WorkingCopy): Line[] {
  const remaining = pendingHisteditNodes(repo).length;
  return remaining === 0 ? [] : [[true, `hist:   ${remaining} remaining (histedit --continue)`]];
}

function commitLine(working: WorkingCopy, unresolved: number): Line {
  const { repo, dirstate: { copies } } = working;
  const { modified, added, removed, deleted, unknown } = working.status({ unknown: true });
  const gone = new Set(removed);
  const renamed = [...copies.values()].filter((source) => gone.delete(source)).length;
  const counts = counted({
    modified: modified.length,
    added: added.filter((path) => !copies.has(path)).length,
    removed: gone.size,
    renamed,
    copied: copies.size - renamed,
    deleted: deleted.length,
    unknown: unknown.length,
    unresolved,
  }, repo.ui.painter);
  const remark = commitRemark(
    working,
    modified.length + added.length + removed.length + copies.size > 0,
  );
  const phase = Math.max(...working.parents().map((parent) => parent.phase));
  const remarks = [
    repo.hg.exists("graftstate") ? "graft in progress" : undefined,
    remark,
    phase > newCommitPhase(repo.ui) ? phaseName(phase) : undefined,
  ].map((text) => text === undefined ? "" : ` (${text})`);
  return [remark !== "clean", `commit: ${trim(counts + remarks.join(""))}`];
}

function updateLine(working: WorkingCopy): Line {
  const { repo } = working;
  const heads = repo.branches.heads(working.branch);
  const parents = working.parents().map(({ rev }) => rev).filter((rev) => rev !== NULL_REV);
  const news = missingRevs(repo.changelog, parents, heads).length;
  if (news === 0) return [false, "update: (current)"];
  const step = heads.includes(working.p1().rev)
    ? `, ${heads.length} branch heads (merge)`
    : " (update)";
  return [true, `update: ${news} new changesets${step}`];
}

function phaseLines({ repo }: WorkingCopy): Line[] {
  const { phases } = repo;
  const unpublished = descendants(repo.changelog, [
    ...phases.roots(DRAFT),
    ...phases.roots(SECRET),
  ]);
  const count = (phase: number): number =>
    unpublished.filter((rev) => phases.phase(rev) === phase).length;
  const counts = counted({ draft: count(DRAFT), secret: count(SECRET) });
  return counts === "" ? [] : [[false, `phases: ${counts}`]];
}

export default defineCommand({
  summary: "describe the working directory in a few lines",
  synopsis: "[--remote]",
  options: { remote: { type: "flag", help: "also compare with the default paths" } },
  arity: [0, 0],
  async run({ ui, repo, options }) {
    const working = workingCopy(repo);
    const show = (...lines: Line[]): void => {
      for (const [important, text, labels = ""] of lines) {
        const line = `${ui.encoding.toLocal(text)}\n`;
        if (important) ui.write(ui.label(line, labels));
        else ui.status(line, labels);
      }
    };
    const unresolved = countUnresolved(working);
    show(...working.parents().flatMap(parentLines));
    show(
      [working.branch !== "default", `branch: ${working.branch}`, "log.branch"],
      ...bookmarkLines(working),
    );
    show(
      commitLine(working, unresolved),
      updateLine(working),
      ...phaseLines(working),
      ...histeditLines(working),
    );
    if (!options.remote) return;
    const { remoteSummary } = await import("../../exchange/remote_revisions.ts");
    const remote = remoteSummary(repo);
    show([remote !== "(synced)", `remote: ${remote}`]);
  },
});
