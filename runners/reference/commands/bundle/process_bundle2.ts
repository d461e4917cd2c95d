/** A driver command: see docs/drivers/bundle2.md. */
import { openLocation, writeChunks } from "../../exchange/bundle/files.ts";
import { BundleOperation, type PartResult } from "../../exchange/bundle/operation.ts";
import { processBundle } from "../../exchange/bundle/process.ts";
import { LazyTransaction } from "../../exchange/lazy_transaction.ts";
import { readBundle } from "../../formats/bundle_file.ts";
import {
  PushkeyFailed,
  PushRaced,
  RemoteAbort,
  UnknownFeature,
} from "../../formats/bundle2/errors.ts";
import { type ByteString, toByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import { StreamReader } from "../../formats/stream_reader.ts";
import { escapeBytes } from "../../formats/strings.ts";
import { defineCommand } from "../command.ts";

function describeFailure(error: Abort): ByteString {
  if (error instanceof UnknownFeature) return `unsupported: ${error.message}`;
  if (error instanceof PushRaced) return `raced: ${error.message}`;
  if (error instanceof PushkeyFailed) {
    return `pushkey part ${error.partId} failed: ${error.message}`;
  }
  const hint = error.hint === undefined ? "" : ` (${error.hint})`;
  return `${error instanceof RemoteAbort ? "remote abort" : "error"}: ${error.message}${hint}`;
}

function describeRecords({ records }: BundleOperation): ByteString[] {
  const outcome = ({ result, inReplyTo }: PartResult): string =>
    inReplyTo === undefined ? `${result}` : `${result} in reply to ${inReplyTo}`;
  return [
    ...records.changegroups.map((record) => `changegroup ${outcome(record)}`),
    ...records.pushkeys.map((record) => {
      return `pushkey ${
        record.key === undefined ? outcome(record) : `${record.namespace} ${record.key}`
      }`;
    }),
    ...[...records.listkeys].flatMap(([namespace, keys]) => {
      return Array.from(keys, ([key, value]) => `listkeys ${namespace} ${key}=${value}`);
    }),
    ...records.bookmarks.map(({ name, node }) => `bookmark ${name} ${node ?? "missing"}`),
  ];
}

export default defineCommand({
  summary: "process a bundle2 as a peer would, and print what came of it",
  synopsis: "[--reply FILE] [--record-bookmarks] FILE",
  options: {
    reply: { type: "string", value: "FILE", help: "write the reply here, if one is asked for" },
    "record-bookmarks": { type: "flag", help: "list bookmarks in place of moving them" },
  },
  arity: [1, 1],
  run({ ui, repo, args: [file], options }) {
    using source = openLocation(ui, file);
    const input = StreamReader.from(source);
    const bundle = readBundle(input, file);
    if (bundle.kind !== "bundle2") throw new Abort("not a bundle2 file");
    using _workingLock = repo.workingLock();
    using _lock = repo.lock();
    const lazy = new LazyTransaction(repo, "driver", file);
    const operation = new BundleOperation(repo, { transaction: lazy.get, source: "driver" });
    if (options["record-bookmarks"]) operation.bookmarksMode = "records";
    let failure: Abort | undefined;
    try {
      using transaction = lazy;
      processBundle(operation, bundle.reader);
      transaction.close();
    } catch (error) {
      if (!(error instanceof Abort)) throw error;
      failure = error;
    }
    const lines = failure ? [describeFailure(failure)] : describeRecords(operation);
    for (const line of lines) ui.write(`${line}\n`);
    if (!input.atEnd()) ui.write(`unread: ${escapeBytes(toByteString(input.rest()))}\n`);
    const { reply } = operation;
    if (options.reply && reply) {
      writeChunks(ui.resolve(options.reply), reply.chunks(), options.reply);
    }
    return failure ? 1 : 0;
  },
});
