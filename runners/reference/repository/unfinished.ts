/** Operations that stop half way and wait for the user, and what they forbid meanwhile. */
import type { ByteString } from "../formats/bytes.ts";
import { Abort } from "../formats/errors.ts";
import { NULL_NODE } from "../formats/node.ts";
import { BISECT_STATE_FILE } from "./bisect_state.ts";
import type { Repository } from "./repository.ts";

export interface UnfinishedOperation {
  readonly name: string;
  /** The file in `.hg` that exists while it is under way. A merge has a second parent instead. */
  readonly file?: string;
  /** The extension without which it goes unnoticed. */
  readonly extension?: string;
  readonly message: ByteString;
  readonly hint: ByteString;
  /** The ways forward, for `hg status --verbose`. */
  readonly statusHint: ByteString;
  /** What it still allows: a commit, an update (which abandons it), or anything. */
  readonly allows: readonly ("commit" | "update" | "anything")[];
  readonly hasContinue?: boolean;
}

export const UPDATE_STATE_FILE = "updatestate";
export const GRAFT_STATE_FILE = "graftstate";
export const HISTEDIT_STATE_FILE = "histedit-state";

function resumable(name: string, file: string): Omit<UnfinishedOperation, "allows"> {
  return {
    name,
    file,
    message: `${name} in progress`,
    hint: `use 'hg ${name} --continue' or 'hg ${name} --abort'`,
    statusHint: `To continue:    hg ${name} --continue\nTo abort:       hg ${name} --abort`,
    hasContinue: true,
  };
}

const GRAFT = resumable("graft", GRAFT_STATE_FILE);

/** Rebase and unshelve are not ours, but Mercurial may have left one under way. */
const OPERATIONS: readonly UnfinishedOperation[] = [
  { ...resumable("histedit", HISTEDIT_STATE_FILE), extension: "histedit", allows: ["commit"] },
  { ...resumable("rebase", "rebasestate"), extension: "rebase", allows: [] },
  { ...resumable("unshelve", "shelvedstate"), message: "unshelve already in progress", allows: [] },
  {
    ...GRAFT,
    hint: "use 'hg graft --continue' or 'hg graft --stop' to stop",
    statusHint: `${GRAFT.statusHint}\nTo stop:        hg graft --stop`,
    allows: ["update"],
  },
  {
    name: "bisect",
    file: BISECT_STATE_FILE,
    message: "bisect in progress",
    hint: "use 'hg bisect --reset'",
    statusHint: "To mark the changeset good:    hg bisect --good\n" +
      "To mark the changeset bad:     hg bisect --bad\n" +
      "To abort:                      hg bisect --reset\n",
    allows: ["anything"],
  },
  {
    name: "update",
    file: UPDATE_STATE_FILE,
    message: "last update was interrupted",
    hint: "use 'hg update' to get a consistent checkout",
    statusHint: "To continue:    hg update .",
    allows: ["update"],
  },
  {
    name: "merge",
    message: "outstanding uncommitted merge",
    hint: "use 'hg commit' or 'hg merge --abort'",
    statusHint: "To continue:    hg commit\nTo abort:       hg merge --abort",
    allows: ["commit", "update"],
  },
];

export function isMerging(repo: Repository): boolean {
  return repo.workingParents()[1] !== NULL_NODE;
}

function isEnabled({ ui }: Repository, extension: string): boolean {
  return ["", "hgext.", "hgext/"].some((prefix) =>
    ui.config.get("extensions", prefix + extension)?.startsWith("!") === false
  );
}

function underWay(repo: Repository): UnfinishedOperation[] {
  return OPERATIONS.filter(({ file, extension }) =>
    file === undefined
      ? isMerging(repo)
      : repo.hg.exists(file) && (extension === undefined || isEnabled(repo, extension))
  );
}

export function isUnderWay(repo: Repository, operation: string): boolean {
  return underWay(repo).some(({ name }) => name === operation);
}

function blocking(repo: Repository): UnfinishedOperation[] {
  return underWay(repo).filter(({ allows }) => !allows.includes("anything"));
}

function refuse(operation: UnfinishedOperation | undefined): void {
  if (operation) throw new Abort(operation.message, { kind: "state", hint: operation.hint });
}

/** The operation under way; by default, of those that the user wants reported. */
export function unfinishedOperation(
  repo: Repository,
  skipped: readonly string[] = repo.ui.config.list("commands", "status.skipstates"),
): UnfinishedOperation | undefined {
  return underWay(repo).find(({ name }) => !skipped.includes(name));
}

/** Refuses to go on while an operation is under way. */
export function checkUnfinished(
  repo: Repository,
  { commit = false, skipMerge = false }: { commit?: boolean; skipMerge?: boolean } = {},
): void {
  refuse(
    blocking(repo).find(({ name, allows }) =>
      !(commit && allows.includes("commit")) && !(skipMerge && name === "merge")
    ),
  );
}

/** Forgets the operations that an update abandons, and refuses if there is another. */
export function clearUnfinished(repo: Repository): void {
  const operations = blocking(repo);
  refuse(operations.find(({ allows }) => !allows.includes("update")));
  for (const { file } of operations) if (file !== undefined) repo.hg.remove(file);
}

/** Names the command that carries on with the operation under way, if it has one. */
export function continueHint(repo: Repository): ByteString | undefined {
  const operation = underWay(repo).find(({ hasContinue }) => hasContinue);
  return operation && `continue: hg ${operation.name} --continue`;
}

/** The refusal to continue or abort an operation that is not under way. */
export function notInProgress(repo: Repository, name: string): Abort {
  return new Abort(`no ${name} in progress`, { kind: "state", hint: continueHint(repo) });
}
