/** Stream clones from the client's side: whether one is possible, and the old `stream_out`. */
import type { ByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import { badResponse } from "../../formats/wire/errors.ts";
import { MAX_LINE_SIZE } from "../../formats/wire/ssh.ts";
import { SUPPORTED_REQUIREMENTS } from "../../repository/requirements.ts";
import { applyStreamV1 } from "../stream/apply.ts";
import type { PullRequest } from "./request.ts";

const REFUSALS: ReadonlyMap<string, string> = new Map([
  ["1\n", "operation forbidden by server"],
  ["2\n", "locking the remote repository failed"],
]);

/** The format of the peer's store, if this pull is to copy that store and can. */
export function streamableRequirements(
  { repo, peer, options }: PullRequest,
): ByteString[] | undefined {
  const { capabilities } = peer;
  const wanted = options.stream ?? capabilities.has("stream-preferred");
  if (!wanted || repo.length > 0 || options.heads !== undefined) return undefined;
  const listed = capabilities.has("stream") ? "revlogv1" : capabilities.get("streamreqs");
  if (!listed) {
    return void repo.ui.warn("warning: stream clone requested but server has them disabled\n");
  }
  const requirements = listed.split(",");
  const unknown = requirements.filter((name) => !SUPPORTED_REQUIREMENTS.has(name)).sort();
  if (unknown.length === 0) return requirements;
  repo.ui.warn(
    `warning: stream clone requested but client is missing requirements: ${unknown.join(", ")}\n` +
      "(see https://www.mercurial-scm.org/wiki/MissingRequirement for more information)\n",
  );
  return undefined;
}

export function fetchStreamV1(
  { repo, peer }: PullRequest,
  requirements: readonly ByteString[],
): void {
  repo.ui.status("streaming all changes\n");
  const input = peer.streamOut();
  const unexpected = "unexpected response from remote server:";
  const status = input.line(MAX_LINE_SIZE);
  if (!/^\d+\n$/.test(status)) throw badResponse(status, unexpected);
  if (status !== "0\n") {
    throw new Abort(REFUSALS.get(status) ?? "the server sent an unknown error code");
  }
  const line = input.line(MAX_LINE_SIZE);
  const totals = /^(\d+) (\d+)\n$/.exec(line);
  if (totals === null) throw badResponse(line, unexpected);
  applyStreamV1(repo, input, Number(totals[1]), Number(totals[2]), requirements);
}
