/** Reads the rules of a plan, and checks that they account for each changeset exactly once. */
import type { ByteString } from "../../formats/bytes.ts";
import { ParseError } from "../../formats/errors.ts";
import { type Node, shortNode } from "../../formats/node.ts";
import { splitLines, splitOnce, trim } from "../../formats/strings.ts";
import { selectOne } from "../../query/revset/select.ts";
import { findNodePrefix, UnknownRevision } from "../../repository/lookup.ts";
import { PUBLIC } from "../../repository/phases.ts";
import type { Repository } from "../../repository/repository.ts";
import { LAST_PLAN_FILE } from "./plan_text.ts";
import { findVerb, QUIET_FOLD, type Rule, type Verb } from "./verbs.ts";

interface Line {
  readonly verb: Verb;
  /** The start of a changeset's id. */
  readonly prefix: string;
}

function refuse(message: ByteString, hint?: ByteString): never {
  throw new ParseError(message, undefined, hint);
}

export function requireVerb(word: ByteString): Verb {
  return findVerb(word) ?? refuse(`unknown action "${word}"`);
}

/** An even number of hexadecimal digits is a hash, even if it could be a revision number. */
function parseLine(repo: Repository, line: ByteString): Line {
  const [word, rest = refuse(`malformed line "${line}"`)] = splitOnce(line, " ");
  const verb = requireVerb(word);
  const [name] = splitOnce(trim(rest), " ");
  if (/^(?:[0-9a-f]{2})+$/i.test(name)) return { verb, prefix: name.toLowerCase() };
  try {
    return { verb, prefix: repo.changeset(selectOne(repo, name)).node };
  } catch (error) {
    if (error instanceof UnknownRevision) refuse(`invalid changeset ${name}`);
    throw error;
  }
}

export function refusePublicFold(repo: Repository, node: Node): void {
  if (repo.changeset(node).phase === PUBLIC) {
    refuse(`cannot fold into public change ${shortNode(node)}`);
  }
}

function checkRule({ verb, node }: Rule, listed: ReadonlySet<Node>, seen: ReadonlySet<Node>): void {
  const subject = `${verb} "${shortNode(node)}" changeset`;
  if (verb === "base") {
    if (!listed.has(node)) return;
    refuse(`${subject} was an edited list candidate`, "base must only use unlisted changesets");
  }
  if (!listed.has(node)) refuse(`${subject} was not a candidate`, "only use listed changesets");
  if (seen.has(node)) refuse(`duplicated command for changeset ${shortNode(node)}`);
}

/** The rules that drop the changesets which the plan leaves out, if that is allowed. */
function dropsFor(repo: Repository, missing: readonly Node[], planIsEmpty: boolean): Rule[] {
  if (repo.ui.config.bool("histedit", "dropmissing")) {
    if (planIsEmpty) refuse("no rules provided", "use strip extension to remove commits");
  } else if (missing.length > 0) {
    const short = shortNode(missing[0]);
    const hint = `use "drop ${short}" to discard, see also: 'hg help -e histedit.config'`;
    refuse(`missing rules for changeset ${short}`, hint);
  }
  return missing.map((node) => ({ verb: "drop", node }));
}

function checkPlan(repo: Repository, lines: readonly Line[], listed: ReadonlySet<Node>): Rule[] {
  const rules: Rule[] = [];
  const seen = new Set<Node>();
  for (const { verb, prefix } of lines) {
    const previous = rules.at(-1);
    const folds = verb === "fold" || verb === "roll" || verb === QUIET_FOLD;
    if (folds && !previous) refuse(`first changeset cannot use verb "${verb}"`);
    const rev = findNodePrefix(repo, prefix) ??
      refuse(`unknown changeset ${shortNode(prefix)} listed`);
    const rule = { verb, node: repo.changeset(rev).node };
    checkRule(rule, listed, seen);
    if (folds && (previous?.verb === "pick" || previous?.verb === "base")) {
      refusePublicFold(repo, previous.node);
    }
    seen.add(rule.node);
    rules.push(rule);
  }
  return [...dropsFor(repo, [...listed.difference(seen)].sort(), rules.length === 0), ...rules];
}

/** The rules in `text`, which has to deal with the `listed` changesets. */
export function readPlan(repo: Repository, text: ByteString, listed: readonly Node[]): Rule[] {
  const lines = splitLines(text).map((line) => trim(line))
    .filter((line) => line !== "" && !line.startsWith("#"))
    .map((line) => parseLine(repo, line));
  try {
    return checkPlan(repo, lines, new Set(listed));
  } catch (error) {
    if (error instanceof ParseError && repo.hg.exists(LAST_PLAN_FILE)) {
      repo.ui.warn(`warning: histedit rules saved to: .hg/${LAST_PLAN_FILE}\n`);
    }
    throw error;
  }
}
