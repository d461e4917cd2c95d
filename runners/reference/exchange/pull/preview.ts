/** Shows what a pull would bring, without changing the repository. */
import { bundle1Chunks, type Bundle1Header, readBundle } from "../../formats/bundle_file.ts";
import type { ByteString } from "../../formats/bytes.ts";
import { copyChangegroup } from "../../formats/changegroup.ts";
import type { Node, Rev } from "../../formats/node.ts";
import { StreamReader } from "../../formats/stream_reader.ts";
import { missingRevs } from "../../repository/dag.ts";
import type { Repository } from "../../repository/repository.ts";
import { removeFileIfPresent } from "../../system/files.ts";
import { writeChunks } from "../bundle/files.ts";
import { overlayBundle } from "../bundle/overlay.ts";
import type { Incoming } from "../discovery/comparison.ts";
import { findIncoming } from "../discovery/incoming.ts";
import { knownRevs } from "../graph.ts";
import { requestBundle2 } from "../negotiation.ts";
import { type Peer, usesBundle2 } from "../peer/peer.ts";
import { readBundle2 } from "../received_bundle.ts";
import { adoptRemotePhases } from "../remote_phases.ts";
import { Spool } from "../spool.ts";
import { requestChangegroup } from "./changegroup_pull.ts";

export interface PreviewOptions {
  readonly heads?: readonly Node[];
  readonly force?: boolean;
  /** A file to keep the changesets in, as a bundle. */
  readonly bundleFile?: ByteString;
}

export interface Preview {
  /** A repository in which the changesets can be read. */
  readonly repo: Repository;
  readonly revs: readonly Rev[];
}

function fetchInto(
  spool: Spool,
  repo: Repository,
  peer: Peer,
  incoming: Incoming,
  partial: boolean,
): void {
  if (!usesBundle2(repo.ui, peer) || !peer.capabilities.has("getbundle")) {
    const header: Bundle1Header = peer.repo === undefined ? "HG10UN" : "HG10BZ";
    const changegroup = copyChangegroup(
      requestChangegroup(peer, incoming, partial, "incoming"),
      "01",
    );
    return spool.writeAll(bundle1Chunks(changegroup, header));
  }
  const { common, remoteHeads: heads } = incoming;
  const input = peer.getBundle(
    { common, heads, bundlecaps: requestBundle2(repo), cg: true },
    "incoming",
  );
  const copying = new StreamReader(() => {
    const view = input.view();
    spool.write(view);
    return view;
  });
  // On a connection that stays open, only reading the parts finds the bundle's end.
  for (const part of readBundle2(copying).parts()) part.payload.drain();
}

export function previewPull(repo: Repository, peer: Peer, options: PreviewOptions): Preview {
  const { ui } = repo;
  const { bundleFile } = options;
  const found = findIncoming(repo, peer, options);
  if (!found.anyIncoming) {
    if (bundleFile) removeFileIfPresent(ui.resolve(bundleFile));
    return { repo, revs: [] };
  }
  const common = new Set(found.common);
  const incoming = { ...found, remoteHeads: found.remoteHeads.filter((node) => !common.has(node)) };
  using spool = new Spool(ui);
  if (bundleFile || peer.repo === undefined) {
    fetchInto(spool, repo, peer, incoming, options.heads !== undefined);
  }
  if (bundleFile) writeChunks(ui.resolve(bundleFile), spool.chunks(), bundleFile);

  const other = peer.repo?.unfiltered() ??
    overlayBundle(repo, readBundle(StreamReader.ofChunks(spool.chunks())));
  const ours = peer.repo === undefined ? repo.headRevs() : knownRevs(other, common);
  const heads = knownRevs(other, incoming.remoteHeads);
  if (peer.repo === undefined) {
    other.transact(
      "phases",
      (tr) => adoptRemotePhases(other, peer.listKeys("phases"), heads, () => tr),
    );
  }
  return { repo: other, revs: missingRevs(other.changelog, ours, heads) };
}
