import type { Node } from "../../formats/node.ts";
import { Abort } from "../../formats/errors.ts";
import type { Ui } from "../../system/ui.ts";

/** What discovery found out about a peer. */
export interface Incoming {
  /** The ancestors of these are in both repositories; only the null node if nothing is. */
  readonly common: readonly Node[];
  readonly anyIncoming: boolean;
  /** The peer's heads, or those that were asked about. */
  readonly remoteHeads: readonly Node[];
  /** The oldest changesets that only the peer has; tree discovery alone finds them. */
  readonly roots?: readonly Node[];
}

/** What discovery cost. */
export interface Effort {
  roundTrips: number;
  /** The nodes or pairs that were asked about, by wire command. */
  readonly queries: Map<string, number>;
}

export interface DiscoveryOptions {
  /** The peer's heads that are of interest; by default all. */
  readonly heads?: readonly Node[];
  /** Our heads that are of interest; by default all. */
  readonly localHeads?: readonly Node[];
  /** Whether to go on when the repositories have nothing in common. */
  readonly force?: boolean;
  readonly effort?: Effort;
}

export function recordRoundTrip(options: DiscoveryOptions, command: string, queries: number): void {
  const { effort } = options;
  if (effort === undefined) return;
  effort.roundTrips++;
  effort.queries.set(command, (effort.queries.get(command) ?? 0) + queries);
}

export function reportUnrelated(ui: Ui, { force }: DiscoveryOptions): void {
  if (!force) throw new Abort("repository is unrelated");
  ui.warn("warning: repository is unrelated\n");
}
