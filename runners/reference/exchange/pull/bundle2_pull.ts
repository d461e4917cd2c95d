/** A pull in one `getbundle`: changesets or a store, with phases and bookmarks. */
import { RemoteAbort } from "../../formats/bundle2/errors.ts";
import { Abort } from "../../formats/errors.ts";
import type { Node } from "../../formats/node.ts";
import type { BundleRequest } from "../../formats/wire/getbundle.ts";
import { headsOf } from "../../repository/dag.ts";
import { changegroupResult } from "../bundle/apply.ts";
import type { BundleOperation } from "../bundle/operation.ts";
import type { Incoming } from "../discovery/comparison.ts";
import { independentHeads, isKnown, knownRevs, nodesOf } from "../graph.ts";
import { requestBundle2 } from "../negotiation.ts";
import { partCapabilities, prefersLegacy } from "../peer/peer.ts";
import { applyReceivedBundle2, asMissingSupport } from "../received_bundle.ts";
import { adoptRemotePhases } from "../remote_phases.ts";
import {
  announceFetch,
  type Fetched,
  type PullRequest,
  sharedHeads,
  wantsEverything,
} from "./request.ts";

export interface Bundle2Wishes {
  readonly stream: boolean;
  readonly bookmarks: boolean;
  readonly triedCloneBundle: boolean;
}

function composeRequest(
  request: PullRequest,
  incoming: Incoming,
  wishes: Bundle2Wishes,
): BundleRequest {
  const { repo, peer } = request;
  const { stream } = wishes;
  const parts = partCapabilities(peer);
  const phases = !stream && parts.get("phases")?.includes("heads") &&
    !prefersLegacy(repo.ui, "phases");
  const bookmarks = wishes.bookmarks && parts.has("bookmarks") &&
    !prefersLegacy(repo.ui, "bookmarks");
  const namespaces = [
    ...stream || phases ? [] : ["phases"],
    ...wishes.bookmarks ? ["bookmarks"] : [],
  ];
  const couldUseCloneBundle = peer.capabilities.has("clonebundles") &&
    wantsEverything(request, incoming);
  return {
    bundlecaps: requestBundle2(repo),
    common: incoming.common,
    heads: incoming.remoteHeads,
    cg: !stream && incoming.anyIncoming,
    stream: stream || undefined,
    phases: phases || undefined,
    bookmarks: bookmarks || undefined,
    listkeys: parts.has("listkeys") && namespaces.length > 0 ? namespaces : undefined,
    cbattempted: couldUseCloneBundle ? wishes.triedCloneBundle : undefined,
  };
}

function receive({ repo, peer, transaction }: PullRequest, wanted: BundleRequest): BundleOperation {
  const input = peer.getBundle(wanted, "pull");
  try {
    return applyReceivedBundle2(
      repo,
      input,
      { transaction, source: "pull", url: peer.url },
      "records",
    );
  } catch (error) {
    if (!(error instanceof RemoteAbort)) throw asMissingSupport(error);
    repo.ui.warn(`remote: abort: ${error.message}\n`);
    throw new Abort("pull failed on remote", { kind: "remote", hint: error.hint });
  }
}

function fetchOnce(request: PullRequest, incoming: Incoming, wishes: Bundle2Wishes): Fetched {
  const { repo, transaction } = request;
  const wanted = composeRequest(request, incoming, wishes);
  if (wishes.stream) repo.ui.status("streaming all changes\n");
  else announceFetch(request, incoming);
  const operation = receive(request, wanted);
  const { listkeys, bookmarks } = operation.records;
  const phaseKeys = listkeys.get("phases");
  if (phaseKeys !== undefined) {
    adoptRemotePhases(repo, phaseKeys, sharedHeads(request, incoming), transaction);
  }
  const placed = bookmarks.flatMap(({ name, node }): [string, Node][] =>
    node ? [[name, node]] : []
  );
  return {
    result: incoming.anyIncoming ? changegroupResult(operation) : 0,
    bookmarks: wanted.bookmarks ? new Map(placed) : listkeys.get("bookmarks"),
    phasesDone: wishes.stream || Boolean(wanted.phases) || phaseKeys !== undefined,
  };
}

/** A server may answer with a prepared bundle that holds only a part; then we ask for the rest. */
export function fetchBundle2(
  request: PullRequest,
  first: Incoming,
  wishes: Bundle2Wishes,
): Fetched {
  const { repo } = request;
  for (let incoming = first, stream = wishes.stream;; stream = false) {
    const before = repo.length;
    const fetched = fetchOnce(request, incoming, { ...wishes, stream });
    if (repo.length === before || incoming.remoteHeads.every((node) => isKnown(repo, node))) {
      return fetched;
    }
    const arrived = Array.from({ length: repo.length - before }, (_, index) => before + index);
    const common = [...knownRevs(repo, incoming.common), ...headsOf(repo.changelog, arrived)];
    incoming = { ...incoming, common: nodesOf(repo, independentHeads(repo, common)) };
  }
}
