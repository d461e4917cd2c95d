/** Makes the bundle that a `getbundle` request asks for. */
import { type Capabilities, decodeCapabilities } from "../../formats/bundle2/capabilities.ts";
import { encodeBookmarks, encodePhaseHeads } from "../../formats/bundle2/payloads.ts";
import { BundleWriter } from "../../formats/bundle2/writer.ts";
import type { ByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import type { Node, Rev } from "../../formats/node.ts";
import type { Chunks } from "../../formats/stream_reader.ts";
import { percentDecode } from "../../formats/strings.ts";
import { type BundleRequest, wantsBundle2 } from "../../formats/wire/getbundle.ts";
import { BadRequest } from "../../formats/wire/errors.ts";
import { headsOf, missingRevs } from "../../repository/dag.ts";
import { DRAFT, PUBLIC } from "../../repository/phases.ts";
import type { Repository } from "../../repository/repository.ts";
import { sharedBookmarks } from "../bookmarks/compare.ts";
import { addListkeysPart, addPeerChangegroupPart, addTagsFnodesPart } from "../bundle/builders.ts";
import { makeChangegroup } from "../changegroup/make.ts";
import { type Outgoing, outgoingBetween, outgoingFromRoots } from "../changegroup/outgoing.ts";
import { isKnown, nodesOf } from "../graph.ts";
import { negotiateChangegroupVersion } from "../negotiation.ts";
import { listKeys } from "../pushkey.ts";
import { addStreamPart } from "../stream/make.ts";
import { servedRev } from "./queries.ts";

const BUNDLE1_ARGUMENTS: readonly string[] = ["heads", "common", "bundlecaps"];

/** Unknown common nodes are passed over, but every head has to be one that is served. */
function requestedChanges(repo: Repository, { heads, common = [] }: BundleRequest): Outgoing {
  for (const head of heads ?? []) servedRev(repo, head);
  const shared = common.filter((node) => isKnown(repo, node));
  return outgoingBetween(repo, shared, heads?.length ? heads : repo.heads());
}

function clientParts({ bundlecaps = [] }: BundleRequest): Capabilities {
  const prefix = "bundle2=";
  return new Map(
    bundlecaps.filter((capability) => capability.startsWith(prefix))
      .flatMap((
        capability,
      ) => [...decodeCapabilities(percentDecode(capability.slice(prefix.length)))]),
  );
}

function addChangegroup(
  writer: BundleWriter,
  repo: Repository,
  changes: Outgoing,
  source: ByteString,
): void {
  const version = negotiateChangegroupVersion(repo, writer.capabilities);
  if (changes.missing.length === 0) return;
  addPeerChangegroupPart(writer, repo, changes, version, source).addParameter(
    "nbchanges",
    String(changes.missing.length),
    false,
  );
}

function addBookmarks(writer: BundleWriter, repo: Repository): void {
  if (!writer.capabilities.has("bookmarks")) throw new Abort("no common bookmarks exchange method");
  const entries = Array.from(sharedBookmarks(repo), ([name, node]) => ({ name, node }));
  if (entries.length > 0) writer.addPart("bookmarks", { data: encodeBookmarks(entries) });
}

function addPhases(writer: BundleWriter, repo: Repository, heads: readonly Node[]): void {
  if (!writer.capabilities.get("phases")?.includes("heads")) {
    throw new Abort("no common phases exchange method");
  }
  const isPublic = (rev: Rev): boolean =>
    rev < 0 || repo.publishing || repo.phases.phase(rev) === PUBLIC;
  const revs = heads.map((head) => servedRev(repo, head));
  const drafts = revs.filter((rev) => !isPublic(rev));
  const published = revs.filter(isPublic);
  const belowDrafts = missingRevs(repo.changelog, published, drafts).filter(isPublic);
  const sorted = (list: readonly Rev[]): Node[] => nodesOf(repo, [...new Set(list)]).sort();
  const byPhase = new Map([
    [PUBLIC, sorted([...published, ...headsOf(repo.changelog, belowDrafts)])],
    [DRAFT, sorted(drafts)],
  ]);
  writer.addPart("phase-heads", { data: encodePhaseHeads(byPhase) });
}

/** `repo` is the served view; `source` is what hooks see as `HG_SOURCE`. */
export function makeRequestedBundle(
  repo: Repository,
  request: BundleRequest,
  source: ByteString,
): Chunks {
  if (!wantsBundle2(request)) {
    const others = Object.keys(request).filter((name) => !BUNDLE1_ARGUMENTS.includes(name)).sort();
    if (others.length > 0) {
      throw new BadRequest(`unsupported getbundle arguments: ${others.join(", ")}`);
    }
    return makeChangegroup(repo, requestedChanges(repo, request), "01", source);
  }
  const writer = new BundleWriter(clientParts(request), (line) => repo.ui.debug(line));
  const wantsChanges = (request.cg ?? true) && writer.capabilities.size > 0;
  const changes = wantsChanges ? requestedChanges(repo, request) : undefined;
  if (request.stream) addStreamPart(writer, repo);
  if (changes !== undefined) addChangegroup(writer, repo, changes, source);
  if (request.bookmarks) addBookmarks(writer, repo);
  for (const namespace of request.listkeys ?? []) {
    addListkeysPart(writer, namespace, listKeys(repo, namespace));
  }
  if (request.phases) addPhases(writer, repo, request.heads ?? repo.heads());
  if (changes !== undefined && writer.capabilities.has("hgtagsfnodes")) {
    addTagsFnodesPart(writer, repo, changes);
  }
  return writer.chunks();
}

/** The answer of `changegroup` and `changegroupsubset`; the null root stands for everything. */
export function makeDescendantsChangegroup(
  repo: Repository,
  roots: readonly Node[],
  heads: readonly Node[] | undefined,
  source: ByteString,
): Chunks {
  const tops = heads ?? repo.heads();
  for (const node of [...roots, ...tops]) servedRev(repo, node);
  return makeChangegroup(repo, outgoingFromRoots(repo, roots, tops), "01", source);
}
