import { applyBundle } from "../../exchange/bundle/apply.ts";
import { openBundleFile } from "../../exchange/bundle/files.ts";
import { openBundleRepository } from "../../exchange/bundle/overlay.ts";
import type { ByteString } from "../../formats/bytes.ts";
import { shortNode } from "../../formats/node.ts";
import { parseLimit } from "../../query/display/log_options.ts";
import { showChangesets } from "../../query/display/printer.ts";
import { findSymbol } from "../../repository/lookup.ts";
import type { Repository } from "../../repository/repository.ts";
import { UnknownNode } from "../../repository/revlog/errors.ts";
import { stat } from "../../system/files.ts";
import { relativePath } from "../../system/paths.ts";
import { currentDate, formatDate } from "../../text/date.ts";
import { defineCommand } from "../command.ts";
import { LOG_OPTIONS } from "../options.ts";

interface Backup {
  /** Relative to the working directory. */
  readonly path: ByteString;
  readonly time: number;
}

function newestFirst({ hg, ui }: Repository): Backup[] {
  return hg.list("strip-backup").flatMap(({ name }) => {
    const path = hg.join(`strip-backup/${name}`);
    const status = name.endsWith(".hg") ? stat(path) : undefined;
    return status?.kind === "file"
      ? [{ path: relativePath(ui.cwd, path), time: status.mtime }]
      : [];
  }).sort((a, b) => b.time - a.time);
}

/** Each backup that can be applied and would add something, laid over the repository. */
function* usable(repo: Repository, backups: readonly Backup[]): Generator<[Backup, Repository]> {
  for (const backup of backups) {
    try {
      const overlay = openBundleRepository(repo, repo.ui, backup.path);
      if (overlay.length > repo.length) yield [backup, overlay];
    } catch (error) {
      if (!(error instanceof UnknownNode)) throw error;
      repo.ui.warn(`\nwarning: unable to open bundle ${backup.path}`);
      repo.ui.warn(`\n(missing parent rev ${shortNode(error.node)})\n`);
    }
  }
}

function recover(repo: Repository, symbol: ByteString): void {
  const { ui } = repo;
  if (findSymbol(repo, symbol) !== undefined) {
    return ui.warn(`${symbol} already exists in the repo\n`);
  }
  for (const [{ path }, overlay] of usable(repo, newestFirst(repo))) {
    if (findSymbol(overlay, symbol) === undefined) continue;
    ui.status(`Unbundling ${symbol}\n`);
    using bundle = openBundleFile(ui, path);
    repo.transact("unbundle", (tr) => {
      applyBundle(repo, bundle, {
        transaction: () => tr,
        source: "unbundle",
        url: `bundle:${path}`,
      });
    });
    return;
  }
  ui.warn(`no backup holds ${symbol}\n`);
}

const { limit, "no-merges": noMerges } = LOG_OPTIONS;

export default defineCommand({
  summary: "list the changesets in strip's backups, or bring one back",
  synopsis: "[--recover HASH]",
  options: {
    recover: { type: "string", value: "HASH", help: "apply the backup that holds this changeset" },
    limit,
    "no-merges": noMerges,
  },
  run({ ui, repo, options }) {
    if (options.recover) return recover(repo, options.recover);
    const most = parseLimit(options.limit);
    const backups = newestFirst(repo);
    if (backups.length === 0) return ui.status("no backup changesets found\n");
    ui.status("Recover changesets using: hg debugbackupbundle --recover <changeset hash>\n\n");
    ui.status("Available backup changesets:");
    for (const [{ path, time }, overlay] of usable(repo, backups)) {
      const date = formatDate({ ...currentDate(), time: Math.floor(time) }, "%a %H:%M, %Y-%m-%d");
      ui.status(`\n${date.padEnd(50)}\n`);
      ui.note(`bundle:      ${path}\n`);
      const revs = [...overlay.revs()].slice(repo.length)
        .filter((rev) => !options["no-merges"] || overlay.changelog.parentRevs(rev).length < 2);
      const template = ui.verbose ? undefined : "{node|short} {desc|firstline}\n";
      showChangesets(overlay, revs.slice(0, most), { template });
    }
  },
});
