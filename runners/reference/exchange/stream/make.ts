/** Sends a repository's store file by file. */
import { STREAMED_REQUIREMENTS } from "../../formats/bundle_spec.ts";
import type { BundleWriter } from "../../formats/bundle2/writer.ts";
import { type ByteString, toBytes } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import { encodeDirectories } from "../../formats/store_path.ts";
import {
  encodeEntryV1,
  encodeEntryV2,
  encodePackedHeader,
  type StreamEntry,
  type StreamTotals,
} from "../../formats/stream_clone.ts";
import type { Chunks } from "../../formats/stream_reader.ts";
import { percentEncode } from "../../formats/strings.ts";
import type { Repository } from "../../repository/repository.ts";
import { openFile } from "../../system/files.ts";

/** A revlog only grows, so its size pins its content; any other file is read under the lock. */
interface ListedFile extends StreamEntry {
  readonly content?: Uint8Array;
}

const READ_SIZE = 256 * 1024;
const SHAREABLE_CACHE = /^((branch2|tags2)(-[a-z.-]+)?|rbc-(names|revs)-v1|hgtagsfnodes1)$/;

export function streamRequirements(repo: Repository): ByteString[] {
  return [...repo.requirements].filter((name) => STREAMED_REQUIREMENTS.has(name)).sort();
}

/** A stream cannot leave out secret changesets, so having any forbids it unless configured. */
export function allowsStreaming(repo: Repository): boolean {
  const { config } = repo.ui;
  return config.bool("server", "uncompressed", true) &&
    (!repo.phases.hasSecret() || config.bool("server", "uncompressedallowsecret"));
}

function listRevlogs({ ui, store }: Repository): ListedFile[] {
  ui.debug("scanning\n");
  return [...store.dataFiles(), ...store.topFiles()]
    .filter(({ size }) => size > 0)
    .map(({ name, size }) => ({ area: "store", name, size }));
}

function listOthers(repo: Repository): ListedFile[] {
  const caches = repo.shared.list("cache").filter(({ name }) => SHAREABLE_CACHE.test(name));
  const files = [
    ...repo.publishing ? [] : [["store", "phaseroots", repo.store.read("phaseroots")] as const],
    ...caches.map(({ name }) => ["cache", name, repo.shared.read(`cache/${name}`)] as const),
  ];
  return files.flatMap(([area, name, content]) => {
    return content ? [{ area, name, size: content.length, content }] : [];
  });
}

function totalsOf(files: readonly ListedFile[]): StreamTotals {
  return { fileCount: files.length, byteCount: files.reduce((sum, { size }) => sum + size, 0) };
}

function* fileChunks(
  repo: Repository,
  files: readonly ListedFile[],
  header: (file: ListedFile) => Uint8Array,
): Generator<Uint8Array> {
  const buffer = new Uint8Array(READ_SIZE);
  for (const file of files) {
    const { name, size, content } = file;
    yield header(file);
    if (content) {
      yield content;
      continue;
    }
    using source = openFile(repo.store.join(name), "read");
    for (let sent = 0; sent < size;) {
      const count = source.read(buffer.subarray(0, Math.min(size - sent, READ_SIZE)));
      if (count === 0) {
        throw new Abort(
          `clone could only read ${sent} bytes from ${name}, but expected ${size} bytes`,
        );
      }
      sent += count;
      yield buffer.subarray(0, count);
    }
  }
}

function prepareV1(repo: Repository): StreamTotals & { chunks: Chunks } {
  const files = repo.withLock(() => listRevlogs(repo));
  const totals = totalsOf(files);
  repo.ui.debug(`${totals.fileCount} files, ${totals.byteCount} bytes to transfer\n`);
  const chunks = fileChunks(repo, files, (file) => {
    repo.ui.debug(`sending ${file.name} (${file.size} bytes)\n`);
    return encodeEntryV1({ ...file, name: encodeDirectories(file.name) });
  });
  return { ...totals, chunks };
}

function* prefixed(header: Uint8Array, chunks: Chunks): Generator<Uint8Array> {
  yield header;
  yield* chunks;
}

/** The answer to `stream_out` after its status line. The lock is taken and released at once. */
export function streamV1(repo: Repository): Chunks {
  const { fileCount, byteCount, chunks } = prepareV1(repo);
  return prefixed(toBytes(`${fileCount} ${byteCount}\n`), chunks);
}

/** A version 1 stream as a file: a packed bundle. */
export function packedBundle(repo: Repository): Chunks {
  const { chunks, ...totals } = prepareV1(repo);
  repo.ui.status(`writing ${totals.byteCount} bytes for ${totals.fileCount} files\n`);
  const requirements = streamRequirements(repo);
  return prefixed(encodePackedHeader({ ...totals, requirements }), chunks);
}

/** Adds a version 2 stream, which also carries phases and caches. */
export function addStreamPart(writer: BundleWriter, repo: Repository): void {
  if (!allowsStreaming(repo)) {
    throw new Abort("stream data requested but server does not allow this feature", {
      hint: "well-behaved clients should not be requesting stream data from servers not " +
        "advertising it; the client may be buggy",
    });
  }
  const files = repo.withLock(() => [...listRevlogs(repo), ...listOthers(repo)]);
  const { fileCount, byteCount } = totalsOf(files);
  writer.addPart("stream2", { data: fileChunks(repo, files, encodeEntryV2) })
    .addParameter("bytecount", String(byteCount))
    .addParameter("filecount", String(fileCount))
    .addParameter("requirements", percentEncode(streamRequirements(repo).join(",")));
}
