/** Adds the standard parts to a bundle2. */
import { type ByteString, toBytes } from "../../formats/bytes.ts";
import type { Capabilities } from "../../formats/bundle2/capabilities.ts";
import { PushkeyFailed, PushRaced, UnknownFeature } from "../../formats/bundle2/errors.ts";
import { encodeNodes, encodePhaseHeads } from "../../formats/bundle2/payloads.ts";
import { BundleWriter, fitParameter, type OutgoingPart } from "../../formats/bundle2/writer.ts";
import type { ChangegroupVersion } from "../../formats/changegroup.ts";
import { Abort } from "../../formats/errors.ts";
import { type Node, NULL_NODE } from "../../formats/node.ts";
import { int32Bytes } from "../../formats/stream_reader.ts";
import { encodeKeys } from "../../formats/wire/keys.ts";
import { headsOf } from "../../repository/dag.ts";
import { DRAFT, PUBLIC } from "../../repository/phases.ts";
import type { Repository } from "../../repository/repository.ts";
import { makeChangegroup } from "../changegroup/make.ts";
import type { Outgoing } from "../changegroup/outgoing.ts";
import { nodesOf } from "../graph.ts";

export function addChangegroupPart(
  writer: BundleWriter,
  repo: Repository,
  outgoing: Outgoing,
  version: ChangegroupVersion,
  source: ByteString,
): OutgoingPart {
  return writer.addPart("changegroup", { data: makeChangegroup(repo, outgoing, version, source) })
    .addParameter("version", version)
    .addParameter("nbchanges", String(outgoing.missing.length), false);
}

/** A changegroup for a peer. Without a `version`, the peer named none and gets 01. */
export function addPeerChangegroupPart(
  writer: BundleWriter,
  repo: Repository,
  outgoing: Outgoing,
  version: ChangegroupVersion | undefined,
  source: ByteString,
): OutgoingPart {
  const data = makeChangegroup(repo, outgoing, version ?? "01", source);
  const part = writer.addPart("changegroup", { data });
  if (version !== undefined) part.addParameter("version", version);
  return repo.manifestLog.isTree ? part.addParameter("treemanifest", "1") : part;
}

/** For each head, the revision of `.hgtags` in it; nothing if the repository never had tags. */
export function addTagsFnodesPart(
  writer: BundleWriter,
  repo: Repository,
  outgoing: Outgoing,
): void {
  const heads = outgoing.heads.filter((head) => head !== NULL_NODE).sort();
  if (heads.length === 0 || repo.filelog(".hgtags").length === 0) return;
  const pairs = heads.flatMap((head) => {
    return [head, repo.unfiltered().changeset(head).fileNode(".hgtags") ?? NULL_NODE];
  });
  writer.addPart("hgtagsfnodes", { data: encodeNodes(pairs) });
}

/** For each branch: three 32-bit counts, its name, its open changesets, then those that close it. */
export function addBranchCachePart(
  writer: BundleWriter,
  repo: Repository,
  outgoing: Outgoing,
): void {
  function* payload(): Generator<Uint8Array> {
    const { changelog } = repo;
    const branches = new Map<ByteString, [open: Node[], closing: Node[]]>();
    for (const node of outgoing.missing) {
      const { branch, closed } = changelog.branchInfo(changelog.rev(node));
      if (!branches.has(branch)) branches.set(branch, [[], []]);
      branches.get(branch)![Number(closed)].push(node);
    }
    for (const name of [...branches.keys()].sort()) {
      const lists = branches.get(name)!;
      for (const { length } of [name, ...lists]) yield int32Bytes(length);
      yield toBytes(name);
      for (const nodes of lists) yield encodeNodes(nodes.sort());
    }
  }
  writer.addPart("cache:rev-branch-cache", { data: payload(), mandatory: false });
}

/** The heads of the public and of the draft changesets among those sent; the others are secret. */
export function addPhaseHeadsPart(
  writer: BundleWriter,
  repo: Repository,
  outgoing: Outgoing,
): void {
  const { changelog, phases } = repo;
  const revs = outgoing.missing.map((node) => changelog.rev(node));
  const heads = [PUBLIC, DRAFT].map((phase): [number, Node[]] => {
    const members = revs.filter((rev) => phases.phase(rev) === phase);
    return [phase, nodesOf(repo, headsOf(changelog, members))];
  });
  writer.addPart("phase-heads", { data: encodePhaseHeads(new Map(heads)) });
}

export function addPushkeyPart(
  writer: BundleWriter,
  namespace: ByteString,
  key: ByteString,
  oldValue: ByteString,
  newValue: ByteString,
): OutgoingPart {
  return writer.addPart("pushkey")
    .addParameter("namespace", namespace)
    .addParameter("key", key)
    .addParameter("old", oldValue)
    .addParameter("new", newValue);
}

export function addListkeysPart(
  writer: BundleWriter,
  namespace: ByteString,
  keys: Iterable<readonly [ByteString, ByteString]>,
): OutgoingPart {
  return writer.addPart("listkeys", { data: encodeKeys(keys) }).addParameter(
    "namespace",
    namespace,
  );
}

type Fields = Readonly<Record<string, ByteString | undefined>>;

/** The type of the part that stands for an error, and its mandatory and advisory parameters. */
function errorPart(error: Abort, peer: Capabilities | undefined): [string, Fields, Fields?] {
  if (error instanceof PushkeyFailed && (!peer || peer.get("error")?.includes("pushkey"))) {
    const { namespace, key, newValue, oldValue, result } = error;
    const details = { namespace, key, new: newValue, old: oldValue, ret: result };
    return ["error:pushkey", { "in-reply-to": String(error.partId) }, details];
  }
  if (error instanceof UnknownFeature) {
    const params = error.parameters.join("\0") || undefined;
    return ["error:unsupportedcontent", { parttype: error.partType, params }];
  }
  if (error instanceof PushRaced) return ["error:pushraced", { message: error.message }];
  return ["error:abort", { message: error.message }, { hint: error.hint }];
}

/**
 * A server's answer to a bundle2 that failed: the output so far, then the error. `peer` is what
 * the client's `replycaps` said. Undefined for an error that is not meant for users.
 */
export function errorReply(
  error: unknown,
  salvaged: readonly OutgoingPart[],
  peer?: Capabilities,
): BundleWriter | undefined {
  if (!(error instanceof Abort)) return undefined;
  const writer = new BundleWriter(peer);
  for (const output of salvaged) {
    const copy = writer.addPart(output.type, output);
    for (const [key, value] of output.parameters) {
      copy.addParameter(key, value, output.mandatoryKeys.has(key));
    }
  }
  const [type, mandatory, advisory] = errorPart(error, peer);
  const part = writer.addPart(type);
  for (const [key, value] of Object.entries({ ...mandatory, ...advisory })) {
    if (value !== undefined) part.addParameter(key, fitParameter(value), key in mandatory);
  }
  return writer;
}
