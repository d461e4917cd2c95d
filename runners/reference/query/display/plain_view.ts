import type { ByteString } from "../../formats/bytes.ts";
import { escapeBytes, trim } from "../../formats/strings.ts";
import { phaseName } from "../../repository/phases.ts";
import type { Snapshot } from "../../repository/snapshot.ts";
import type { Ui } from "../../system/ui.ts";
import { formatDate } from "../../text/date.ts";
import { firstLine } from "../../text/template/lines.ts";
import type { FileCopy } from "../templates/values.ts";
import { changedFiles, formatId, manifestOf, notableParents, phaseOf } from "./facts.ts";
import type { Patches } from "./patches.ts";
import type { ChangesetView } from "./view.ts";

/** Labelled lines: what log shows without a template. */
export function plainView(ui: Ui, patches: Patches): ChangesetView {
  return {
    show(changeset, { copies, graphWidth }, write): void {
      if (ui.quiet) return write(`${formatId(ui, changeset)}\n`);
      write(
        `${identity(ui, changeset)}${changes(ui, changeset, copies)}${message(ui, changeset)}\n`,
      );
      patches.show(changeset, graphWidth, write);
    },
    close(): void {},
  };
}

function line(label: string, text: ByteString): ByteString {
  return `${`${label}:`.padEnd(13)}${text}\n`;
}

function listLine(label: string, items: readonly ByteString[]): ByteString {
  return items.length > 0 ? line(label, items.join(" ")) : "";
}

function identity(ui: Ui, changeset: Snapshot): ByteString {
  const { repo, node, branch } = changeset;
  const local = (stored: ByteString): ByteString => ui.encoding.toLocal(stored);
  let text = line("changeset", formatId(ui, changeset));
  if (branch !== "default") text += line("branch", local(branch));
  for (const name of repo.bookmarks.namesAt(node)) text += line("bookmark", local(name));
  for (const name of repo.tags.namesAt(node)) text += line("tag", local(name));
  if (ui.debugging) text += line("phase", phaseName(phaseOf(changeset)));
  for (const parent of notableParents(changeset)) text += line("parent", formatId(ui, parent));
  if (ui.debugging) text += line("manifest", formatId(ui, manifestOf(changeset)));
  return text + line("user", local(changeset.user)) + line("date", formatDate(changeset.date));
}

function changes(ui: Ui, changeset: Snapshot, copies: readonly FileCopy[] = []): ByteString {
  if (!ui.verbose) return "";
  const copied = listLine("copies", copies.map(([path, source]) => `${path} (${source})`));
  if (!ui.debugging) return listLine("files", changeset.files) + copied;
  const { extra } = changeset;
  return [
    listLine("files", changedFiles(changeset, "modified")),
    listLine("files+", changedFiles(changeset, "added")),
    listLine("files-", changedFiles(changeset, "removed")),
    copied,
    ...[...extra.keys()].sort().map((key) =>
      line("extra", `${key}=${escapeBytes(extra.get(key)!)}`)
    ),
  ].join("");
}

function message(ui: Ui, changeset: Snapshot): ByteString {
  const description = trim(ui.encoding.toLocal(changeset.description));
  if (!description) return "";
  return ui.verbose ? `description:\n${description}\n\n` : line("summary", firstLine(description));
}
