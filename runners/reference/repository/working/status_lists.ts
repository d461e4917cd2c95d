import type { ByteString } from "../../formats/bytes.ts";
import type { Matcher } from "../../text/patterns/matcher.ts";

/** In the order in which `hg status` lists them. */
export const STATUS_KINDS = [
  "modified",
  "added",
  "removed",
  "deleted",
  "unknown",
  "ignored",
  "clean",
] as const;

export type StatusKind = typeof STATUS_KINDS[number];

/** The sorted paths in each state. `deleted` files are tracked, but missing from the disk. */
export type Status = Record<StatusKind, ByteString[]>;

export interface StatusOptions {
  readonly matcher?: Matcher;
  /** These three lists cost more, and are filled on request only. */
  readonly unknown?: boolean;
  readonly ignored?: boolean;
  readonly clean?: boolean;
  /** Hears of each directory that is entered in the search for untracked files. */
  readonly onDirectory?: (directory: ByteString) => void;
}

export function emptyStatus(): Status {
  return { modified: [], added: [], removed: [], deleted: [], unknown: [], ignored: [], clean: [] };
}

export function sortStatus(status: Status): Status {
  for (const kind of STATUS_KINDS) status[kind].sort();
  return status;
}

/** The files that a commit would record, sorted. */
export function changedPaths({ modified, added, removed }: Status): ByteString[] {
  return [...modified, ...added, ...removed].sort();
}
