/** Keeps the state of a history edit in `.hg`. */
import {
  decodeHisteditState,
  encodeHisteditState,
  type HisteditState,
} from "../formats/histedit_state.ts";
import type { Node } from "../formats/node.ts";
import type { Repository } from "./repository.ts";
import { HISTEDIT_STATE_FILE, isUnderWay } from "./unfinished.ts";

export function readHisteditState(repo: Repository): HisteditState | undefined {
  const text = repo.hg.readText(HISTEDIT_STATE_FILE);
  return text === undefined ? undefined : decodeHisteditState(text);
}

/** Inside a transaction, the state reaches the disk only together with the changesets it names. */
export function writeHisteditState(repo: Repository, state: HisteditState): void {
  const text = encodeHisteditState(state);
  if (repo.currentTransaction) {
    repo.currentTransaction.writeOnClose("hg", HISTEDIT_STATE_FILE, () => text);
  } else repo.hg.write(HISTEDIT_STATE_FILE, text);
}

export function clearHisteditState(repo: Repository): void {
  repo.hg.remove(HISTEDIT_STATE_FILE);
}

/** The changesets of the rules that an interrupted history edit has yet to carry out. */
export function pendingHisteditNodes(repo: Repository): Node[] {
  if (!isUnderWay(repo, "histedit")) return [];
  return readHisteditState(repo)?.rules.map(({ node }) => node) ?? [];
}
