/** What the settings ask of a transaction's new heads, just before its closing hooks. */
import type { ByteString } from "../formats/bytes.ts";
import { Abort, unsupported } from "../formats/errors.ts";
import { type Node, shortNode } from "../formats/node.ts";
import { graphHeads } from "./dag.ts";
import type { Repository } from "./repository.ts";
import type { Transaction } from "./transaction.ts";

const SINGLE_HEAD = "single-head-per-branch";

function requireSingleHeads(repo: Repository): void {
  const option = (name: string): boolean =>
    repo.ui.config.bool("experimental", `${SINGLE_HEAD}:${name}`);
  if (option("public-changes-only")) throw unsupported(`${SINGLE_HEAD}:public-changes-only`);
  for (const name of repo.branches.names()) {
    const heads = repo.branches.heads(name, { closed: option("account-closed-heads") });
    if (heads.length < 2) continue;
    const shown = heads.slice(0, repo.ui.verbose ? undefined : 4)
      .map((rev) => shortNode(repo.changelog.node(rev)));
    const more = heads.length > shown.length ? ` and ${heads.length - shown.length} others` : "";
    throw new Abort(`rejecting multiple heads on branch "${repo.ui.encoding.toLocal(name)}"`, {
      hint: `${heads.length} heads: ${shown.join(" ")}${more}`,
    });
  }
}

function describeMove(name: ByteString, from: Node | undefined, to: Node | undefined): ByteString {
  if (from === to) return "";
  if (from && to) return `-M ${from} ${name}\n+M ${to} ${name}\n`;
  return `${to ? "+A" : "-R"} ${to ?? from} ${name}\n`;
}

/** Lists the tags that moved in `.hg/changes/tags.changes`, for hooks to read. */
function reportTagMoves(repo: Repository, tr: Transaction): void {
  const oldHeads = graphHeads(repo.changelog.index, (rev) => rev < tr.firstNewRev);
  const [before, after] = [oldHeads, repo.headRevs()].map((heads) => repo.tags.committedIn(heads));
  const moves = [...new Set([...before.keys(), ...after.keys()])].sort()
    .map((name) => describeMove(name, before.get(name), after.get(name))).join("");
  if (moves === "") return;
  tr.hookArgs.set("tag_moved", "1");
  repo.hg.write("changes/tags.changes", moves);
}

export function checkNewHeads(repo: Repository, tr: Transaction): void {
  if (repo.inMemory || tr.name === "strip") return;
  const { config } = repo.ui;
  if (config.bool("experimental", "hook-track-tags")) reportTagMoves(repo, tr);
  if (config.bool("experimental", SINGLE_HEAD) && tr.name !== "repair") requireSingleHeads(repo);
}
