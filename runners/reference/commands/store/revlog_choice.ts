/** How the debug commands name a revlog, and a revision in it. */
import type { ByteString } from "../../formats/bytes.ts";
import { Abort, refuseInput } from "../../formats/errors.ts";
import type { Rev } from "../../formats/node.ts";
import type { Repository } from "../../repository/repository.ts";
import { Revlog } from "../../repository/revlog/revlog.ts";
import { revlogSettings } from "../../repository/revlog/settings.ts";
import { Store } from "../../repository/store.ts";
import { stat } from "../../system/files.ts";
import { baseName, dirName } from "../../system/paths.ts";
import type { Ui } from "../../system/ui.ts";
import type { OptionValues } from "../command.ts";

export const REVLOG_OPTIONS = {
  changelog: { type: "flag", short: "c", help: "the changelog" },
  manifest: { type: "flag", short: "m", help: "the manifest" },
  dir: { type: "string", value: "DIR", help: "the tree manifest of this directory" },
} as const;

interface Choice {
  readonly ui: Ui;
  readonly repo: Repository | undefined;
  readonly options: OptionValues<typeof REVLOG_OPTIONS>;
}

/** The changelog, the manifest or a tracked path's filelog; undefined if `file` is none. */
function findRevlog({ repo, options }: Choice, file?: ByteString): Revlog | undefined {
  const { changelog, manifest, dir } = options;
  if (!changelog && !manifest && !dir) {
    const filelog = file && !file.split("/").includes("..") ? repo?.filelog(file) : undefined;
    return filelog?.length ? filelog : undefined;
  }
  if (changelog && manifest) {
    refuseInput("cannot specify --changelog and --manifest at the same time");
  }
  if (changelog && dir) refuseInput("cannot specify --changelog and --dir at the same time");
  if (file) refuseInput("cannot specify filename with --changelog or --manifest");
  if (!repo) refuseInput("cannot specify --changelog or --manifest or --dir without a repository");
  if (!dir) return changelog ? repo.changelog : repo.manifestLog;
  if (!repo.manifestLog.isTree) {
    refuseInput("--dir can only be used on repos with treemanifest enabled");
  }
  const log = repo.manifestLog.directoryLog(dir.endsWith("/") ? dir : `${dir}/`);
  return log.length > 0 ? log : undefined;
}

export function chooseRevlog(choice: Choice, file?: ByteString): Revlog {
  return findRevlog(choice, file) ?? refuseInput("cannot give path to non-revlog");
}

/** Also takes the path of any `.i` file. */
export function chooseAnyRevlog(choice: Choice, file?: ByteString): Revlog {
  return findRevlog(choice, file) ??
    (file ? openIndexFile(choice.ui, file) : refuseInput("a revlog has to be named"));
}

export function openIndexFile(ui: Ui, file: ByteString): Revlog {
  const path = ui.resolve(file);
  if (!path.endsWith(".i") || stat(path)?.kind !== "file") {
    refuseInput(`revlog '${file}' not found`);
  }
  const store = new Store(dirName(path), "plain");
  return new Revlog(store, baseName(path).slice(0, -2), revlogSettings(ui.config, new Set()));
}

/** A revision number, counted from the end if it is negative, or the start of a node. */
export function lookupInRevlog(revlog: Revlog, id: ByteString): Rev {
  if (/^(0|-?[1-9]\d*)$/.test(id)) {
    const rev = Number(id) + (id.startsWith("-") ? revlog.length : 0);
    if (rev >= 0 && rev < revlog.length) return rev;
  }
  const nodes = revlog.matchPrefix(id);
  if (nodes.length === 1) return revlog.rev(nodes[0]);
  if (nodes.length > 1) refuseInput(`${revlog.name}@${id}: ambiguous identifier`);
  throw new Abort(`invalid revision identifier ${id}`);
}
