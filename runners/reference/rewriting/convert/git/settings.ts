/** The `convert.git.*` settings. */
import type { ByteString } from "../../../formats/bytes.ts";
import { Abort } from "../../../formats/errors.ts";
import { splitOnce } from "../../../formats/strings.ts";
import type { Config } from "../../../text/config/config.ts";

/** What becomes of the committer, for whom a changeset has no field. */
export interface CommitterPolicy {
  readonly replacesAuthor: boolean;
  /** When a line with the committer is added to the description. */
  readonly mention: "never" | "different" | "always";
  readonly label: ByteString;
}

export interface GitSettings {
  /** The options of `git diff-tree` that find copies and renames. */
  readonly detection: readonly string[];
  readonly extraKeys: ReadonlySet<ByteString>;
  readonly committer: CommitterPolicy;
  readonly savesRevision: boolean;
  readonly skipsSubmodules: boolean;
  readonly remotePrefix: ByteString;
}

const DEFAULT_SIMILARITY = 50;
const DEFAULT_RENAME_LIMIT = 400;

/** Headers that are converted anyway, and extras that mean something to Mercurial. */
const RESERVED_KEYS = ["author", "branch", "close", "committer", "parent", "tree"];

const EXCLUSIVE_ACTIONS = [
  ["messagedifferent", "messagealways"],
  ["dropcommitter", "replaceauthor"],
  ["dropcommitter", "messagealways"],
] as const;

function readDetection(config: Config): string[] {
  const similarity = config.int("convert", "git.similarity") ?? DEFAULT_SIMILARITY;
  if (similarity < 0 || similarity > 100) throw new Abort("similarity must be between 0 and 100");
  if (similarity === 0) return [];
  return [
    `-C${similarity}%`,
    `-l${config.int("convert", "git.renamelimit") ?? DEFAULT_RENAME_LIMIT}`,
    ...config.bool("convert", "git.findcopiesharder") ? ["--find-copies-harder"] : [],
  ];
}

function readExtraKeys(config: Config): Set<ByteString> {
  const keys = new Set(config.list("convert", "git.extrakeys"));
  const reserved = RESERVED_KEYS.filter((key) => keys.has(key));
  if (reserved.length === 0) return keys;
  throw new Abort(`copying of extra key is forbidden: ${reserved.join(", ")}`);
}

function readCommitterPolicy(config: Config): CommitterPolicy {
  const actions = new Map(
    config.list("convert", "git.committeractions").map((action) => splitOnce(action, "=")),
  );
  const clash = EXCLUSIVE_ACTIONS.find((pair) => pair.every((action) => actions.has(action)));
  if (clash) throw new Abort(`committeractions cannot define both ${clash.join(" and ")}`);
  const wanted = actions.has("messagealways") ? "always" : "different";
  return {
    replacesAuthor: actions.has("replaceauthor"),
    mention: actions.has("dropcommitter") ? "never" : wanted,
    label: actions.get(`message${wanted}`) || "committer:",
  };
}

export function readGitSettings(config: Config): GitSettings {
  return {
    detection: readDetection(config),
    extraKeys: readExtraKeys(config),
    committer: readCommitterPolicy(config),
    savesRevision: config.bool("convert", "git.saverev", true),
    skipsSubmodules: config.bool("convert", "git.skipsubmodules"),
    remotePrefix: config.get("convert", "git.remoteprefix") ?? "remote",
  };
}
