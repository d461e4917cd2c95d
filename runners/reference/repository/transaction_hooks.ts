import { hasHook } from "./hooks.ts";
import { phaseName } from "./phases.ts";
import type { Repository } from "./repository.ts";
import type { Transaction } from "./transaction.ts";

/** Runs the hook for each moved bookmark, then for each phase change, then for the whole. */
export function runClosingHooks(
  repo: Repository,
  tr: Transaction,
  hook: "pretxnclose" | "txnclose",
): void {
  const options = { throwOnFailure: hook === "pretxnclose" };
  const args = Object.fromEntries(tr.hookArgs);
  if (hasHook(repo.ui, `${hook}-bookmark`)) {
    for (const bookmark of [...tr.bookmarkMoves.keys()].sort()) {
      const [oldnode = "", node = ""] = tr.bookmarkMoves.get(bookmark)!;
      repo.hook(`${hook}-bookmark`, { ...args, bookmark, node, oldnode }, options);
    }
  }
  if (hasHook(repo.ui, `${hook}-phase`)) {
    for (const [rev, [from, to]] of [...tr.phaseMoves].sort(([a], [b]) => a - b)) {
      if (rev >= repo.length) continue;
      const move = { phase: phaseName(to), oldphase: from === undefined ? "" : phaseName(from) };
      repo.hook(`${hook}-phase`, { ...args, ...move, node: repo.changelog.node(rev) }, options);
    }
  }
  repo.hook(hook, args, options);
}
