import type { ByteString } from "../../formats/bytes.ts";
import { phaseName } from "../../repository/phases.ts";
import type { Snapshot } from "../../repository/snapshot.ts";
import type { Ui } from "../../system/ui.ts";
import { templatedFormatter } from "../templates/formatters.ts";
import type { TemplateSpec } from "../templates/spec.ts";
import {
  dateField,
  dictField,
  type Field,
  listField,
  storedField,
  storedListField,
} from "../templates/values.ts";
import { bookmarksOf, changedFiles, manifestOf, phaseOf } from "./facts.ts";
import type { Patches } from "./patches.ts";
import type { ChangesetDetails, ChangesetView, Write } from "./view.ts";

/** Changesets as JSON or CBOR: more fields with each level of verbosity, or those named. */
export function dataView(ui: Ui, spec: TemplateSpec, patches: Patches): ChangesetView {
  const toOutput: Write = (text) => ui.write(text);
  let target = toOutput;
  const out = templatedFormatter(ui, "log", spec, { write: (text) => target(text) });

  function fieldsOf(changeset: Snapshot, { copies = [] }: ChangesetDetails): Record<string, Field> {
    const fields: Record<string, Field> = { rev: changeset.rev, node: changeset.node };
    const offer = (name: string, byDefault: boolean | undefined, compute: () => Field): void => {
      if ((byDefault && !ui.quiet) || out.wants(name)) fields[name] = compute();
    };
    const diff = (form: "patch" | "stat"): ByteString =>
      [...patches.chunks(changeset, form)].join("");
    const verbose = ui.verbose && !ui.debugging;
    offer("branch", true, () => storedField(ui, changeset.branch));
    offer("phase", true, () => phaseName(phaseOf(changeset)));
    offer("user", true, () => storedField(ui, changeset.user));
    offer("date", true, () => dateField(changeset.date));
    offer("desc", true, () => storedField(ui, changeset.description));
    offer("bookmarks", true, () => storedListField(ui, "bookmark", bookmarksOf(changeset)));
    offer(
      "tags",
      true,
      () => storedListField(ui, "tag", changeset.repo.tags.namesAt(changeset.node)),
    );
    offer("parents", true, () => listField("node", changeset.parents().map(({ node }) => node)));
    offer("manifest", ui.debugging, () => manifestOf(changeset).node);
    offer("extra", ui.debugging, () => dictField(changeset.extra));
    for (const change of ["modified", "added", "removed"] as const) {
      offer(change, ui.debugging, () => listField("file", changedFiles(changeset, change)));
    }
    offer("files", verbose, () => listField("file", changeset.files));
    offer(
      "copies",
      verbose && copies.length > 0,
      () => dictField(new Map(copies), "name", "source"),
    );
    offer("diffstat", patches.options.stat, () => diff("stat"));
    offer("diff", patches.options.patch, () => diff("patch"));
    return fields;
  }

  // An item is written only when the next one begins, which shows in a graph.
  let held: [Record<string, Field>, Snapshot] | undefined;
  const release = (write: Write): void => {
    target = write;
    if (held) out.item(held[0], "", held[1]);
  };
  return {
    show(changeset, details, write): void {
      release(write);
      held = [fieldsOf(changeset, details), changeset];
    },
    close(): void {
      release(toOutput);
      out.end();
    },
  };
}
