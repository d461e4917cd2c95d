import { type ByteString, toBytes, toByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import { type Node, NULL_NODE } from "../../formats/node.ts";
import type { Repository } from "../../repository/repository.ts";
import { commit, type CommitOptions } from "../../repository/working/commit.ts";
import { workingCopy } from "../../repository/working/working_copy.ts";
import { exactMatcher } from "../../text/patterns/matcher.ts";

const TAG_FILE = ".hgtags";

/** Records tags (UTF-8) in `.hg/localtags`. The null node removes them. */
export function setLocalTags(repo: Repository, names: readonly ByteString[], node: Node): void {
  withTagHooks(repo, names, node, true, () => {
    const lines = repo.ui.encoding.toLocal(tagLines(repo, names, node));
    repo.hg.write("localtags", appended(repo.hg.readText("localtags") ?? "", lines));
    repo.tags.invalidate();
  });
}

/** Records tags (UTF-8) in `.hgtags` and commits that file alone. The null node removes them. */
export function commitTags(
  repo: Repository,
  names: readonly ByteString[],
  node: Node,
  options: CommitOptions,
): void {
  const working = workingCopy(repo);
  const matcher = exactMatcher([TAG_FILE]);
  const status = working.status({ matcher, unknown: true, ignored: true });
  if (Object.values(status).some((paths) => paths.length > 0)) {
    throw new Abort("working copy of .hgtags is changed", {
      hint: "please commit .hgtags manually",
    });
  }
  withTagHooks(repo, names, node, false, () => {
    const { disk, dirstate } = working;
    const exists = disk.exists(TAG_FILE);
    const flag = exists ? disk.flags(TAG_FILE) : "";
    if (flag === "l") throw new Abort(`${TAG_FILE} is a symbolic link`);
    const old = exists ? toByteString(disk.read(TAG_FILE)) : "";
    disk.write(TAG_FILE, toBytes(appended(old, tagLines(repo, names, node))), flag);
    if (!dirstate.isTracked(TAG_FILE)) dirstate.track(TAG_FILE);
    commit(repo, { ...options, matcher });
  });
}

function withTagHooks(
  repo: Repository,
  names: readonly ByteString[],
  node: Node,
  isLocal: boolean,
  write: () => void,
): void {
  const { ui } = repo;
  const args = (name: ByteString) => ({
    node,
    tag: ui.encoding.toLocal(name),
    local: isLocal ? "1" : "0",
  });
  for (const name of names) {
    repo.hook("pretag", args(name), { throwOnFailure: true });
    if (!repo.branches.has(name)) continue;
    ui.warn(`warning: tag ${ui.encoding.toLocal(name)} conflicts with existing branch name\n`);
  }
  write();
  for (const name of names) repo.hook("tag", args(name));
}

/** A tag that moves gets its old node repeated first, so that it outranks that on other heads. */
function tagLines(repo: Repository, names: readonly ByteString[], node: Node): ByteString {
  return names.flatMap((name) => {
    const old = repo.tags.type(name) ? [repo.tags.get(name) ?? NULL_NODE] : [];
    return [...old, node].map((each) => `${each} ${name}\n`);
  }).join("");
}

function appended(text: ByteString, lines: ByteString): ByteString {
  return text === "" || text.endsWith("\n") ? text + lines : `${text}\n${lines}`;
}
