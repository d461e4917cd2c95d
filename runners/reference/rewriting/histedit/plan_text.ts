/** The plan of a history edit as the user sees and edits it. */
import type { ByteString } from "../../formats/bytes.ts";
import { type Node, shortNode } from "../../formats/node.ts";
import { lowerAscii, splitLines, trimStart } from "../../formats/strings.ts";
import { renderChangeset } from "../../query/templates/render.ts";
import type { Repository } from "../../repository/repository.ts";
import { editText } from "../../system/editor.ts";
import { username } from "../../system/username.ts";
import { findVerb, LEGEND, type Rule } from "./verbs.ts";

/** The last plan that came from the editor, kept in `.hg` in case it is refused. */
export const LAST_PLAN_FILE = "histedit-last-edit.txt";

/** A line of this width still holds the verb and the whole hash. */
const LEAST_WIDTH = 22;

export function formatRule(repo: Repository, { verb, node }: Rule): ByteString {
  const { config, encoding } = repo.ui;
  const template = config.get("histedit", "summary-template") ?? "{rev} {desc|firstline}";
  const [summary = ""] = splitLines(renderChangeset(repo.changeset(node), template));
  const width = Math.max(config.int("histedit", "linelen") ?? 80, LEAST_WIDTH);
  return encoding.truncate(`${verb} ${shortNode(node)} ${summary}`, width, "...");
}

/** A summary such as `fold! Fix x` chooses its action, and follows the changeset `Fix x`. */
function applySummaryVerbs(repo: Repository, rules: readonly Rule[]): Rule[] {
  const groups: { summary: ByteString; rules: Rule[] }[] = [];
  for (const rule of rules) {
    const [summary = ""] = splitLines(repo.changeset(rule.node).description);
    const word = lowerAscii(/^([^ ]+)!(?: |$)/.exec(summary)?.[1] ?? "");
    const verb = Object.hasOwn(LEGEND, word) ? findVerb(word) : undefined;
    const about = verb && trimStart(summary.slice(word.length + 1));
    const group = groups.findLast((earlier) => earlier.summary === about);
    const chosen = { ...rule, verb: verb ?? rule.verb };
    if (group) group.rules.push(chosen);
    else groups.push({ summary, rules: [chosen] });
  }
  return groups.flatMap((group) => group.rules);
}

function legend(repo: Repository, first: Node, last: Node): ByteString {
  const lines = [
    `Edit history between ${shortNode(first)} and ${shortNode(last)}`,
    "Commits are listed from least to most recent",
    "You can reorder changesets by reordering the lines",
    "Commands:",
  ].flatMap((line) => [line, ""]);
  for (const [verb, meaning] of Object.entries(LEGEND)) {
    lines.push(` ${verb[0]}, ${verb} = ${meaning}`);
  }
  lines.push("");
  if (repo.ui.config.bool("histedit", "dropmissing")) {
    lines.push("Deleting a changeset from the list will DISCARD it from the edited history!");
  }
  return lines.map((line) => line ? `# ${line}\n` : "#\n").join("");
}

/** Lets the user edit the rules for the history from `first` to `last`. */
export function editPlan(
  repo: Repository,
  rules: readonly Rule[],
  first: Node,
  last: Node,
): ByteString {
  const { ui } = repo;
  const offered = ui.config.bool("experimental", "histedit.autoverb")
    ? applySummaryVerbs(repo, rules)
    : rules;
  const lines = offered.map((rule) => formatRule(repo, rule)).join("\n");
  const edited = editText(ui, `${lines}\n\n${legend(repo, first, last)}`, {
    action: "histedit",
    env: [["HGUSER", username(ui)]],
  });
  repo.hg.write(LAST_PLAN_FILE, edited);
  return edited;
}
