import type { ByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import { WORKING_REV } from "../../formats/node.ts";
import {
  deleteBookmarks,
  renameBookmark,
  requireBookmark,
  setBookmarks,
} from "../../operations/names/bookmarks.ts";
import { openFormatter, storedField } from "../../query/formatter.ts";
import { selectOne } from "../../query/revset/select.ts";
import type { Repository } from "../../repository/repository.ts";
import { ACTIVE_BOOKMARK_LABELS } from "../../text/color.ts";
import { defineCommand } from "../command.ts";
import { atMostOne, refuseTogether, TEMPLATE_OPTIONS } from "../options.ts";

const NAME_WIDTH = 25;

export default defineCommand({
  summary: "set, move, rename, delete or list bookmarks",
  synopsis: "[OPTIONS]... [NAME]...",
  options: {
    force: { type: "flag", short: "f", help: "move a bookmark anywhere" },
    rev: { type: "string", short: "r", value: "REV", help: "the changeset to mark" },
    delete: { type: "flag", short: "d", help: "delete the named bookmarks" },
    rename: { type: "string", short: "m", value: "OLD", help: "give this bookmark the new name" },
    inactive: { type: "flag", short: "i", help: "leave the bookmark inactive" },
    list: { type: "flag", short: "l", help: "show the named bookmarks, or all" },
    ...TEMPLATE_OPTIONS,
  },
  run({ ui, repo, args, options }) {
    const action = atMostOne(options, "delete", "rename", "list");
    if (action) refuseTogether(options, action, ["rev"]);
    refuseTogether(options, "inactive", ["delete", "list"]);
    const names = args.map((name) => ui.encoding.fromLocal(name));
    const expand = (name: ByteString) => repo.bookmarks.expandName(name);
    const refuse = (message: string) => new Abort(message, { kind: "input" });
    if (action === "list" || !(action || names.length > 0 || options.rev || options.inactive)) {
      return list(repo, names.map(expand), options.template);
    }
    if (names.length === 0 && (action === "delete" || options.rev)) {
      throw refuse("bookmark name required");
    }
    repo.withWorkingLock(() =>
      repo.transact("bookmark", (tr) => {
        if (action === "delete") return deleteBookmarks(repo, tr, names.map(expand));
        if (action === "rename") {
          if (names.length === 0) throw refuse("new bookmark name required");
          if (names.length > 1) throw refuse("only one new bookmark name allowed");
          const from = expand(ui.encoding.fromLocal(options.rename));
          return renameBookmark(repo, tr, from, names[0], options);
        }
        if (names.length === 0) return deactivate(repo);
        const rev = options.rev ? selectOne(repo, options.rev) : WORKING_REV;
        const target = rev === WORKING_REV ? undefined : repo.changelog.node(rev);
        setBookmarks(repo, tr, names, target, options);
      })
    );
  },
});

function deactivate({ bookmarks, ui }: Repository): void {
  if (bookmarks.size === 0) ui.status("no bookmarks set\n");
  else if (bookmarks.active === undefined) ui.status("no active bookmark\n");
  else bookmarks.deactivate();
}

async function list(repo: Repository, names: ByteString[], template: ByteString): Promise<void> {
  const { ui, bookmarks } = repo;
  for (const name of names) requireBookmark(repo, name);
  const shown = bookmarks.entries().filter(([name]) => names.length === 0 || names.includes(name));
  const out = await openFormatter(ui, "bookmarks", template, { repo });
  if (shown.length === 0 && out.plain) ui.status("no bookmarks set\n");
  for (const [name, node] of shown) {
    const changeset = repo.changeset(node);
    const { rev } = changeset;
    const active = name === bookmarks.active;
    const local = ui.encoding.toLocal(name);
    const gap = " ".repeat(Math.max(NAME_WIDTH - ui.encoding.width(local), 0));
    const columns = ui.quiet
      ? [local]
      : [active ? " * " : "   ", local, `${gap} ${rev}:${out.node(node)}`];
    const line = columns.map((text) => ui.label(text, active ? ACTIVE_BOOKMARK_LABELS : "")).join(
      "",
    );
    out.item({ bookmark: storedField(ui, name), rev, node, active }, `${line}\n`, changeset);
  }
  out.end();
}
