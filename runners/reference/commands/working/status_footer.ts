/** What `status --verbose` adds about an unfinished operation and its conflicts. */
import type { ByteString } from "../../formats/bytes.ts";
import { splitLines } from "../../formats/strings.ts";
import type { Formatter } from "../../query/formatter.ts";
import type { Repository } from "../../repository/repository.ts";
import { unfinishedOperation } from "../../repository/unfinished.ts";
import { relativePath } from "../../repository/working/display_path.ts";

function commented(text: ByteString): ByteString {
  return `${splitLines(text).map((line) => `# ${line}\n`).join("")}\n`;
}

function conflictsText(repo: Repository, unresolved: readonly ByteString[]): ByteString {
  if (unresolved.length === 0) return "No unresolved merge conflicts.";
  const list = unresolved.map((path) => `    ${relativePath(repo, path)}\n`).join("");
  return `Unresolved merge conflicts:\n\n${list}\nTo mark files as resolved:  hg resolve --mark FILE`;
}

/** `unresolved` is undefined outside a merge; `listed` are the files that have an item already. */
export function writeFooter(
  repo: Repository,
  out: Formatter,
  unresolved: readonly ByteString[] | undefined,
  listed: ReadonlySet<ByteString>,
): void {
  const operation = unfinishedOperation(repo);
  if (out.plain) {
    const paragraphs = [
      operation && `The repository is in an unfinished *${operation.name}* state.`,
      unresolved && conflictsText(repo, unresolved),
      operation?.statusHint,
    ];
    for (const text of paragraphs) {
      if (text) repo.ui.write(repo.ui.label(commented(text), "status.morestatus"));
    }
    return;
  }
  if (operation !== undefined) {
    const { name, statusHint } = operation;
    out.item({ itemtype: "morestatus", unfinished: name, unfinishedmsg: statusHint }, "");
  }
  for (const path of unresolved ?? []) {
    if (!listed.has(path)) out.item({ itemtype: "file", path, unresolved: true }, "");
  }
}
