/** Brings a peer's bookmarks into the repository after a pull. */
import { type ByteString, compareBytes } from "../../formats/bytes.ts";
import { type Node, shortNode } from "../../formats/node.ts";
import { localPathOf } from "../../formats/url.ts";
import type { Repository } from "../../repository/repository.ts";
import type { Transaction } from "../../repository/transaction.ts";
import { configuredPaths } from "../../system/remote_paths.ts";
import { isKnown } from "../graph.ts";
import {
  type BookmarkDifference,
  type Bookmarks,
  compareBookmarks,
  localBookmarks,
} from "./compare.ts";

const MAX_DIVERGENT_SUFFIX = 99;

export interface ImportOptions {
  /** Where the bookmarks come from; its alias names those that have diverged. */
  readonly url: ByteString;
  /** The bookmarks that the user asked for, which are taken even if they moved backwards. */
  readonly requested: readonly ByteString[];
  /** The path's `bookmarks.mode`. */
  readonly mode?: ByteString;
  /** Whether to report moves only under `--debug`, as a clone does. */
  readonly quiet?: boolean;
}

interface Move {
  readonly name: ByteString;
  readonly node: Node | null;
  readonly message: ByteString;
  readonly channel: "status" | "warn" | "debug";
}

function say({ ui }: Repository, channel: Move["channel"], message: ByteString): void {
  ui[channel](`${ui.encoding.toLocal(message)}\n`);
}

function divergentName(
  repo: Repository,
  name: ByteString,
  node: Node,
  url: ByteString,
): ByteString | undefined {
  const stem = name === "@" ? "" : name;
  for (const [alias, paths] of configuredPaths(repo.ui)) {
    if (paths.some(({ raw }) => localPathOf(raw) === localPathOf(url))) return `${stem}@${alias}`;
  }
  for (let suffix = 1; suffix <= MAX_DIVERGENT_SUFFIX; suffix++) {
    if ((repo.bookmarks.get(`${stem}@${suffix}`) ?? node) === node) return `${stem}@${suffix}`;
  }
  return undefined;
}

function mirror(
  repo: Repository,
  { name, sender, relation }: BookmarkDifference,
): Move | undefined {
  if (relation === "same" || (sender !== undefined && !isKnown(repo, sender))) return undefined;
  const message = `${sender === undefined ? "removing" : "updating"} bookmark ${name}`;
  return { name, node: sender ?? null, message, channel: "debug" };
}

function merge(
  repo: Repository,
  { name, sender, relation }: BookmarkDifference,
  options: ImportOptions,
): Move | undefined {
  const requested = options.requested.includes(name);
  const move = (verb: string): Move => (
    { name, node: sender ?? null, message: `${verb} bookmark ${name}`, channel: "status" }
  );
  if (relation === "same") return undefined;
  if (sender !== undefined && !isKnown(repo, sender)) {
    if (requested) {
      say(repo, "warn", `remote bookmark ${name} points to locally missing ${shortNode(sender)}`);
    }
    return undefined;
  }
  if (relation === "added") return move("adding remote");
  if (relation === "advanced") return move("updating");
  if (requested) return move("importing");
  if (relation !== "diverged" || sender === undefined) return undefined;
  const stored = divergentName(repo, name, sender, options.url);
  if (stored === undefined) {
    say(repo, "warn", `warning: failed to assign numbered name to divergent bookmark ${name}`);
    return undefined;
  }
  const message = `divergent bookmark ${name} stored as ${stored}`;
  return { name: stored, node: sender, message, channel: "warn" };
}

export function importBookmarks(
  repo: Repository,
  remote: Bookmarks,
  transaction: () => Transaction,
  options: ImportOptions,
): void {
  if (options.mode === "ignore") return;
  repo.ui.debug("checking for updated bookmarks\n");
  const decide = options.mode === "mirror" ? mirror : merge;
  const moves = compareBookmarks(repo, remote, localBookmarks(repo))
    .flatMap((difference) => decide(repo, difference, options) ?? [])
    .sort((a, b) => compareBytes(a.name, b.name));
  if (moves.length === 0) return;
  const tr = transaction();
  for (const { message, channel } of moves) say(repo, options.quiet ? "debug" : channel, message);
  repo.bookmarks.apply(tr, moves.map(({ name, node }) => [name, node]));
}
