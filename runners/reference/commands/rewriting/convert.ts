import type { ByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import { Conversion } from "../../rewriting/convert/conversion.ts";
import { convert } from "../../rewriting/convert/convert.ts";
import { Destination } from "../../rewriting/convert/destination/destination.ts";
import { openSource } from "../../rewriting/convert/open_source.ts";
import { SORT_ORDERS, type SortOrder } from "../../rewriting/convert/order.ts";
import type { Source } from "../../rewriting/convert/source.ts";
import { baseName, normalizePath } from "../../system/paths.ts";
import type { Ui } from "../../system/ui.ts";
import { defineCommand } from "../command.ts";

function assumeDestination(ui: Ui, source: ByteString): ByteString {
  const path = `${baseName(normalizePath(source))}-hg`;
  ui.status(`assuming destination ${path}\n`);
  return path;
}

function chooseOrder(asked: readonly SortOrder[], source: Source): SortOrder {
  if (asked.length > 1) throw new Abort("more than one sort mode specified");
  const [order = source.isMercurial ? "sourcesort" : "branchsort"] = asked;
  if (source.isMercurial || order === "branchsort" || order === "datesort") return order;
  throw new Abort(`--${order} is not supported by this data source`);
}

export default defineCommand({
  summary: "turn a git or Mercurial repository into a Mercurial one",
  synopsis: "[OPTION]... SOURCE [DEST [REVMAP]]",
  description: `DEST is by default the source's name with \`\`-hg\`\` added. REVMAP, by default
\`\`.hg/shamap\`\` in DEST, records what became of each revision, so that running the command again
converts only what is new.

Each map file has one rule on a line:

:authormap: \`\`old user = new user\`\`
:branchmap: \`\`old branch new-branch\`\`
:filemap: \`\`include PATH\`\`, \`\`exclude PATH\`\`, \`\`rename FROM TO\`\` or \`\`source FILE\`\`
:splicemap: \`\`child parent\`\` or \`\`child parent,parent\`\`, as whole ids

The \`\`[convert]\`\` section takes Mercurial's \`\`git.*\`\` and \`\`hg.*\`\` settings, and
\`\`skiptags\`\`.`,
  repository: "none",
  arity: [1, 3],
  options: {
    authors: { type: "string", value: "FILE", help: "the same as --authormap", hidden: true },
    "source-type": { type: "string", short: "s", value: "TYPE", help: "git or hg" },
    "dest-type": { type: "string", short: "d", value: "TYPE", help: "only hg" },
    rev: { type: "list", short: "r", value: "REV", help: "convert only this and its ancestors" },
    authormap: { type: "string", short: "A", value: "FILE", help: "rename users" },
    filemap: { type: "string", value: "FILE", help: "choose and rename files" },
    full: { type: "flag", help: "apply the file map to unchanged files too" },
    splicemap: { type: "string", value: "FILE", help: "give revisions other parents" },
    branchmap: { type: "string", value: "FILE", help: "rename branches" },
    branchsort: { type: "flag", help: "finish one line of history before the next" },
    datesort: { type: "flag", help: "convert older commits first" },
    sourcesort: { type: "flag", help: "keep the order of a Mercurial source" },
    closesort: { type: "flag", help: "like --sourcesort, but close branches early" },
  },
  run({ ui, args: [from, to, revisions = ""], options }) {
    using destination = new Destination(
      ui,
      to || assumeDestination(ui, from),
      options["dest-type"],
    );
    let opened: Source;
    try {
      opened = openSource(ui, from, options["source-type"], options.rev);
    } catch (error) {
      destination.removeIfNew();
      throw error;
    }
    using source = opened;
    const order = chooseOrder(SORT_ORDERS.filter((name) => options[name]), source);
    const ends = source.isMercurial ? ["source", "sink"] : ["sink"];
    for (const end of ends) ui.debug(`run hg ${end} pre-conversion action\n`);
    // The revision map is read under the locks: another run may be adding to it.
    destination.lock();
    const conversion = new Conversion(ui, source, destination, {
      authors: options.authormap || options.authors,
      branches: options.branchmap,
      files: options.filemap,
      revisions,
      splices: options.splicemap,
    });
    convert(conversion, { order, full: options.full ?? false });
    for (const end of ends.reverse()) ui.debug(`run hg ${end} post-conversion action\n`);
  },
});
