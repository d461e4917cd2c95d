/** Fills an empty repository's store from a stream, whole or not at all. */
import { STREAMED_REQUIREMENTS } from "../../formats/bundle_spec.ts";
import type { ByteString } from "../../formats/bytes.ts";
import { Abort, unsupported } from "../../formats/errors.ts";
import { decodeDirectories } from "../../formats/store_path.ts";
import {
  type PackedHeader,
  readEntryV1,
  readEntryV2,
  readPackedHeader,
  type StreamEntry,
  type StreamTotals,
} from "../../formats/stream_clone.ts";
import type { StreamReader } from "../../formats/stream_reader.ts";
import { quoteBytes } from "../../formats/strings.ts";
import type { Repository } from "../../repository/repository.ts";
import { SUPPORTED_REQUIREMENTS, writeRequirements } from "../../repository/requirements.ts";
import type { Transaction } from "../../repository/transaction.ts";
import { verifyRepository } from "../../repository/verify.ts";
import { makeDirectories, openFile } from "../../system/files.ts";
import { dirName } from "../../system/paths.ts";
import { formatByteCount } from "../../text/byte_count.ts";

const REVLOG = /^((data|meta)\/.+|00changelog|00manifest)\.[id]$/s;
/** Node maps and transaction backups, which some servers send and nothing here reads. */
const DISPENSABLE = /^(00(changelog|manifest)[^/]*\.nd?|undo\.[^/]*)$/;

function checkName(name: ByteString): void {
  const parts = name.split("/");
  if (/[\0\n\r]/.test(name) || name.startsWith("/") || parts.includes("..")) {
    throw new Abort(`path contains illegal component: ${name}`, { kind: "input" });
  }
}

function receiveRevlog(
  repo: Repository,
  tr: Transaction,
  name: ByteString,
  data: StreamReader,
): void {
  if (repo.store.size(name)) throw new Abort(`stream clone would overwrite ${name}`);
  tr.noteAppend(name);
  const path = repo.store.join(name);
  makeDirectories(dirName(path));
  using file = openFile(path, "write");
  for (const chunk of data.chunks()) file.write(chunk);
}

/** Caches and phase roots are held in memory, and grow with the number of revisions. */
const LARGEST_WHOLE_FILE = 256 * 1024 * 1024;

/** Only files of known kinds are written: a stream must not plant a lock, a journal or an hgrc. */
function receiveFile(
  repo: Repository,
  tr: Transaction,
  entry: StreamEntry,
  data: StreamReader,
): void {
  const { area, name } = entry;
  checkName(name);
  if (area === "cache" && /^\w[\w.-]*$/.test(name)) {
    const content = data.rest(LARGEST_WHOLE_FILE);
    return tr.afterClose(`stream-cache-${name}`, () => repo.shared.write(`cache/${name}`, content));
  }
  if (area === "store") {
    if (REVLOG.test(name)) return receiveRevlog(repo, tr, name, data);
    if (DISPENSABLE.test(name)) return data.drain();
    if (name === "obsstore") throw unsupported("obsolescence markers");
    if (name === "phaseroots") {
      tr.backup("store", name);
      return repo.store.write(name, data.rest(LARGEST_WHOLE_FILE));
    }
  }
  throw new Abort(`stream clone holds the unexpected ${area} file ${quoteBytes(name)}`);
}

function adoptRequirements(repo: Repository, requirements: Iterable<ByteString>): void {
  for (const name of STREAMED_REQUIREMENTS) repo.requirements.delete(name);
  for (const name of requirements) if (STREAMED_REQUIREMENTS.has(name)) repo.requirements.add(name);
  writeRequirements(repo);
}

export interface StreamOptions {
  /**
   * A stream has no checksum, and nothing hashes its revisions on the way in. This verifies the
   * store before the transaction closes: right for a file, too slow for the point of a stream clone.
   */
  readonly verify?: boolean;
}

