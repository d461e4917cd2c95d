/** Parts that carry what lies beside history: pushkey namespaces, bookmarks and phases. */
import { toByteString } from "../../../formats/bytes.ts";
import { PushkeyFailed } from "../../../formats/bundle2/errors.ts";
import {
  type BookmarkEntry,
  decodeBookmarks,
  decodePhaseHeads,
} from "../../../formats/bundle2/payloads.ts";
import type { IncomingPart } from "../../../formats/bundle2/reader.ts";
import { Abort } from "../../../formats/errors.ts";
import { quoteBytes } from "../../../formats/strings.ts";
import { decodeKeys } from "../../../formats/wire/keys.ts";
import { summarizeOnClose } from "../../changegroup/summary.ts";
import { pushKey } from "../../pushkey.ts";
import type { BundleOperation } from "../operation.ts";
import { type PartHandlers, replyWithResult, textParameter } from "./handler.ts";

const PUSHKEY_PARAMETERS = ["namespace", "key", "old", "new"];

function processPushkey(operation: BundleOperation, part: IncomingPart): void {
  const { repo, records } = operation;
  const [namespace, key, oldValue, newValue] = PUSHKEY_PARAMETERS
    .map((name) => textParameter(part, name));
  if (repo.ui.config.bool("experimental", "bundle2lazylocking")) operation.transaction();
  const result = Number(pushKey(repo, { namespace, key, old: oldValue, new: newValue }));
  records.pushkeys.push({ result, namespace, key });
  replyWithResult(operation, part, { type: "reply:pushkey", mandatory: true, result });
  if (part.mandatory && !result) {
    throw new PushkeyFailed({ partId: part.id, namespace, key, oldValue, newValue });
  }
}

function checkBookmarkName({ name }: BookmarkEntry): void {
  if (/@./s.test(name) && !name.endsWith("@")) {
    throw new Abort(`cannot accept divergent bookmark ${name}!`);
  }
  // The bookmarks file has one line for each.
  if (name === "" || /[\0\n\r]/.test(name)) {
    throw new Abort(`cannot accept bookmark name ${quoteBytes(name)}`);
  }
}

/** Servers guard bookmarks with pushkey hooks, so those run for the binary form too. */
function applyBookmarks(operation: BundleOperation, entries: readonly BookmarkEntry[]): void {
  const { repo } = operation;
  const tr = operation.transaction();
  const withHooks = repo.ui.config.bool("server", "bookmarks-pushkey-compat", true);
  const calls = (withHooks ? entries : []).map(({ name, node }) => ({
    ...Object.fromEntries(tr.hookArgs),
    pushkeycompat: "1",
    namespace: "bookmarks",
    key: name,
    old: repo.bookmarks.get(name) ?? "",
    new: node ?? "",
  }));
  for (const args of calls) repo.hook("prepushkey", args, { throwOnFailure: true });
  entries.forEach(checkBookmarkName);
  repo.bookmarks.apply(tr, entries.map(({ name, node }) => [name, node]));
  repo.afterUnlock(() => calls.forEach((args) => repo.hook("pushkey", args)));
}

export const KEY_PARTS: PartHandlers = {
  "listkeys": {
    parameters: ["namespace"],
    process({ records }, part) {
      const keys = decodeKeys(toByteString(part.payload.rest()));
      records.listkeys.set(textParameter(part, "namespace"), keys);
    },
  },
  "pushkey": { parameters: PUSHKEY_PARAMETERS, process: processPushkey },
  "bookmarks": {
    parameters: [],
    process(operation, { payload }) {
      const entries = decodeBookmarks(payload.rest());
      if (operation.bookmarksMode === "apply") return applyBookmarks(operation, entries);
      for (const entry of entries) operation.records.bookmarks.push(entry);
    },
  },
  "phase-heads": {
    parameters: [],
    process(operation, { payload }) {
      const repo = operation.repo.unfiltered();
      for (const [phase, nodes] of decodePhaseHeads(payload.rest())) {
        const revs = nodes.map((node) => repo.changelog.rev(node));
        if (revs.every((rev) => repo.phases.phase(rev) <= phase)) continue;
        const tr = operation.transaction();
        summarizeOnClose(repo, tr);
        repo.phases.advance(tr, phase, revs);
      }
    },
  },
};
