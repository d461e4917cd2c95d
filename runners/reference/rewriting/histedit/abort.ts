/** Gives up a history edit, at whatever point it stopped or was killed. */
import { applyBundle } from "../../exchange/bundle/apply.ts";
import { openBundleFile } from "../../exchange/bundle/files.ts";
import type { ByteString } from "../../formats/bytes.ts";
import type { HisteditState } from "../../formats/histedit_state.ts";
import { type Node, shortNode } from "../../formats/node.ts";
import { updateTo } from "../../operations/update/checkout.ts";
import type { BookmarkChange } from "../../repository/bookmarks.ts";
import { AncestorSet, rootsOf } from "../../repository/dag.ts";
import { clearHisteditState } from "../../repository/histedit_state.ts";
import { refuseAbandonedJournal } from "../../repository/journal.ts";
import type { Repository } from "../../repository/repository.ts";
import { HISTEDIT_STATE_FILE, notInProgress } from "../../repository/unfinished.ts";
import { workingCopy } from "../../repository/working/working_copy.ts";
import { removeFile } from "../../system/files.ts";
import { joinPath } from "../../system/paths.ts";
import { strip } from "../strip.ts";
import { requireHisteditState } from "./run.ts";
import { type Succession, traceSuccession } from "./successors.ts";

function restoreBundle(repo: Repository, name: ByteString): void {
  const path = joinPath(repo.hg.path, name);
  using bundle = openBundleFile(repo.ui, path);
  repo.transact("histedit.abort", (tr) => {
    applyBundle(repo, bundle, { transaction: () => tr, source: "histedit", url: `bundle:${path}` });
  });
  removeFile(path);
}

/** A strip that was killed after its cut has left unrelated changesets in its temporary bundle. */
function restoreDisplaced(repo: Repository, { replacements }: HisteditState): void {
  const cut = new Set(replacements.flat(2).filter((node) => !repo.hasNode(node)).map(shortNode));
  if (cut.size === 0 || !repo.hg.exists("strip-backup")) return;
  for (const { name } of repo.hg.list("strip-backup")) {
    if (name.endsWith("-temp.hg") && cut.has(shortNode(name))) {
      restoreBundle(repo, `strip-backup/${name}`);
    }
  }
}

/** Takes back the moves of an edit that was killed while it finished. */
function returnBookmarks(repo: Repository, state: HisteditState, { successors }: Succession): void {
  const origins = new Map<Node, Node>();
  for (const [old, next] of successors) for (const node of next) origins.set(node, old);
  if (origins.has(state.parent)) origins.set(state.parent, state.originalHead);
  const moves = [...repo.bookmarks.entries()].filter(([, node]) => origins.has(node))
    .map(([name, node]): BookmarkChange => [name, origins.get(node)!]);
  if (moves.length > 0) repo.transact("histedit.abort", (tr) => repo.bookmarks.apply(tr, moves));
}

function undoEdit(repo: Repository, state: HisteditState): void {
  const { ui, changelog } = repo;
  const succession = traceSuccession(state.replacements);
  ui.debug(`restore wc to old parent ${shortNode(state.originalHead)}\n`);
  restoreDisplaced(repo, state);
  if (!repo.hasNode(state.originalHead) && state.backup) restoreBundle(repo, state.backup);
  if (state.rules.length === 0) returnBookmarks(repo, state, succession);

  // A fold with nothing in it names its parent as the successor, and that may be an original.
  const isOriginal = (node: Node): boolean =>
    new AncestorSet(changelog, [changelog.rev(state.originalHead)]).has(changelog.rev(node));
  const made = (nodes: readonly Node[]): Node[] =>
    nodes.filter((node) => repo.hasNode(node) && !isOriginal(node));
  const doomed = made([...succession.temporary, ...succession.lasting]);
  const insideEdit = workingCopy(repo).parents().some((parent) =>
    parent.node === state.parent || doomed.some((node) => repo.changeset(node).isAncestorOf(parent))
  );
  if (insideEdit || state.midStep) {
    updateTo(repo, changelog.rev(state.originalHead), { clean: true, stats: "changes" });
  }
  const backup = ui.config.bool("rewrite", "backup-bundle", true);
  for (const nodes of [succession.lasting, succession.temporary]) {
    const roots = rootsOf(changelog, made(nodes).map((node) => changelog.rev(node)));
    strip(repo, roots.map((rev) => changelog.node(rev)), { backup });
  }
}

/** The state goes even if this fails, or nothing could end the edit. The caller holds both locks. */
export function abortHistedit(repo: Repository): void {
  if (!repo.hg.exists(HISTEDIT_STATE_FILE)) throw notInProgress(repo, "histedit");
  refuseAbandonedJournal(repo.store);
  try {
    undoEdit(repo, requireHisteditState(repo));
  } catch (error) {
    repo.ui.warn(
      "warning: encountered an exception during histedit --abort; " +
        "the repository may not have been completely cleaned up\n",
    );
    throw error;
  } finally {
    clearHisteditState(repo);
  }
}
