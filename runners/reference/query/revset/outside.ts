import type { ByteString } from "../../formats/bytes.ts";
import type { Rev } from "../../formats/node.ts";
import type { Repository } from "../../repository/repository.ts";
import type { Snapshot } from "../../repository/snapshot.ts";

export interface RemoteQueries {
  outgoingRevs(repo: Repository, destination?: ByteString): readonly Rev[];
  remoteRev(repo: Repository, id: ByteString, source?: ByteString): Rev | undefined;
}

/** What queries need from the layers above them, which fill this in. */
export interface OutsideKnowledge {
  remote?: RemoteQueries;
  /** Present under `diff.merge`. */
  automaticMerge?(changeset: Snapshot): Snapshot;
  /** The revisions of the bundle that is laid over the repository. */
  bundled?: readonly Rev[];
}

const blank = (): OutsideKnowledge => ({});

export function outsideKnowledge(repo: Repository): OutsideKnowledge {
  return repo.attachment(blank);
}
