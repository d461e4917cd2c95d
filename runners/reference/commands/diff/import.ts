import { type ByteString, toByteString } from "../../formats/bytes.ts";
import { refuseInput } from "../../formats/errors.ts";
import { shortNode } from "../../formats/node.ts";
import { localPathOf } from "../../formats/url.ts";
import { messageFromOptions } from "../../operations/commit/message.ts";
import { parseSimilarity } from "../../operations/files/addremove.ts";
import { Importer, type ImportOptions } from "../../operations/patch/importer.ts";
import { requireCleanWorkingCopy } from "../../operations/update/clean_check.ts";
import type { Repository } from "../../repository/repository.ts";
import { checkUnfinished } from "../../repository/unfinished.ts";
import { saveLastMessage } from "../../repository/working/commit.ts";
import { canonicalPath } from "../../repository/working/display_path.ts";
import { workingCopy } from "../../repository/working/working_copy.ts";
import { readAll } from "../../system/descriptor.ts";
import { readText } from "../../system/files.ts";
import { joinPath } from "../../system/paths.ts";
import type { Ui } from "../../system/ui.ts";
import { parseDate } from "../../text/date.ts";
import { openEnvelope } from "../../text/patch/envelope.ts";
import { splitSeries } from "../../text/patch/series.ts";
import { defineCommand, type Invocation } from "../command.ts";
import { AUTHORSHIP_OPTIONS, MESSAGE_OPTIONS, refuseTogether } from "../options.ts";
import { withNamedFile } from "./named_file.ts";

const OPTIONS = {
  strip: {
    type: "number",
    short: "p",
    value: "NUM",
    default: 1,
    help: "the leading directories to drop from each name",
  },
  base: { type: "string", short: "b", value: "PATH", help: "where the patches are", hidden: true },
  secret: { type: "flag", help: "commit in the secret phase" },
  edit: { type: "flag", short: "e", default: false, help: "edit each commit message" },
  force: { type: "flag", short: "f", help: "allow uncommitted changes", hidden: true },
  "no-commit": { type: "flag", help: "only change the working directory" },
  bypass: { type: "flag", help: "commit without touching the working directory" },
  partial: { type: "flag", help: "commit what applies, even if hunks fail" },
  exact: { type: "flag", help: "recreate the very changeset, or fail" },
  prefix: { type: "string", value: "DIR", help: "apply the patch inside this directory" },
  "import-branch": { type: "flag", help: "commit on the branch that the patch names" },
  ...MESSAGE_OPTIONS,
  ...AUTHORSHIP_OPTIONS,
  similarity: {
    type: "string",
    short: "s",
    value: "SIMILARITY",
    help: "take files this alike, from 0 to 100, for renames",
  },
} as const;

function readOptions({ ui, repo, args, options }: Invocation<typeof OPTIONS>): ImportOptions {
  refuseTogether(options, "no-commit", ["bypass", "secret"]);
  refuseTogether(options, "exact", ["edit", "prefix"]);
  if (args.length === 0) refuseInput("need at least one patch to import");
  const date = options.date ? parseDate(options.date) : undefined;
  const similarity = parseSimilarity(options.similarity || "0");
  if (similarity > 0 && options.bypass) refuseInput("cannot use --similarity with --bypass");
  const directory = options.prefix && canonicalPath(repo, options.prefix);
  return {
    mode: options.bypass ? "bypass" : options["no-commit"] ? "no-commit" : "commit",
    strip: options.strip,
    prefix: directory && `${directory}/`,
    exact: options.exact ?? false,
    importBranch: options["import-branch"] ?? false,
    partial: options.partial ?? false,
    edit: options.edit ?? false,
    secret: options.secret ?? false,
    similarity,
    message: messageFromOptions(ui, options),
    user: ui.encoding.fromLocal(options.user),
    date,
  };
}

type PatchReader = (name: ByteString) => ByteString;

function isUrl(name: ByteString): boolean {
  return /^https?:\/\//i.test(name);
}

/** The HTTP client is loaded only if one of `names` needs it. */
async function patchReader(ui: Ui, names: readonly ByteString[]): Promise<PatchReader> {
  const http = names.some(isUrl) ? await import("../../exchange/http/download.ts") : undefined;
  return (name) => {
    if (name === "-") return toByteString(readAll(ui.channels.streams.stdin));
    if (!http || !isUrl(name)) return withNamedFile(ui, localPathOf(name), readText);
    using body = http.download(ui, name);
    return toByteString(readAll(body));
  };
}

/** Imports each patch of one file. False if one of them applied only in part. */
function importFile(importer: Importer, name: ByteString, read: PatchReader): boolean {
  const { ui } = importer.repo;
  ui.status(name === "-" ? "applying patch from stdin\n" : `applying ${name}\n`);
  let found = false, complete = true;
  for (const mail of splitSeries(read(name))) {
    const envelope = openEnvelope(mail, ui.encoding, (line) => ui.debug(line));
    if (!envelope) continue;
    found = true;
    const { node, hadRejects } = importer.import(envelope);
    ui.note(node ? `created ${shortNode(node)}\n` : "applied to working directory\n");
    if (!hadRejects) continue;
    ui.warn("patch applied partially\n(fix the .rej files and run `hg commit --amend`)\n");
    complete = false;
    break;
  }
  if (!found) refuseInput(`${name === "-" ? "stdin" : name}: no diffs found`);
  return complete;
}

/** If `action` fails, the files stay as it left them, but the dirstate goes back. */
function guardingDirstate<T>(repo: Repository, action: () => T): T {
  const { dirstate } = workingCopy(repo);
  dirstate.write();
  const saved = repo.hg.read("dirstate");
  try {
    return action();
  } catch (error) {
    if (saved) repo.hg.write("dirstate", saved);
    else repo.hg.remove("dirstate");
    dirstate.invalidate();
    throw error;
  }
}

export default defineCommand({
  summary: "apply patches, and commit each of them",
  synopsis: "[OPTION]... PATCH...",
  description: "A patch is a unified, context or git diff, an export, a mail or a mailbox; " +
    "it may be a URL, and - reads standard input. If one patch fails, none of them is committed.",
  options: OPTIONS,
  async run(invocation): Promise<number> {
    const { repo, args, options } = invocation;
    const settings = readOptions(invocation);
    const names = args.map((name) => name === "-" ? name : joinPath(options.base, name));
    const read = await patchReader(repo.ui, names);
    const importAll = (): number => {
      const importer = new Importer(repo, settings);
      const complete = names.map((name) => importFile(importer, name, read));
      const { pendingMessages } = importer;
      if (pendingMessages.length > 0) saveLastMessage(repo, pendingMessages.join("\n* * *\n"));
      return complete.includes(false) ? 1 : 0;
    };
    return repo.withWorkingLock(() => {
      if (settings.mode !== "bypass") {
        checkUnfinished(repo);
        if (options.exact || !options.force) requireCleanWorkingCopy(repo);
      }
      return guardingDirstate(
        repo,
        settings.mode === "no-commit" ? importAll : () => repo.transact("import", importAll),
      );
    });
  },
});
