import type { Peer } from "../../exchange/peer/peer.ts";
import type { ByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import { WORKING_REV } from "../../formats/node.ts";
import { type Fields, type Formatter, listField, openFormatter } from "../../query/formatter.ts";
import type { Repository } from "../../repository/repository.ts";
import type { Snapshot } from "../../repository/snapshot.ts";
import { workingCopy } from "../../repository/working/working_copy.ts";
import type { Ui } from "../../system/ui.ts";
import { defineCommand, type OptionValues } from "../command.ts";
import { REMOTE_OPTIONS, TEMPLATE_OPTIONS } from "../options.ts";

const OPTIONS = {
  rev: { type: "string", short: "r", value: "REV", help: "the revision to name" },
  num: { type: "flag", short: "n", help: "show the revision number" },
  id: { type: "flag", short: "i", help: "show the node" },
  branch: { type: "flag", short: "b", help: "show the branch" },
  tags: { type: "flag", short: "t", help: "show the tags" },
  bookmarks: { type: "flag", short: "B", help: "show the bookmarks" },
  ...REMOTE_OPTIONS,
  ...TEMPLATE_OPTIONS,
} as const;

type Options = OptionValues<typeof OPTIONS>;

/** All in the local encoding. */
interface Identity {
  readonly id: string;
  readonly num?: string;
  readonly branch?: ByteString;
  readonly tags: readonly ByteString[];
  readonly bookmarks: readonly ByteString[];
}

const PARTS = ["id", "num", "branch", "tags", "bookmarks"] as const;

function describe(ui: Ui, identity: Identity, options: Options): ByteString {
  const { id, branch = "default", tags, bookmarks } = identity;
  const chosen = PARTS.filter((part) => options[part]);
  if (chosen.length > 0) return `${chosen.flatMap((part) => identity[part] ?? []).join(" ")}\n`;
  const names = ui.quiet
    ? []
    : [branch === "default" ? "" : `(${branch})`, tags.join("/"), bookmarks.join("/")];
  return `${[id, ...names].filter(Boolean).join(" ")}\n`;
}

function identifyLocal(ui: Ui, out: Formatter, snapshot: Snapshot, options: Options): void {
  const { repo } = snapshot;
  const working = snapshot.rev === WORKING_REV;
  const changesets = working ? snapshot.parents() : [repo.changeset(snapshot.rev)];
  const changed = working &&
    workingCopy(repo).isDirty({ missing: true, merge: false, branch: false });
  const dirty = changed ? "+" : "";
  const nodes = changesets.map(({ node }) => out.node(node));
  const local = (name: ByteString): ByteString => ui.encoding.toLocal(name);
  const identity = {
    id: nodes.join("+") + dirty,
    num: changesets.map(({ rev }) => rev).join("+") + dirty,
    branch: local(snapshot.branch),
    tags: changesets.flatMap((changeset) => changeset.tags()).map(local),
    bookmarks: changesets.flatMap((changeset) => changeset.bookmarks()).map(local),
  };
  const fields: Fields = {
    ...working ? { dirty, parents: listField("node", nodes) } : {},
    id: identity.id,
    node: snapshot.node,
    branch: identity.branch,
    tags: listField("tag", identity.tags, ":"),
    bookmarks: listField("bookmark", identity.bookmarks),
  };
  out.item(fields, describe(ui, identity, options), snapshot);
}

function identifyRemote(
  ui: Ui,
  out: Formatter,
  peer: Peer,
  key: ByteString,
  options: Options,
): void {
  if (options.num || options.branch || options.tags) {
    throw new Abort("can't query remote revision number, branch, or tags", { kind: "input" });
  }
  const node = peer.lookup(key);
  const wanted = options.bookmarks ||
    (out.plain ? !options.id && !ui.quiet : out.wants("bookmarks"));
  const marks = wanted && peer.listKeys("namespaces").has("bookmarks")
    ? peer.listKeys("bookmarks")
    : [];
  const bookmarks = [...marks].filter(([, at]) => at === node).map(([name]) =>
    ui.encoding.toLocal(name)
  ).sort();
  const id = out.node(node);
  out.item(
    { id, node, ...wanted ? { bookmarks: listField("bookmark", bookmarks) } : {} },
    describe(ui, { id, tags: [], bookmarks }, options),
  );
}

/** The revset code is loaded only if there is a revision to find: shell prompts call this often. */
async function snapshotOf(repo: Repository, rev: ByteString): Promise<Snapshot> {
  if (rev === "") return workingCopy(repo);
  return (await import("../../query/revset/select.ts")).selectSnapshot(repo, rev, null);
}

async function identifySource(ui: Ui, source: ByteString, options: Options): Promise<void> {
  const { onePullPath } = await import("../../exchange/paths.ts");
  const { branchRevisions } = await import("../../exchange/peer/branch_revisions.ts");
  const { openPeer } = await import("../../exchange/peer/open.ts");
  const path = onePullPath("identify", ui, source);
  using peer = openPeer(ui, path.location, options);
  const { repo } = peer;
  const { checkout } = branchRevisions(repo ?? ui, peer, path.branch);
  const out = await openFormatter(ui, "identify", options.template, { repo });
  if (repo === undefined) identifyRemote(ui, out, peer, options.rev || checkout || "tip", options);
  else identifyLocal(ui, out, await snapshotOf(repo, options.rev), options);
  out.end();
}

export default defineCommand({
  summary: "name the working copy or a revision",
  synopsis: "[-nibtB] [-r REV] [SOURCE]",
  description: "Shows the node, with ``+`` if there are uncommitted changes, then any branch, " +
    "tags and bookmarks. With SOURCE, asks that repository.",
  options: OPTIONS,
  arity: [0, 1],
  repository: "optional",
  async run({ ui, repo, args: [source], options }) {
    if (source) return await identifySource(ui, source, options);
    if (repo === undefined) {
      throw new Abort("there is no Mercurial repository here (.hg not found)", { kind: "input" });
    }
    const out = await openFormatter(ui, "identify", options.template, { repo });
    identifyLocal(ui, out, await snapshotOf(repo, options.rev), options);
    out.end();
  },
});
