import type { ByteString } from "../../formats/bytes.ts";
import { shortNode } from "../../formats/node.ts";
import { splitOnce, trim } from "../../formats/strings.ts";
import type { Snapshot } from "../../repository/snapshot.ts";
import { firstLine } from "../../text/template/lines.ts";

/** One line about a changeset; `render` runs the template that the configuration may have for it. */
export function summarize(
  changeset: Snapshot,
  render: (template: ByteString) => ByteString,
  command?: string,
  fallback?: ByteString,
): ByteString {
  const { repo, rev, node, description } = changeset;
  const { config, encoding } = repo.ui;
  const template = (command && config.get("command-templates", `oneline-summary.${command}`)) ||
    config.get("command-templates", "oneline-summary") || fallback;
  if (template) return splitOnce(render(template), "\n")[0];
  const names = [...repo.bookmarks.namesAt(node), ...repo.tags.namesAt(node)];
  return [`${rev}:${shortNode(node)}`, ...names, `"${firstLine(trim(description))}"`]
    .map((part) => encoding.toLocal(part)).join(" ");
}
