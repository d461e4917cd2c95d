import type { ByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import { trim } from "../../formats/strings.ts";
import { changesetRenderer } from "../../query/templates/render.ts";
import type { Repository } from "../../repository/repository.ts";
import type { CommitDraft, CommitEditor } from "../../repository/working/commit.ts";
import { PendingCommit } from "../../repository/working/pending_commit.ts";
import type { Status } from "../../repository/working/status_lists.ts";
import { workingCopy } from "../../repository/working/working_copy.ts";
import { editText } from "../../system/editor.ts";
import { unquoteTemplate } from "../../text/template/parse.ts";

export interface EditorOptions {
  /** Opens the editor even if there is a message. */
  readonly edit?: boolean;
  /** Chooses the `[committemplate]` entry, and is `$HGEDITFORM`: `commit.normal.merge`. */
  readonly form?: string;
  /** Replaces the line that says how to abort. */
  readonly extraMessage?: ByteString;
}

/** Everything from this line on is dropped, so that a template can show a diff. */
const SCISSORS = /^HG: -{24} >8 -{24}$/m;

/** A file that a merge brought counts as changed, as in `hg status`. */
function changesOf(draft: CommitDraft): Pick<Status, "added" | "modified" | "removed"> {
  if (draft instanceof PendingCommit) return draft.status;
  const isOld = (path: ByteString): boolean => draft.parents().some((parent) => parent.has(path));
  const present = draft.files.filter((path) => draft.has(path)).sort();
  return {
    added: present.filter((path) => !isOld(path)),
    modified: present.filter(isOld),
    removed: draft.files.filter((path) => !draft.has(path)).sort(),
  };
}

function fileLines(draft: CommitDraft): ByteString[] {
  const { added, modified, removed } = changesOf(draft);
  const lines = Object.entries({ added, changed: modified, removed })
    .flatMap(([verb, paths]) => paths.map((path) => `${verb} ${path}`));
  return lines.length > 0 ? lines : ["no files changed"];
}

function standardText(draft: CommitDraft, extraMessage: ByteString): ByteString {
  const { repo } = draft;
  const { encoding } = repo.ui;
  const { active } = repo.bookmarks;
  const movesBookmark = active !== undefined &&
    repo.workingParents().some((node) => node === repo.bookmarks.get(active));
  const notes = [
    "Enter commit message.  Lines beginning with 'HG:' are removed.",
    ...extraMessage.split("\n").filter((line) => line !== ""),
    "--",
    `user: ${encoding.toLocal(draft.user)}`,
    ...draft.parents().length > 1 ? ["branch merge"] : [],
    `branch '${encoding.toLocal(draft.branch)}'`,
    ...movesBookmark ? [`bookmark '${encoding.toLocal(active)}'`] : [],
    ...fileLines(draft),
  ];
  const message = draft.description && `${encoding.toLocal(draft.description)}\n`;
  return `${message}\n\n${notes.map((note) => `HG: ${note}\n`).join("")}`;
}

/** The most specific of `changeset.a.b`, `changeset.a` and `changeset` that is configured. */
function templateText(
  draft: CommitDraft,
  form: string,
  extramsg: ByteString,
): ByteString | undefined {
  const items = draft.repo.ui.config.items("committemplate");
  const named = new Map(items.map(([name, text]) => [name, unquoteTemplate(text)]));
  for (const parts = ["changeset", ...form.split(".")]; parts.length > 0; parts.pop()) {
    const template = named.get(parts.join("."));
    if (template) return changesetRenderer(draft.repo, template, { named })(draft, { extramsg });
  }
  return undefined;
}

function editorEnvironment(draft: CommitDraft, form: string): Map<ByteString, ByteString> {
  const { repo, extra } = draft;
  const env = new Map([["HGUSER", repo.ui.encoding.toLocal(draft.user)]]);
  if (form !== "") env.set("HGEDITFORM", form);
  const origin = extra.get("intermediate-source") ?? extra.get("source") ??
    extra.get("rebase_source");
  if (origin !== undefined) env.set("HGREVISION", origin);
  workingCopy(repo).dirstate.write();
  if (repo.currentTransaction?.writePending()) env.set("HG_PENDING", repo.root);
  return env;
}

/** Lets the user write the message if there is none, or if they asked to. */
export function commitEditor(repo: Repository, options: EditorOptions = {}): CommitEditor {
  const { form = "", extraMessage = "Leave message empty to abort commit." } = options;
  const always = options.edit || options.extraMessage !== undefined;
  return (draft) => {
    if (!always && draft.description !== "") return draft.description;
    const template = templateText(draft, form, extraMessage);
    const edited = editText(repo.ui, template ?? standardText(draft, extraMessage), {
      action: "commit",
      cwd: repo.root,
      env: editorEnvironment(draft, form),
    });
    const message = edited.split(SCISSORS)[0].replace(/(?<=^|\n)HG:[^\n]*\n?/g, "");
    if (trim(message) === "") throw new Abort("empty commit message", { kind: "input" });
    if (!always && edited === template) {
      throw new Abort("commit message unchanged", { kind: "input" });
    }
    return repo.ui.encoding.fromLocal(message);
  };
}
