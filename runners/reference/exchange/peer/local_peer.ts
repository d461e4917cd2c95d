import { PushRaced } from "../../formats/bundle2/errors.ts";
import { BundleWriter } from "../../formats/bundle2/writer.ts";
import { headerless } from "../../formats/bundle_file.ts";
import type { ByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import type { Node } from "../../formats/node.ts";
import { type Chunks, regroup, StreamReader } from "../../formats/stream_reader.ts";
import { badResponse } from "../../formats/wire/errors.ts";
import { encodeExpectedHeads, type ExpectedHeads } from "../../formats/wire/expected_heads.ts";
import type { BundleRequest } from "../../formats/wire/getbundle.ts";
import type { Arguments, BranchMap, Capabilities } from "../../formats/wire/values.ts";
import type { Repository } from "../../repository/repository.ts";
import { isKnown } from "../graph.ts";
import { advertiseParts } from "../negotiation.ts";
import { type KeyUpdate, listKeys, pushKey } from "../pushkey.ts";
import { applyReceivedBundle2, readBundle2 } from "../received_bundle.ts";
import { makeDescendantsChangegroup, makeRequestedBundle } from "../server/getbundle.ts";
import {
  branchMapOf,
  echoArguments,
  lookupNode,
  marksBetween,
  segmentsBelow,
} from "../server/queries.ts";
import { receiveBundle2, receiveChangegroup } from "../server/receive_push.ts";
import type { Peer, Segment } from "./peer.ts";

const CAPABILITIES: readonly string[] = [
  "branchmap",
  "getbundle",
  "known",
  "lookup",
  "pushkey",
  "unbundle",
];

const READ_AHEAD = 256 * 1024;

/** The sender runs ahead as over a network, so its hooks and messages precede the receiver's. */
function readAhead(chunks: Chunks): StreamReader {
  return StreamReader.ofChunks(regroup(chunks, READ_AHEAD));
}

function asPushFailure(error: unknown): unknown {
  return error instanceof PushRaced ? badResponse(error.message, "push failed:") : error;
}

/** A repository on this machine, called directly. */
export class LocalPeer implements Peer {
  readonly repo: Repository;
  readonly capabilities: Capabilities;
  readonly canPush: boolean;
  readonly limitsArguments = false;

  constructor(repo: Repository, readonly url: ByteString = `file:${repo.root}`) {
    this.repo = repo.served();
    this.canPush = !repo.inMemory;
    const capabilities = new Map(CAPABILITIES.map((name) => [name, ""]));
    if (repo.ui.config.bool("experimental", "bundle2-advertise", true)) {
      capabilities.set("bundle2", advertiseParts(repo, "client"));
    }
    this.capabilities = capabilities;
  }

  heads(): Node[] {
    return this.repo.heads();
  }

  known(nodes: readonly Node[]): boolean[] {
    return nodes.map((node) => isKnown(this.repo, node));
  }

  headsAndKnown(nodes: readonly Node[]): { heads: Node[]; known: boolean[] } {
    return { heads: this.heads(), known: this.known(nodes) };
  }

  lookup(key: ByteString): Node {
    return lookupNode(this.repo, key);
  }

  bookmarksAndLookups(keys: readonly ByteString[]): ReturnType<Peer["bookmarksAndLookups"]> {
    return {
      bookmarks: this.listKeys("bookmarks"),
      nodes: () => keys.map((key) => this.lookup(key)),
    };
  }

  branchMap(): BranchMap {
    return branchMapOf(this.repo);
  }

  listKeys(namespace: ByteString): Map<ByteString, ByteString> {
    return listKeys(this.repo, namespace);
  }

  pushKey(update: KeyUpdate): boolean {
    return pushKey(this.repo, update);
  }

  segments(heads: readonly Node[]): Segment[] {
    return segmentsBelow(this.repo, heads);
  }

  between(pairs: readonly (readonly [Node, Node])[]): Node[][] {
    return pairs.map(([top, bottom]) => marksBetween(this.repo, top, bottom));
  }

  cloneBundles(): ByteString {
    return this.repo.hg.readText("clonebundles.manifest") ?? "";
  }

  echo(args: Arguments): ByteString {
    return echoArguments(args);
  }

  getBundle(request: BundleRequest, source: ByteString): StreamReader {
    return readAhead(makeRequestedBundle(this.repo, request, source));
  }

  changegroup(
    roots: readonly Node[],
    heads: readonly Node[] | undefined,
    source: ByteString,
  ): StreamReader {
    return readAhead(makeDescendantsChangegroup(this.repo, roots, heads, source));
  }

  streamOut(): StreamReader {
    throw new Abort("cannot perform stream clone against local peer");
  }

  pushChangegroup(changegroup: Chunks, heads: ExpectedHeads, url: ByteString): number {
    const bundle = headerless(readAhead(changegroup));
    try {
      return receiveChangegroup(this.repo, bundle, encodeExpectedHeads(heads, false), {
        source: "push",
        url,
      });
    } catch (error) {
      throw asPushFailure(error);
    }
  }

  pushBundle2(bundle: Chunks): StreamReader {
    const { repo, url } = this;
    const capture = repo.ui.config.bool("experimental", "bundle2-output-capture");
    const reader = readBundle2(readAhead(bundle));
    const reception = receiveBundle2(repo, reader, { source: "push", url }, capture);
    if (reception.applied) return readAhead(reception.reply.chunks());
    const output = new BundleWriter();
    for (const { data } of reception.output) output.addPart("output", { mandatory: false, data });
    if (output.parts.length > 0) {
      applyReceivedBundle2(repo, readAhead(output.chunks()), { url });
    }
    throw asPushFailure(reception.error);
  }

  close(): void {
    this.repo.close();
  }

  [Symbol.dispose](): void {
    this.close();
  }
}
