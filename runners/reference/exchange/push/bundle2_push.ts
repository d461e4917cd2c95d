/** A push as one bundle2: checks against races, then changesets, phases and bookmarks. */
import type { ByteString } from "../../formats/bytes.ts";
import { PushkeyFailed, RemoteAbort } from "../../formats/bundle2/errors.ts";
import { encodeCapabilities } from "../../formats/bundle2/capabilities.ts";
import { encodeBookmarks, encodeNodes, encodePhaseHeads } from "../../formats/bundle2/payloads.ts";
import { BundleWriter } from "../../formats/bundle2/writer.ts";
import { Abort } from "../../formats/errors.ts";
import { type Node, shortNode } from "../../formats/node.ts";
import { splitOnce } from "../../formats/strings.ts";
import { DRAFT, PUBLIC, SECRET } from "../../repository/phases.ts";
import type { Transaction } from "../../repository/transaction.ts";
import { bookmarkKeyUpdate, describeExport } from "../bookmarks/export.ts";
import { addPeerChangegroupPart, addPushkeyPart } from "../bundle/builders.ts";
import { repositoryCapabilities } from "../bundle/capabilities.ts";
import type { BundleOperation } from "../bundle/operation.ts";
import { reportNothingOutgoing } from "../discovery/outgoing.ts";
import { nodesOf } from "../graph.ts";
import { negotiateChangegroupVersion } from "../negotiation.ts";
import { partCapabilities, prefersLegacy } from "../peer/peer.ts";
import { applyReceivedBundle2, asMissingSupport } from "../received_bundle.ts";
import type { KeyUpdate } from "../pushkey.ts";
import { checkNewHeads } from "./head_check.ts";
import type { PushPlan } from "./plan.ts";
import { publicationKeyUpdate } from "./pushkey_steps.ts";

export interface Bundle2Outcome {
  /** The peer's result for the changegroup, if one was sent. */
  readonly changegroup: number | undefined;
  readonly sentPhases: boolean;
  readonly sentBookmarks: boolean;
}

/** The bundle being built, and what to make of the answer to each of its parts. */
interface Request {
  readonly plan: PushPlan;
  readonly writer: BundleWriter;
  readonly onReply: ((reply: BundleOperation) => void)[];
  /** The message for each pushkey part, by its id, should the peer refuse it. */
  readonly failures: Map<number, ByteString>;
}

function addVariables({ plan, writer }: Request): void {
  const { variables = [] } = plan.options;
  if (variables.length === 0) return;
  const pairs = new Map(variables.map((text) => {
    const [key, value] = splitOnce(text, "=");
    if (value !== undefined) return [key, value];
    throw new Abort(
      `unable to parse variable '${text}', should follow 'KEY=VALUE' or 'KEY=' format`,
    );
  }));
  const part = writer.addPart("pushvars");
  for (const [key, value] of pairs) part.addParameter(key, value, false);
}

function bookmarkPayload({ bookmarks }: PushPlan, side: "sender" | "receiver"): Uint8Array {
  return encodeBookmarks(bookmarks.changes.map((change) => (
    { name: change.name, node: change[side] ?? null }
  )));
}

/** Has the peer verify that its bookmarks and phases are still as discovery found them. */
function addRaceChecks({ plan, writer }: Request): void {
  const { repo, outgoing, bookmarks, remotePhases, withChangesets } = plan;
  const work = outgoing.missing.length + withChangesets.toPublish.length + bookmarks.changes.length;
  if (plan.options.force || work === 0) return;
  if (bookmarks.changes.length > 0 && writer.capabilities.has("bookmarks")) {
    writer.addPart("check:bookmarks", { data: bookmarkPayload(plan, "receiver") });
  }
  const { publicHeads, draftRoots } = remotePhases;
  if (readsPhaseHeads(writer) && publicHeads.length + draftRoots.length > 0) {
    const expected = new Map([
      [PUBLIC, nodesOf(repo, publicHeads).sort()],
      [DRAFT, nodesOf(repo, draftRoots).sort()],
    ]);
    writer.addPart("check:phases", { data: encodePhaseHeads(expected) });
  }
}

function readsPhaseHeads(writer: BundleWriter): boolean {
  return writer.capabilities.get("phases")?.includes("heads") ?? false;
}

function addHeadCheck({ plan, writer }: Request): void {
  const builtOn: Node[] | undefined = checkNewHeads(plan);
  if (builtOn === undefined || !writer.capabilities.get("checkheads")?.includes("related")) {
    writer.addPart("check:heads", { data: [encodeNodes(plan.incoming.remoteHeads)] });
  } else if (builtOn.length > 0) {
    writer.addPart("check:updated-heads", { data: [encodeNodes(builtOn)] });
  }
}

/** Returns the id of the changegroup part, if there are changesets to send. */
function addChangesets(request: Request): number | undefined {
  const { plan: { repo, outgoing, options }, writer } = request;
  if (outgoing.missing.length === 0) return void reportNothingOutgoing(repo.ui, outgoing);
  if (!options.force) addHeadCheck(request);
  const version = negotiateChangegroupVersion(repo, writer.capabilities);
  return addPeerChangegroupPart(writer, repo, outgoing, version, "push").id;
}

