/** A bundle2 that a peer sent, as the answer to a pull or the reply to a push. */
import { BundleValueError } from "../formats/bundle2/errors.ts";
import type { BundleReader } from "../formats/bundle2/reader.ts";
import { readBundle } from "../formats/bundle_file.ts";
import { Abort } from "../formats/errors.ts";
import type { StreamReader } from "../formats/stream_reader.ts";
import type { Repository } from "../repository/repository.ts";
import { BundleOperation, type OperationOptions } from "./bundle/operation.ts";
import { processBundle } from "./bundle/process.ts";

export function readBundle2(input: StreamReader): BundleReader {
  const bundle = readBundle(input, "the peer's answer");
  if (bundle.kind !== "bundle2") throw new Abort("the peer's answer is not a bundle2");
  return bundle.reader;
}

export function applyReceivedBundle2(
  repo: Repository,
  input: StreamReader,
  options: OperationOptions,
  bookmarksMode: BundleOperation["bookmarksMode"] = "apply",
): BundleOperation {
  const operation = new BundleOperation(repo, options);
  operation.bookmarksMode = bookmarksMode;
  processBundle(operation, readBundle2(input));
  return operation;
}

/** How the user hears that one side could not read the other's bundle. */
export function asMissingSupport(error: unknown): unknown {
  if (!(error instanceof BundleValueError)) return error;
  return new Abort(`missing support for ${error.message}`, { kind: "remote" });
}
