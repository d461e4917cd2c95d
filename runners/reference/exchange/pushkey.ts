/** Pushkey: named tables of keys that a peer may list, and change one key at a time. */
import type { ByteString } from "../formats/bytes.ts";
import { Abort } from "../formats/errors.ts";
import { isNode } from "../formats/node.ts";
import { parseInteger, quoteBytes } from "../formats/strings.ts";
import { UnknownRevision } from "../repository/lookup.ts";
import { DRAFT } from "../repository/phases.ts";
import type { Repository } from "../repository/repository.ts";
import { isDivergentName, sharedBookmarks } from "./bookmarks/compare.ts";
import { isKnown } from "./graph.ts";

/** Sets `key` to `new` provided that it still is `old`; an empty value stands for no key. */
export interface KeyUpdate {
  readonly namespace: ByteString;
  readonly key: ByteString;
  readonly old: ByteString;
  readonly new: ByteString;
}

interface Namespace {
  list(repo: Repository): Iterable<readonly [ByteString, ByteString]>;
  push(repo: Repository, update: KeyUpdate): boolean;
}

function pushBookmark(repo: Repository, { key, old, new: next }: KeyUpdate): boolean {
  if (isDivergentName(key)) return false;
  return repo.withWorkingLock(() =>
    repo.transact("bookmarks", (tr) => {
      const current = repo.bookmarks.get(key) ?? "";
      if (current !== old && current !== next) return false;
      if (next !== "" && !(isNode(next) && isKnown(repo, next))) return false;
      repo.bookmarks.apply(tr, [[key, next || null]]);
      return true;
    })
  );
}

function* listPhases(repo: Repository): Generator<[ByteString, ByteString]> {
  for (const rev of repo.phases.roots(DRAFT)) {
    if (repo.phases.phase(rev) === DRAFT) yield [repo.changelog.node(rev), String(DRAFT)];
  }
  if (repo.publishing) yield ["publishing", "True"];
}

function pushPhase(repo: Repository, update: KeyUpdate): boolean {
  const [old, next] = [update.old, update.new].map((text) => {
    const phase = parseInteger(text);
    if (phase === undefined) throw new Abort(`invalid phase ${quoteBytes(text)}`);
    return Math.abs(phase);
  });
  return repo.withLock(() => {
    const rev = repo.unfiltered().findRev(update.key);
    if (rev === undefined) throw new UnknownRevision(update.key);
    const current = repo.phases.phase(rev);
    if (current !== old || next >= old) return current === next;
    repo.transact("pushkey-phase", (tr) => repo.phases.advance(tr, next, [rev]));
    return true;
  });
}

const NAMESPACES: ReadonlyMap<ByteString, Namespace> = new Map<ByteString, Namespace>([
  ["namespaces", {
    list: () => [...NAMESPACES.keys()].map((name) => [name, ""]),
    push: () => false,
  }],
  ["bookmarks", { list: sharedBookmarks, push: pushBookmark }],
  ["phases", { list: listPhases, push: pushPhase }],
]);

/** An unknown namespace is empty. */
export function listKeys(repo: Repository, namespace: ByteString): Map<ByteString, ByteString> {
  repo.hook("prelistkeys", { namespace }, { throwOnFailure: true });
  repo.ui.debug(`listing keys for "${namespace}"\n`);
  const keys = new Map(NAMESPACES.get(namespace)?.list(repo));
  const entries = [...keys.keys()].sort().map((key) =>
    `${quoteBytes(key)}: ${quoteBytes(keys.get(key)!)}`
  );
  repo.hook("listkeys", { namespace, values: `{${entries.join(", ")}}` });
  return keys;
}

/** Returns whether the key now has the new value. */
export function pushKey(repo: Repository, update: KeyUpdate): boolean {
  const { namespace, key, old, new: next } = update;
  const hookArguments = { namespace, key, old, new: next };
  try {
    const ofTransaction = Object.fromEntries(repo.currentTransaction?.hookArgs ?? []);
    repo.hook("prepushkey", { ...ofTransaction, ...hookArguments }, { throwOnFailure: true });
  } catch (error) {
    if (!(error instanceof Abort) || error.kind !== "hook") throw error;
    repo.ui.warn(`pushkey-abort: ${error.message}\n${error.hint ? `(${error.hint})\n` : ""}`);
    return false;
  }
  repo.ui.debug(`pushing key for "${namespace}:${key}"\n`);
  const accepted = NAMESPACES.get(namespace)?.push(repo, update) ?? false;
  repo.afterUnlock(() => repo.hook("pushkey", { ...hookArguments, ret: accepted ? "1" : "0" }));
  return accepted;
}
