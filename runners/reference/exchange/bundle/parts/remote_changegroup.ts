/** The part that names a version 1 bundle to download, with its size and digests. */
import { readBundle } from "../../../formats/bundle_file.ts";
import type { IncomingPart } from "../../../formats/bundle2/reader.ts";
import type { ByteString } from "../../../formats/bytes.ts";
import { ChangegroupReader } from "../../../formats/changegroup.ts";
import { Abort } from "../../../formats/errors.ts";
import { StreamReader } from "../../../formats/stream_reader.ts";
import type { ByteSource } from "../../../formats/streams.ts";
import { splitWords } from "../../../formats/strings.ts";
import { hidePassword, parseUrl } from "../../../formats/url.ts";
import { applyChangegroup } from "../../changegroup/apply.ts";
import { download } from "../../http/download.ts";
import { DIGESTS, REMOTE_SCHEMES } from "../capabilities.ts";
import type { BundleOperation } from "../operation.ts";
import { integerParameter, type PartHandlers, replyWithResult, textParameter } from "./handler.ts";

interface Promised {
  readonly size: number;
  /** Hexadecimal values by algorithm. */
  readonly digests: ReadonlyMap<string, ByteString>;
}

function readPromise(part: IncomingPart): Promised {
  const size = integerParameter(part, "size");
  const names = splitWords(part.parameters.get("digests") ?? "");
  const digests = new Map(names.map((name) => [name, textParameter(part, `digest:${name}`)]));
  const unknown = names.find((name) => !DIGESTS.includes(name));
  if (unknown !== undefined) throw new Abort(`unknown digest type: ${unknown}`);
  return { size, digests };
}

/** Measures what is read through it. `mismatch` reads the rest, then compares. */
function measure(source: ByteSource, promised: Promised): {
  input: StreamReader;
  mismatch(): ByteString | undefined;
} {
  const { createHash } = process.getBuiltinModule("node:crypto");
  const hashes = new Map(Array.from(promised.digests.keys(), (name) => [name, createHash(name)]));
  const input = StreamReader.from({
    read(into) {
      const count = source.read(into);
      for (const hash of hashes.values()) hash.update(into.subarray(0, count));
      return count;
    },
  });
  function mismatch(): ByteString | undefined {
    // A download that goes on without end is wrong as soon as it passes the promised size.
    while (input.offset <= promised.size && input.view().length > 0);
    if (input.offset !== promised.size) {
      return `size mismatch: expected ${promised.size}, got ${input.offset}`;
    }
    for (const [name, expected] of promised.digests) {
      const actual = hashes.get(name)!.digest("hex");
      if (actual !== expected) return `${name} mismatch: expected ${expected}, got ${actual}`;
    }
  }
  return { input, mismatch };
}

function processRemoteChangegroup(operation: BundleOperation, part: IncomingPart): void {
  const { repo, options: { source = "" } } = operation;
  const url = textParameter(part, "url");
  const { scheme = "file" } = parseUrl(url);
  if (!REMOTE_SCHEMES.includes(scheme)) {
    throw new Abort(`remote-changegroup does not support ${scheme} urls`);
  }
  const promised = readPromise(part);
  using body = download(repo.ui, url);
  const { input, mismatch } = measure(body, promised);
  const tr = operation.transaction();
  const bundle = readBundle(input, hidePassword(url));
  if (bundle.kind !== "changegroup") {
    throw new Abort(`${hidePassword(url)}: not a bundle version 1.0`);
  }
  const reader = new ChangegroupReader(bundle.stream, bundle.version);
  const result = applyChangegroup(repo, tr, reader, { source, url: "bundle2" });
  if (bundle.compression !== "UN") bundle.stream.drain();
  const problem = mismatch();
  if (problem) throw new Abort(`bundle at ${hidePassword(url)} is corrupted:\n${problem}`);
  operation.records.changegroups.push({ result });
  replyWithResult(operation, part, { type: "reply:changegroup", mandatory: true, result });
}

export const REMOTE_PARTS: PartHandlers = {
  "remote-changegroup": {
    parameters: ["url", "size", "digests", ...DIGESTS.map((name) => `digest:${name}`)],
    process: processRemoteChangegroup,
  },
};
