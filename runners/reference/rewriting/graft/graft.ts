/** Copies changesets onto the working directory's parent, one after the other. */
import type { ByteString } from "../../formats/bytes.ts";
import { encodeGraftState, type GraftSettings } from "../../formats/graft_state.ts";
import type { Node } from "../../formats/node.ts";
import { splitOnce } from "../../formats/strings.ts";
import { commitEditor } from "../../operations/commit/editor.ts";
import { graftChange } from "../../operations/merge/replay.ts";
import { selectOne } from "../../query/revset/select.ts";
import type { Changeset } from "../../repository/changeset.ts";
import type { Repository } from "../../repository/repository.ts";
import { GRAFT_STATE_FILE } from "../../repository/unfinished.ts";
import { commit } from "../../repository/working/commit.ts";
import { parseDate } from "../../text/date.ts";
import { title } from "./duplicates.ts";

export interface GraftRun {
  readonly settings: GraftSettings;
  /** What an interrupted run has made already. */
  readonly created: readonly Node[] | undefined;
  /** Whether the first change is in the working directory already. */
  readonly resumed: boolean;
  readonly edit?: boolean;
  readonly dryRun?: boolean;
  readonly tool: ByteString;
}

const LABELS = ["local", "graft", "parent of graft"];

function heading(source: Changeset): ByteString {
  const names = [...source.tags(), ...source.bookmarks()].join(" ");
  const text = `"${splitOnce(source.description, "\n")[0]}"${names && ` (${names})`}`;
  return `grafting ${title(source)} ${source.repo.ui.encoding.toLocal(text)}\n`;
}

/** `source` names the first changeset of a chain of grafts, and `intermediate-source` the last. */
function commitCopy(original: Changeset, { settings, edit }: GraftRun): Node | undefined {
  const { repo } = original;
  const origin = original.extra.get("source");
  const extra = new Map([["source", origin || original.node]]);
  if (origin) extra.set("intermediate-source", original.node);
  const node = commit(repo, {
    message: original.description + (settings.log ? `\n(grafted from ${original.node})` : ""),
    user: repo.ui.encoding.fromLocal(settings.user) || original.user,
    date: settings.date ? parseDate(settings.date) : original.date,
    extra,
    editor: commitEditor(repo, { edit, form: "graft" }),
  });
  if (!node) repo.ui.warn(`note: graft of ${title(original)} created no changes to commit\n`);
  return node;
}

/** Returns false if a conflict stopped it. The caller holds the working lock. */
export function graft(repo: Repository, sources: readonly Changeset[], run: GraftRun): boolean {
  const { settings, tool } = run;
  const base = settings.base ? repo.changeset(selectOne(repo, settings.base)) : undefined;
  const created = run.created && [...run.created];
  // Made beforehand, as they show which changeset was the tip when the command began.
  const headings = sources.map(heading);
  for (const [index, source] of sources.entries()) {
    repo.ui.status(headings[index]);
    if (run.dryRun) continue;
    const applied = run.resumed && index === 0;
    const how = { labels: LABELS, tool };
    if (!applied && graftChange(repo, source, base ?? source.p1(), how).unresolved > 0) {
      const remaining = sources.slice(index).map(({ node }) => node);
      repo.hg.write(GRAFT_STATE_FILE, encodeGraftState({ ...settings, remaining, created }));
      repo.ui.warn("abort: unresolved conflicts, can't continue\n");
      repo.ui.warn("(use 'hg resolve' and 'hg graft --continue')\n");
      return false;
    }
    const node = settings.noCommit ? undefined : commitCopy(source, run);
    if (node) created?.push(node);
  }
  if (!run.dryRun) repo.hg.remove(GRAFT_STATE_FILE);
  return true;
}
