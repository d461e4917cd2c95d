import type { Repository } from "../repository.ts";
import { TRACKED_HINT } from "../requirements.ts";

/** A format version and a random key, each on a line. Tools watch it in place of the dirstate. */
export const TRACKED_HINT_FILE = "dirstate-tracked-hint";

/** Writes a new key if the repository keeps one: now, or with the open transaction. */
export function renewTrackedHint(repo: Repository): void {
  if (!repo.requirements.has(TRACKED_HINT)) return;
  const content = `1\n${crypto.randomUUID().replaceAll("-", "")}\n`;
  const transaction = repo.currentTransaction;
  if (transaction) transaction.writeOnClose("hg", TRACKED_HINT_FILE, () => content);
  else repo.hg.write(TRACKED_HINT_FILE, content);
}
