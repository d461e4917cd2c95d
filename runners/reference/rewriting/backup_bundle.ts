import { composeBundle } from "../exchange/bundle/compose.ts";
import { writeChunks } from "../exchange/bundle/files.ts";
import { writableVersions } from "../exchange/changegroup/versions.ts";
import { outgoingFromRoots } from "../exchange/changegroup/outgoing.ts";
import { nodesOf } from "../exchange/graph.ts";
import { type ByteString, toBytes } from "../formats/bytes.ts";
import { type Node, shortNode } from "../formats/node.ts";
import { sha1Hex } from "../formats/sha1.ts";
import { revsBetween } from "../repository/dag.ts";
import type { Repository } from "../repository/repository.ts";
import { makeDirectories } from "../system/files.ts";

export interface BackupRequest {
  /** The bundle holds what lies between these, with its phases. */
  readonly roots: readonly Node[];
  readonly heads: readonly Node[];
  /** The file's name starts with this node and ends with the topic. */
  readonly node: Node;
  readonly topic: ByteString;
  /** True if left out. */
  readonly compress?: boolean;
}

/** Writes a bundle to `.hg/strip-backup`, and returns its absolute path. */
export function writeBackupBundle(repo: Repository, request: BackupRequest): ByteString {
  const { roots, heads, node, topic, compress = true } = request;
  const { changelog } = repo;
  const [rootRevs, headRevs] = [roots, heads].map((nodes) => nodes.map((n) => changelog.rev(n)));
  // A digest of the contents keeps one backup from replacing another that starts at the same node.
  const contents = nodesOf(repo, revsBetween(changelog, rootRevs, headRevs)).sort().join("");
  const digest = sha1Hex(toBytes(contents)).slice(0, 8);
  const path = repo.hg.join(`strip-backup/${shortNode(node)}-${digest}-${topic}.hg`);
  makeDirectories(repo.hg.join("strip-backup"));
  const chunks = composeBundle(repo, outgoingFromRoots(repo, roots, heads), {
    version: writableVersions(repo).at(-1)!,
    compression: compress ? "BZ" : "UN",
    source: "strip",
    phases: true,
  });
  writeChunks(path, chunks);
  return path;
}