interface KeyMessages {
  readonly action: ByteString;
  readonly ignored: ByteString;
  readonly failed: ByteString;
  readonly done?: ByteString;
}

function addKeyUpdate(request: Request, update: KeyUpdate, messages: KeyMessages): void {
  const { ui } = request.plan.repo;
  const { id } = addPushkeyPart(
    request.writer,
    update.namespace,
    update.key,
    update.old,
    update.new,
  );
  request.failures.set(id, `${messages.action} failed`);
  request.onReply.push(({ records }) => {
    const answer = records.pushkeys.find(({ inReplyTo }) => inReplyTo === id);
    if (answer === undefined) ui.warn(messages.ignored);
    else if (!answer.result) ui.warn(messages.failed);
    else if (messages.done !== undefined) ui.status(messages.done);
  });
}

/** Returns whether the peer takes phases in a bundle at all. */
function addPhases(request: Request): boolean {
  const { plan: { repo, withChangesets }, writer } = request;
  const heads = nodesOf(repo, withChangesets.toPublish);
  if (readsPhaseHeads(writer) && !prefersLegacy(repo.ui, "phases")) {
    const data = encodePhaseHeads(new Map([[PUBLIC, heads]]));
    if (heads.length > 0) writer.addPart("phase-heads", { data });
    return true;
  }
  if (!writer.capabilities.has("pushkey")) return false;
  for (const node of heads) {
    const action = `updating ${shortNode(node)} to public`;
    addKeyUpdate(request, publicationKeyUpdate(node), {
      action,
      ignored: `server ignored update of ${shortNode(node)} to public!\n`,
      failed: `${action} failed!\n`,
    });
  }
  return true;
}

/** Returns whether the peer takes bookmarks in a bundle at all. */
function addBookmarks(request: Request): boolean {
  const { plan, writer, onReply } = request;
  const { repo, bookmarks: { changes } } = plan;
  const binary = writer.capabilities.has("bookmarks") && !prefersLegacy(repo.ui, "bookmarks");
  if (!binary && !writer.capabilities.has("pushkey")) return false;
  for (const change of changes) {
    const { sender } = change;
    const name = repo.ui.encoding.toLocal(change.name);
    if (sender !== undefined && repo.changeset(sender).phase === SECRET) {
      throw new Abort(`cannot push bookmark ${name} as it points to a secret changeset`);
    }
    const action = describeExport(repo, change);
    if (binary) onReply.push(() => repo.ui.status(`${action}\n`));
    else {
      addKeyUpdate(request, bookmarkKeyUpdate(change), {
        action,
        ignored: `server ignored bookmark ${name} update\n`,
        failed: `${action} failed\n`,
        done: `${action}\n`,
      });
    }
  }
  if (binary && changes.length > 0) {
    writer.addPart("bookmarks", { data: bookmarkPayload(plan, "sender") });
  }
  return true;
}

function send({ plan, writer, failures }: Request, pushback?: () => Transaction): BundleOperation {
  const { repo, peer } = plan;
  try {
    return applyReceivedBundle2(repo, peer.pushBundle2(writer.chunks()), {
      transaction: pushback,
      url: peer.url,
    });
  } catch (error) {
    if (error instanceof RemoteAbort) {
      repo.ui.warn(`remote: ${error.message}\n${error.hint ? `remote: (${error.hint})\n` : ""}`);
      throw new Abort("push failed on remote", { kind: "remote" });
    }
    const failure = error instanceof PushkeyFailed ? failures.get(error.partId) : undefined;
    throw failure === undefined ? asMissingSupport(error) : new Abort(failure);
  }
}

/** With `pushback`, the peer's reply may change our repository within that transaction. */
export function pushAsBundle2(plan: PushPlan, pushback?: () => Transaction): Bundle2Outcome {
  const { repo, peer } = plan;
  const writer = new BundleWriter(partCapabilities(peer), (line) => repo.ui.debug(line));
  const request: Request = { plan, writer, onReply: [], failures: new Map() };
  const ours = repositoryCapabilities(repo, "client", pushback !== undefined);
  writer.addPart("replycaps", { data: encodeCapabilities(ours) });
  addVariables(request);
  addRaceChecks(request);
  const changegroupId = addChangesets(request);
  const sent = { sentPhases: addPhases(request), sentBookmarks: addBookmarks(request) };
  if (writer.parts.length === 1) return { ...sent, changegroup: undefined };

  const reply = send(request, pushback);
  const answer = reply.records.changegroups.find(({ inReplyTo }) => inReplyTo === changegroupId);
  if (changegroupId !== undefined && answer === undefined) {
    throw new Abort("the server did not say whether it took the changesets", { kind: "remote" });
  }
  for (const handle of request.onReply) handle(reply);
  return { ...sent, changegroup: changegroupId === undefined ? undefined : answer?.result };
}
