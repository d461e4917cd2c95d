import type { ByteString } from "../../formats/bytes.ts";
import type { Rev } from "../../formats/node.ts";
import type { Repository } from "../../repository/repository.ts";
import type { Snapshot } from "../../repository/snapshot.ts";
import { Layout } from "../templates/layout.ts";
import { changesetSpec, type TemplateSpec } from "../templates/spec.ts";
import { dataView } from "./data_view.ts";
import { copiesOf, snapshotAt } from "./facts.ts";
import { Patches, type PatchOptions } from "./patches.ts";
import { plainView } from "./plain_view.ts";
import { templateView } from "./template_view.ts";
import type { ChangesetDetails, ChangesetView } from "./view.ts";

export interface PrinterOptions extends PatchOptions {
  readonly template?: ByteString;
  readonly style?: ByteString;
  /** Makes `showChangesets` and `showGraph` look for copied files. */
  readonly copies?: boolean;
}

export interface ChangesetPrinter {
  show(changeset: Snapshot, details?: ChangesetDetails): void;
  /** Returns the text instead of writing it, except for a style's header. */
  capture(changeset: Snapshot, details?: ChangesetDetails): ByteString;
  close(): void;
}

/** Shows changesets as `log` does, following the options, the verbosity and the configuration. */
export function changesetPrinter(repo: Repository, options: PrinterOptions = {}): ChangesetPrinter {
  const { ui } = repo;
  const view = viewFor(repo, changesetSpec(ui, options.template, options.style), options);
  return {
    show: (changeset, details = {}) => view.show(changeset, details, (text) => ui.write(text)),
    capture(changeset, details = {}): ByteString {
      let captured = "";
      view.show(changeset, details, (text) => captured += text);
      return captured;
    },
    close: () => view.close(),
  };
}

function viewFor(
  repo: Repository,
  spec: TemplateSpec | undefined,
  options: PatchOptions,
): ChangesetView {
  const { ui } = repo;
  if (!spec) return plainView(ui, new Patches(repo, options));
  if (spec.kind === "format" && (spec.name === "json" || spec.name === "cbor")) {
    return dataView(ui, spec, new Patches(repo, options, true));
  }
  return templateView(ui, new Layout(ui, "changeset", spec, repo), new Patches(repo, options));
}

export function showChangesets(
  repo: Repository,
  revs: Iterable<Rev>,
  options: PrinterOptions = {},
): void {
  const printer = changesetPrinter(repo, options);
  for (const rev of revs) {
    const changeset = snapshotAt(repo, rev);
    printer.show(changeset, { copies: options.copies ? copiesOf(changeset) : undefined });
  }
  printer.close();
}
