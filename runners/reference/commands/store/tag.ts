import type { ByteString } from "../../formats/bytes.ts";
import { Abort, refuseInput } from "../../formats/errors.ts";
import { type Node, NULL_NODE, NULL_REV, shortNode, WORKING_REV } from "../../formats/node.ts";
import { trim } from "../../formats/strings.ts";
import { commitEditor } from "../../operations/commit/editor.ts";
import { commitTags, setLocalTags } from "../../operations/names/tags.ts";
import { selectOne } from "../../query/revset/select.ts";
import { checkNewLabel } from "../../repository/lookup.ts";
import type { Repository } from "../../repository/repository.ts";
import type { TagType } from "../../repository/tags.ts";
import { workingCopy } from "../../repository/working/working_copy.ts";
import { parseDate } from "../../text/date.ts";
import { defineCommand } from "../command.ts";
import { AUTHORSHIP_OPTIONS, MESSAGE_OPTIONS, refuseTogether } from "../options.ts";

export default defineCommand({
  summary: "give a changeset one or more tags, or remove tags",
  synopsis: "[-f] [-l] [-m TEXT] [-d DATE] [-u USER] [-r REV] NAME...",
  options: {
    force: { type: "flag", short: "f", help: "move an existing tag, or commit below a head" },
    local: { type: "flag", short: "l", help: "keep the tag out of the history" },
    rev: { type: "string", short: "r", value: "REV", help: "the changeset to tag" },
    remove: { type: "flag", help: "remove the tags" },
    edit: { type: "flag", short: "e", help: "edit the commit message" },
    message: MESSAGE_OPTIONS.message,
    ...AUTHORSHIP_OPTIONS,
  },
  arity: [1, Infinity],
  run({ ui, repo, args, options }) {
    refuseTogether(options, "remove", ["rev"]);
    const { encoding } = ui;
    const names = validNames(args).map((name) => encoding.fromLocal(name));
    repo.withWorkingLock(() =>
      repo.withLock(() => {
        for (const name of names) {
          if (options.remove) checkRemovable(repo, name, options.local ? "local" : "global");
          else if (!options.force && repo.tags.get(name) !== undefined) {
            refuseInput(`tag '${encoding.toLocal(name)}' already exists (use -f to force)`);
          }
        }
        if (!options.local) checkCanCommit(repo, options.force ?? false);
        const node = options.remove ? NULL_NODE : selectTarget(repo, options.rev);
        const date = options.date ? parseDate(options.date) : undefined;
        if (options.local) return setLocalTags(repo, names, node);
        const list = names.join(", ");
        const summary = options.remove
          ? `Removed tag ${list}`
          : `Added tag ${list} for changeset ${shortNode(node)}`;
        const form = options.remove ? "tag.remove" : "tag.add";
        commitTags(repo, names, node, {
          message: encoding.fromLocal(options.message) || summary,
          user: encoding.fromLocal(options.user) || undefined,
          date,
          editor: commitEditor(repo, { edit: options.edit, form }),
        });
      })
    );
  },
});

function validNames(args: readonly ByteString[]): ByteString[] {
  const names = args.map((name) => trim(name));
  if (new Set(names).size < names.length) refuseInput("tag names must be unique");
  for (const name of names) {
    checkNewLabel(name);
    if (name === "") refuseInput("tag names cannot consist entirely of whitespace");
  }
  return names;
}

function checkRemovable(repo: Repository, name: ByteString, expected: TagType): void {
  const type = repo.tags.type(name);
  const tag = `tag '${repo.ui.encoding.toLocal(name)}'`;
  if (type === undefined) refuseInput(`${tag} does not exist`);
  if (type === "global" && repo.tags.isRemoved(name)) refuseInput(`${tag} is already removed`);
  if (type !== expected) refuseInput(`${tag} is not a ${expected} tag`);
}

function checkCanCommit(repo: Repository, force: boolean): void {
  const [p1, p2] = repo.workingParents();
  if (p2 !== NULL_NODE) throw new Abort("uncommitted merge", { kind: "state" });
  const heads = repo.branches.heads(workingCopy(repo).dirstate.branch);
  if (force || heads.length === 0 || heads.some((rev) => repo.changelog.node(rev) === p1)) return;
  refuseInput("working directory is not at a branch head (use -f to force)");
}

function selectTarget(repo: Repository, spec: ByteString): Node {
  const rev = selectOne(repo, spec);
  if (rev === WORKING_REV) refuseInput("cannot tag working directory");
  if (rev === NULL_REV) refuseInput("cannot tag null revision");
  return repo.changelog.node(rev);
}
