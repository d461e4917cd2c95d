import { Abort } from "../../formats/errors.ts";
import type { Rev } from "../../formats/node.ts";
import { commonAncestor } from "../../repository/dag.ts";
import { lookupSymbol } from "../../repository/lookup.ts";
import type { Revlog } from "../../repository/revlog/revlog.ts";
import { defineCommand } from "../command.ts";
import { lookupInRevlog, openIndexFile } from "./revlog_choice.ts";

export default defineCommand({
  summary: "show the ancestor that a merge of two revisions would use",
  synopsis: "[INDEX] REV1 REV2",
  options: {},
  repository: "optional",
  run({ ui, repo, args }) {
    const show = (revlog: Revlog, [a, b]: Rev[]): void => {
      const rev = commonAncestor(revlog, a, b);
      ui.write(`${rev}:${revlog.node(rev)}\n`);
    };
    if (args.length === 3) {
      const revlog = openIndexFile(ui, args[0]);
      return show(revlog, args.slice(1).map((id) => lookupInRevlog(revlog, id)));
    }
    if (args.length !== 2) throw new Abort("either two or three arguments required");
    if (!repo) throw new Abort("there is no Mercurial repository here (.hg not found)");
    show(repo.changelog, args.map((symbol) => lookupSymbol(repo, symbol)));
  },
});
