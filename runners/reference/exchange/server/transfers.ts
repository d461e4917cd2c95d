/** The wire commands that move history: `getbundle`, `unbundle` and `stream_out`. */
import { PushRaced } from "../../formats/bundle2/errors.ts";
import type { BundleReader } from "../../formats/bundle2/reader.ts";
import { readBundle } from "../../formats/bundle_file.ts";
import { toBytes } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import { StreamReader } from "../../formats/stream_reader.ts";
import {
  type BundleRequest,
  decodeBundleRequest,
  wantsBundle2,
} from "../../formats/wire/getbundle.ts";
import type { Arguments } from "../../formats/wire/values.ts";
import { LockError } from "../../repository/lock_file.ts";
import type { Repository } from "../../repository/repository.ts";
import { errorReply } from "../bundle/builders.ts";
import { clientFormats, PARTIAL_PULL } from "../compression.ts";
import { knownRevs } from "../graph.ts";
import { Spool } from "../spool.ts";
import { allowsStreaming, streamV1 } from "../stream/make.ts";
import { makeRequestedBundle } from "./getbundle.ts";
import { findPullBundle } from "./pull_bundles.ts";
import { type Pusher, receiveBundle2, receiveChangegroup, requireHeads } from "./receive_push.ts";
import { type Response, type Session, withOutput } from "./session.ts";

/** The most specific of `server.bundle1gd.ACTION`, `bundle1.ACTION`, `bundle1gd`, `bundle1` wins. */
function allowsBundle1(repo: Repository, action: "pull" | "push"): boolean {
  const stems = repo.requirements.has("generaldelta") ? ["bundle1gd", "bundle1"] : ["bundle1"];
  return [...stems.map((stem) => `${stem}.${action}`), ...stems]
    .map((name) => repo.ui.config.optionalBool("server", name))
    .find((allowed) => allowed !== undefined) ?? true;
}

function refuseBundle1(session: Session): Response {
  const message = "incompatible Mercurial client; bundle2 required";
  const hint = "see https://www.mercurial-scm.org/wiki/IncompatibleClient";
  if (session.transport === "ssh") throw new Abort(message, { hint });
  return { kind: "error", message: `${message}\n(${hint})\n` };
}

function isFullClone(repo: Repository, { cg = true, common = [], heads }: BundleRequest): boolean {
  const wanted = new Set(heads?.length ? heads : repo.heads());
  return cg && knownRevs(repo, common).length === 0 &&
    repo.heads().every((head) => wanted.has(head));
}

function answerRequest({ repo, clientCapabilities }: Session, request: BundleRequest): Response {
  const { config } = repo.ui;
  if (config.bool("server", "pullbundle") && clientCapabilities.includes(PARTIAL_PULL)) {
    const chunks = findPullBundle(repo, request, clientFormats(clientCapabilities));
    if (chunks !== undefined) return { kind: "bundle", chunks, compressible: false };
  }
  if (config.bool("server", "disablefullbundle") && isFullClone(repo, request)) {
    throw new Abort("server has pull-based clones disabled", {
      hint: "remove --pull if specified or upgrade Mercurial",
    });
  }
  const chunks = makeRequestedBundle(repo, request, "serve");
  return { kind: "bundle", chunks, compressible: !request.stream };
}

export function getBundle(session: Session, args: Arguments): Response {
  const { request, unknown } = decodeBundleRequest(args);
  if (unknown.length > 0) {
    session.repo.ui.warn(`warning: getbundle ignored unexpected arguments ${unknown.join(",")}\n`);
  }
  const bundle2 = wantsBundle2(request);
  if (!bundle2 && !allowsBundle1(session.repo, "pull")) return refuseBundle1(session);
  try {
    return answerRequest(session, request);
  } catch (error) {
    const reply = bundle2 ? errorReply(error, []) : undefined;
    if (reply !== undefined) return { kind: "bundle", chunks: reply.chunks(), compressible: false };
    // Over SSH a changegroup has no room for an error, so the connection has to end with it.
    if (!(error instanceof Abort) || session.transport === "ssh") throw error;
    return { kind: "error", message: `${error.message}\n` };
  }
}

function answerBundle2(session: Session, reader: BundleReader, pusher: Pusher): Response {
  const { repo, transport } = session;
  const capture = transport === "http" ||
    repo.ui.config.bool("experimental", "bundle2-output-capture");
  const reception = receiveBundle2(repo, reader, pusher, capture);
  if (reception.applied) return { kind: "stream", chunks: reception.reply.chunks() };
  const reply = errorReply(reception.error, reception.output, reception.clientParts);
  if (reply === undefined) throw reception.error;
  return { kind: "stream", chunks: reply.chunks() };
}

function receive(session: Session, expectedHeads: string): Response {
  const { repo } = session;
  const pusher: Pusher = { source: "serve", url: session.clientUrl };
  requireHeads(repo, expectedHeads, "preparing");
  // The upload arrives whole before any lock is taken, so a slow client holds nobody up.
  using upload = new Spool(repo.ui);
  upload.writeAll(session.upload());
  const bundle = readBundle(StreamReader.ofChunks(upload.chunks()));
  if (bundle.kind === "stream") throw new Abort("a stream clone bundle cannot be pushed");
  if (bundle.kind === "bundle2") {
    requireHeads(repo, expectedHeads, "uploading");
    return answerBundle2(session, bundle.reader, pusher);
  }
  if (!allowsBundle1(repo, "push")) return refuseBundle1(session);
  return {
    kind: "pushed",
    result: receiveChangegroup(repo, bundle, expectedHeads, pusher),
    output: "",
  };
}

export function unbundle(session: Session, args: Arguments): Response {
  const [response, output] = withOutput(session, (): Response => {
    try {
      return receive(session, args.get("heads")!);
    } catch (error) {
      if (error instanceof PushRaced) return { kind: "raced", message: error.message };
      if (!(error instanceof Abort)) throw error;
      const report = `${error.headline}\n${error.hint === undefined ? "" : `(${error.hint})\n`}`;
      session.repo.ui.flush();
      session.repo.ui.channels.streams.stderr.write(toBytes(report));
      return { kind: "pushed", result: 0, output: "" };
    }
  });
  return response.kind === "pushed" ? { ...response, output } : response;
}

/** The first line is 0, or 1 if streaming is switched off, or 2 if the store stays locked. */
function* streamOutChunks(repo: Repository): Generator<Uint8Array> {
  if (!allowsStreaming(repo)) return yield toBytes("1\n");
  let files: Iterable<Uint8Array>;
  try {
    files = streamV1(repo);
  } catch (error) {
    if (error instanceof LockError) return yield toBytes("2\n");
    throw error;
  }
  yield toBytes("0\n");
  yield* files;
}

export function streamOut({ repo }: Session): Response {
  return { kind: "stream", chunks: streamOutChunks(repo) };
}
