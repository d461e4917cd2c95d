/** Parts that bring changesets, and caches about them. */
import type { IncomingPart } from "../../../formats/bundle2/reader.ts";
import { ChangegroupReader, isChangegroupVersion } from "../../../formats/changegroup.ts";
import { Abort } from "../../../formats/errors.ts";
import { NODE_SIZE } from "../../../formats/node.ts";
import { percentDecode } from "../../../formats/strings.ts";
import { PHASE_NAMES } from "../../../repository/phases.ts";
import type { Repository } from "../../../repository/repository.ts";
import { writeRequirements } from "../../../repository/requirements.ts";
import type { Transaction } from "../../../repository/transaction.ts";
import { applyChangegroup } from "../../changegroup/apply.ts";
import { applyStreamV2 } from "../../stream/apply.ts";
import type { BundleOperation } from "../operation.ts";
import { integerParameter, type PartHandlers, replyWithResult, textParameter } from "./handler.ts";

/** The changegroup in a part; without a `version` parameter it is 01. */
export function changegroupIn(part: IncomingPart): ChangegroupReader {
  const version = part.parameters.get("version") ?? "01";
  if (!isChangegroupVersion(version)) {
    throw new Abort(`Unsupported changegroup version: ${version}`);
  }
  return new ChangegroupReader(part.payload, version);
}

/** An empty repository takes on the sender's kind of manifest, unless the transaction fails. */
function adoptTreeManifests(repo: Repository, tr: Transaction): void {
  if (repo.manifestLog.isTree) return;
  if (repo.changelog.length > 0) {
    throw new Abort(
      "bundle contains tree manifests, but local repo is non-empty and does not use tree manifests",
    );
  }
  tr.onAbort("tree-manifests", () => {
    repo.requirements.delete("treemanifest");
    writeRequirements(repo);
  });
  repo.requirements.add("treemanifest");
  writeRequirements(repo);
}

function processChangegroup(operation: BundleOperation, part: IncomingPart): void {
  const { repo, options: { source = "" } } = operation;
  const tr = operation.transaction();
  const hasPhase = part.parameters.has("targetphase");
  const targetPhase = hasPhase ? integerParameter(part, "targetphase") : undefined;
  if (targetPhase !== undefined && PHASE_NAMES[targetPhase] === undefined) {
    throw new Abort(`changegroup: invalid value for param "targetphase"`);
  }
  if (part.parameters.has("treemanifest")) adoptTreeManifests(repo, tr);
  const origin = { source, url: "bundle2", targetPhase };
  const result = applyChangegroup(repo, tr, changegroupIn(part), origin);
  if (!part.payload.atEnd()) throw new Abort("changegroup: data after the end of the changegroup");
  operation.records.changegroups.push({ result });
  replyWithResult(operation, part, { type: "reply:changegroup", mandatory: false, result });
}

export const HISTORY_PARTS: PartHandlers = {
  "changegroup": {
    parameters: ["version", "nbchanges", "targetphase", "treemanifest"],
    process: processChangegroup,
  },
  "stream2": {
    parameters: ["requirements", "filecount", "bytecount"],
    process({ repo, options }, part) {
      const list = percentDecode(textParameter(part, "requirements"));
      applyStreamV2(repo, part.payload, {
        fileCount: integerParameter(part, "filecount"),
        byteCount: integerParameter(part, "bytecount"),
        requirements: list === "" ? [] : list.split(","),
        verify: options.source === "unbundle",
      });
    },
  },
  // These two only spare the receiver some work. hgref computes tags and branches from history,
  // which a sender cannot falsify.
  "hgtagsfnodes": {
    parameters: [],
    notify(ui, { payload }) {
      payload.drain();
      const count = Math.floor(payload.offset / (2 * NODE_SIZE));
      ui.debug(`skipped ${count} hgtags fnodes cache entries\n`);
    },
  },
  "cache:rev-branch-cache": { parameters: [], notify: () => {} },
};
