import type { ByteString } from "../../formats/bytes.ts";
import {
  type Capabilities as PartCapabilities,
  decodeCapabilities,
} from "../../formats/bundle2/capabilities.ts";
import type { Node } from "../../formats/node.ts";
import type { Chunks, StreamReader } from "../../formats/stream_reader.ts";
import { percentDecode } from "../../formats/strings.ts";
import type { ExpectedHeads } from "../../formats/wire/expected_heads.ts";
import type { BundleRequest } from "../../formats/wire/getbundle.ts";
import type { Arguments, BranchMap, Capabilities } from "../../formats/wire/values.ts";
import type { Repository } from "../../repository/repository.ts";
import type { Ui } from "../../system/ui.ts";
import type { KeyUpdate } from "../pushkey.ts";

/** A run of changesets without merges: its two ends, then the parents of the older one. */
export type Segment = readonly [head: Node, root: Node, p1: Node, p2: Node];

/** Another repository, wherever it is. Names are in their stored form, UTF-8. */
export interface Peer extends Disposable {
  readonly url: ByteString;
  /** The repository without its secret changesets, if it is on this machine. */
  readonly repo?: Repository;
  readonly capabilities: Capabilities;
  readonly canPush: boolean;
  /** Whether a request has to stay small, as when its arguments travel in HTTP headers. */
  readonly limitsArguments: boolean;

  /** Newest first; only the null node for an empty repository. */
  heads(): Node[];
  known(nodes: readonly Node[]): boolean[];
  /** Both answers in one round trip. */
  headsAndKnown(nodes: readonly Node[]): { heads: Node[]; known: boolean[] };
  /** The key is as the user typed it, in the local encoding. */
  lookup(key: ByteString): Node;
  /** One round trip, so that a bookmark cannot move between being listed and being looked up. */
  bookmarksAndLookups(
    keys: readonly ByteString[],
  ): { bookmarks: Map<ByteString, Node>; nodes: () => Node[] };
  branchMap(): BranchMap;
  listKeys(namespace: ByteString): Map<ByteString, ByteString>;
  pushKey(update: KeyUpdate): boolean;
  segments(heads: readonly Node[]): Segment[];
  /** For each pair, the first-parent ancestors of `top` at distances 1, 2, 4… above `bottom`. */
  between(pairs: readonly (readonly [top: Node, bottom: Node])[]): Node[][];
  cloneBundles(): ByteString;
  /** The answer of the `debugwireargs` command. */
  echo(args: Arguments): ByteString;

  /** A bundle2 if the request asks for one, else a version 01 changegroup without a header. */
  getBundle(request: BundleRequest, source: ByteString): StreamReader;
  /** The descendants of `roots`, as far as `heads` if those are given; for old servers. */
  changegroup(
    roots: readonly Node[],
    heads: readonly Node[] | undefined,
    source: ByteString,
  ): StreamReader;
  streamOut(): StreamReader;
  /** Returns 0 on failure, else 1 plus the heads added, or -1 minus the heads removed. */
  pushChangegroup(changegroup: Chunks, heads: ExpectedHeads, url: ByteString): number;
  /** Returns the reply, which is a bundle2 too. */
  pushBundle2(bundle: Chunks): StreamReader;

  close(): void;
}

/** The bundle2 parts that the peer reads; empty if it has no bundle2. */
export function partCapabilities(peer: Peer): PartCapabilities {
  return decodeCapabilities(percentDecode(peer.capabilities.get("bundle2") ?? ""));
}

/** Whether `devel.legacy.exchange` asks for the old way of exchanging something. */
export function prefersLegacy(
  ui: Ui,
  what: "bundle1" | "bundle2" | "phases" | "bookmarks",
): boolean {
  return ui.config.list("devel", "legacy.exchange").includes(what);
}

export function usesBundle2(ui: Ui, peer: Peer): boolean {
  const declined = prefersLegacy(ui, "bundle1") && !prefersLegacy(ui, "bundle2");
  return !declined && peer.capabilities.has("bundle2");
}
