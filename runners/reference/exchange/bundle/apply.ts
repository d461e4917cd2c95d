import type { Bundle } from "../../formats/bundle_file.ts";
import { ChangegroupReader } from "../../formats/changegroup.ts";
import { Abort } from "../../formats/errors.ts";
import type { Repository } from "../../repository/repository.ts";
import { applyChangegroup } from "../changegroup/apply.ts";
import { BundleOperation, type OperationOptions } from "./operation.ts";
import { processBundle } from "./process.ts";

export function refusePackedBundle(): never {
  throw new Abort('packed bundles cannot be applied with "hg unbundle"', {
    hint: 'use "hg debugapplystreamclonebundle"',
    kind: "input",
  });
}

/** Applies a changegroup or a bundle2. The caller holds the lock and closes the transaction. */
export function applyBundle(
  repo: Repository,
  bundle: Bundle,
  options: OperationOptions,
): BundleOperation {
  if (bundle.kind === "stream") refusePackedBundle();
  const operation = new BundleOperation(repo, options);
  const { source = "", url = "" } = options;
  if (bundle.kind === "bundle2") {
    operation.hookArguments.set("bundle2", "1").set("source", source).set("url", url);
    if (options.transaction) operation.transaction();
    processBundle(operation, bundle.reader);
  } else {
    const reader = new ChangegroupReader(bundle.stream, bundle.version);
    const result = applyChangegroup(repo, operation.transaction(), reader, { source, url });
    if (bundle.compression !== "UN") bundle.stream.drain();
    operation.records.changegroups.push({ result });
  }
  return operation;
}

/** Over all changegroups: 0 if one failed, 1 for as many heads as before, else 1 + n or -1 - n. */
export function changegroupResult({ records }: BundleOperation): number {
  let gained = 0;
  for (const { result } of records.changegroups) {
    if (result === 0) return 0;
    gained += result - Math.sign(result);
  }
  return gained < 0 ? gained - 1 : gained + 1;
}
