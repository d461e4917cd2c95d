import type { ByteString } from "../../formats/bytes.ts";
import { escapeBytes, trim } from "../../formats/strings.ts";
import { phaseName } from "../../repository/phases.ts";
import type { Snapshot } from "../../repository/snapshot.ts";
import type { Ui } from "../../system/ui.ts";
import { formatDate } from "../../text/date.ts";
import { firstLine } from "../../text/template/lines.ts";
import type { FileCopy } from "../templates/values.ts";
import {
  changedFiles,
  changesetLabels,
  formatId,
  manifestOf,
  notableParents,
  phaseOf,
} from "./facts.ts";
import type { Patches } from "./patches.ts";
import type { ChangesetView } from "./view.ts";

/** Labelled lines: what log shows without a template. */
export function plainView(ui: Ui, patches: Patches): ChangesetView {
  return {
    show(changeset, { copies, graphWidth }, write): void {
      if (ui.quiet) return write(ui.label(`${formatId(ui, changeset)}\n`, "log.node"));
      write(
        `${identity(ui, changeset)}${changes(ui, changeset, copies)}${message(ui, changeset)}\n`,
      );
      patches.show(changeset, graphWidth, write);
    },
    close(): void {},
  };
}

function line(ui: Ui, name: string, text: ByteString, labels = `log.${name}`): ByteString {
  return ui.label(`${`${name}:`.padEnd(13)}${text}\n`, labels);
}

function identity(ui: Ui, changeset: Snapshot): ByteString {
  const { repo, node, branch } = changeset;
  const named = (name: string, stored: ByteString): ByteString =>
    line(ui, name, ui.encoding.toLocal(stored));
  const identifying = (name: string, snapshot: Snapshot): ByteString =>
    line(
      ui,
      name,
      formatId(ui, snapshot),
      ui.painter ? changesetLabels(snapshot, `log.${name}`) : "",
    );
  let text = identifying("changeset", changeset);
  if (branch !== "default") text += named("branch", branch);
  for (const name of repo.bookmarks.namesAt(node)) text += named("bookmark", name);
  for (const name of repo.tags.namesAt(node)) text += named("tag", name);
  if (ui.debugging) text += line(ui, "phase", phaseName(phaseOf(changeset)));
  for (const parent of notableParents(changeset)) text += identifying("parent", parent);
  if (ui.debugging) {
    text += line(ui, "manifest", formatId(ui, manifestOf(changeset)), "ui.debug log.manifest");
  }
  return text + named("user", changeset.user) + line(ui, "date", formatDate(changeset.date));
}

function changes(ui: Ui, changeset: Snapshot, copies: readonly FileCopy[] = []): ByteString {
  if (!ui.verbose) return "";
  const listLine = (name: string, items: readonly ByteString[], labels: string): ByteString =>
    items.length > 0 ? line(ui, name, items.join(" "), labels) : "";
  const pairs = copies.map(([path, source]) => `${path} (${source})`);
  const copied = listLine("copies", pairs, "ui.note log.copies");
  if (!ui.debugging) return listLine("files", changeset.files, "ui.note log.files") + copied;
  const { extra } = changeset;
  return [
    listLine("files", changedFiles(changeset, "modified"), "ui.debug log.files"),
    listLine("files+", changedFiles(changeset, "added"), "ui.debug log.files"),
    listLine("files-", changedFiles(changeset, "removed"), "ui.debug log.files"),
    copied,
    ...[...extra.keys()].sort().map((key) =>
      line(ui, "extra", `${key}=${escapeBytes(extra.get(key)!)}`, "ui.debug log.extra")
    ),
  ].join("");
}

function message(ui: Ui, changeset: Snapshot): ByteString {
  const description = trim(ui.encoding.toLocal(changeset.description));
  if (!description) return "";
  if (!ui.verbose) return line(ui, "summary", firstLine(description));
  const labels = "ui.note log.description";
  return `${ui.label("description:\n", labels)}${ui.label(description, labels)}\n\n`;
}
