import type { ByteString } from "../../formats/bytes.ts";
import type { Snapshot } from "../../repository/snapshot.ts";
import type { Fields, FileCopy } from "../templates/values.ts";

export type Write = (text: ByteString) => void;

export interface ChangesetDetails {
  readonly copies?: readonly FileCopy[];
  /** More keywords for a template. */
  readonly extra?: Fields;
  /** The columns that a graph takes up to the left. */
  readonly graphWidth?: number;
}

/** One way to show changesets: as labelled lines, through a template, or as data. */
export interface ChangesetView {
  show(changeset: Snapshot, details: ChangesetDetails, write: Write): void;
  close(): void;
}