function requireSoundStore(repo: Repository): void {
  const { ui } = repo;
  let errors = 0;
  const check = () => ui.capture(() => errors = verifyRepository(repo), { errors: true });
  ui.withConfig([["censor", "policy", "ignore"]], check);
  if (errors > 0) {
    throw new Abort(`the bundle's store is damaged: ${errors} integrity errors`, {
      kind: "storage",
    });
  }
  // Reading the phases refuses a damaged list of their roots.
  repo.phases.hasSecret();
}

interface Stream extends StreamTotals, StreamOptions {
  /** The sender's format, which becomes ours. */
  readonly requirements?: readonly ByteString[];
  readonly version: 1 | 2;
}

function readEntry(repo: Repository, input: StreamReader, version: 1 | 2): StreamEntry {
  const entry = version === 1 ? readEntryV1(input) : readEntryV2(input);
  const area = version === 1 ? "" : `[${entry.area[0]}] `;
  repo.ui.debug(`adding ${area}${entry.name} (${formatByteCount(entry.size)})\n`);
  return version === 1 ? { ...entry, name: decodeDirectories(entry.name) } : entry;
}

function receiveStore(repo: Repository, input: StreamReader, stream: Stream): void {
  const { ui } = repo;
  const { fileCount, byteCount, requirements } = stream;
  ui.status(`${fileCount} files to transfer, ${formatByteCount(byteCount)} of data\n`);
  const start = performance.now();
  let received = 0;
  repo.transact("clone", (tr) => {
    for (let count = 0; count < fileCount; count++) {
      const entry = readEntry(repo, input, stream.version);
      receiveFile(repo, tr, entry, input.limited(entry.size));
      received += entry.size;
    }
    if (received < byteCount) {
      throw new Abort(`stream clone holds ${received} bytes, but announced ${byteCount}`);
    }
    repo.store.writeFncache(tr);
    repo.invalidate();
    if (stream.verify) requireSoundStore(repo);
    if (requirements) tr.afterClose("stream-format", () => adoptRequirements(repo, requirements));
  });
  const seconds = Math.max((performance.now() - start) / 1000, 0.001);
  const [size, rate] = [received, received / seconds].map(formatByteCount);
  ui.status(`transferred ${size} in ${seconds.toFixed(1)} seconds (${rate}/sec)\n`);
}

function checkRequirements(requirements: readonly ByteString[]): void {
  const missing = requirements.filter((name) => !SUPPORTED_REQUIREMENTS.has(name)).sort();
  if (missing.length === 0) return;
  throw new Abort(`unable to apply stream clone: unsupported format: ${missing.join(", ")}`);
}

/** Reads the files of a `stream_out` answer. */
export function applyStreamV1(
  repo: Repository,
  input: StreamReader,
  fileCount: number,
  byteCount: number,
  requirements: Iterable<ByteString>,
): void {
  receiveStore(repo, input, { fileCount, byteCount, requirements: [...requirements], version: 1 });
}

/** Reads a packed bundle from just after its magic. */
export function applyPackedBundle(
  repo: Repository,
  input: StreamReader,
  options: StreamOptions = {},
): void {
  if (repo.changelog.length > 0) {
    throw new Abort("cannot apply stream clone bundle on non-empty repo");
  }
  const { requirements, ...totals } = readPackedHeader(input);
  checkRequirements(requirements);
  receiveStore(repo, input, { ...totals, ...options, version: 1 });
}

/** Reads the payload of a `stream2` part. */
export function applyStreamV2(
  repo: Repository,
  input: StreamReader,
  header: PackedHeader & StreamOptions,
): void {
  if (repo.changelog.length > 0) {
    throw new Abort("cannot apply stream clone to non empty repository");
  }
  repo.ui.debug("applying stream bundle\n");
  checkRequirements(header.requirements);
  receiveStore(repo, input, { ...header, version: 2 });
}
