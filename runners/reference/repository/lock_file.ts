/** A lock is a symbolic link to `host:pid`, or a file that holds it where links cannot be made. */
import { type ByteString, encodeUtf8 } from "../formats/bytes.ts";
import { Abort } from "../formats/errors.ts";
import { parseInteger, quoteBytes, splitOnce } from "../formats/strings.ts";
import { sleep } from "../system/descriptor.ts";
import * as files from "../system/files.ts";
import { isSystemError } from "../system/libc.ts";
import { isProcessAlive } from "../system/process.ts";
import type { Ui } from "../system/ui.ts";

export class LockError extends Abort {
  /** `holder` is undefined where the lock could not be made at all. */
  constructor(message: ByteString, readonly holder?: ByteString) {
    super(message, { kind: "state" });
  }
}

const DEFAULT_TIMEOUT_SECONDS = 600;
const POLLS_PER_SECOND = 20;
const MAX_PID = 0x7fffffff;

/** Process ids mean something only within one host and one pid namespace. */
function lockHost(): ByteString {
  const namespace = files.stat("/proc/self/ns/pid")?.inode.toString(16);
  return encodeUtf8(Deno.hostname()) + (namespace === undefined ? "" : `/${namespace}`);
}

function readLockHolder(path: ByteString): ByteString | undefined {
  try {
    return files.readSymlink(path);
  } catch (error) {
    if (isSystemError(error, "ENOENT")) return undefined;
    if (isSystemError(error, "EINVAL")) return files.readTextIfPresent(path);
    throw error;
  }
}

function isStale(holder: ByteString): boolean {
  const [host, rest = ""] = splitOnce(holder, ":");
  const pid = parseInteger(rest) ?? 0;
  return host === lockHost() && pid > 0 && (pid > MAX_PID || !isProcessAlive(pid));
}

function create(path: ByteString): boolean {
  const holder = `${lockHost()}:${Deno.pid}`;
  try {
    try {
      files.makeSymlink(holder, path);
    } catch (error) {
      if (isSystemError(error, "EEXIST")) return false;
      files.writeFile(path, holder, "create");
    }
    return true;
  } catch (error) {
    if (isSystemError(error, "EEXIST")) return false;
    throw error;
  }
}

/** Takes the lock and returns undefined, or returns who holds it. A dead holder's is broken. */
export function tryLockFile(path: ByteString): ByteString | undefined {
  while (!create(path)) {
    const holder = readLockHolder(path);
    if (holder === undefined) continue;
    // Two processes that both found it stale must not both remove it: the second would remove the
    // lock that the first has taken since.
    if (!isStale(holder) || tryLockFile(`${path}.break`) !== undefined) return holder;
    try {
      if (readLockHolder(path) === holder) files.removeFile(path);
    } finally {
      files.removeFileIfPresent(`${path}.break`);
    }
  }
  return undefined;
}

/** Takes the lock, waiting as `ui.timeout` allows unless `wait` is false. */
export function takeLockFile(ui: Ui, path: ByteString, what: ByteString, wait: boolean): void {
  const timeout = wait ? ui.config.int("ui", "timeout") ?? DEFAULT_TIMEOUT_SECONDS : 0;
  const warnAfter = ui.config.int("ui", "timeout.warn") ?? 0;
  let warned = false;
  for (let polls = 0;; polls++) {
    const seconds = polls / POLLS_PER_SECOND;
    const holder = attempt(path, what);
    if (holder === undefined) {
      const message = `got lock after ${Math.ceil(seconds)} seconds\n`;
      if (warned) ui.warn(message);
      else if (polls > 0) ui.debug(message);
      return;
    }
    if (timeout !== 0 && seconds === warnAfter) {
      ui.warn(waitingMessage(what, holder));
      warned = true;
    } else if (timeout !== 0 && polls === 0) ui.debug(waitingMessage(what, holder));
    if (seconds >= timeout) {
      const reason = `timed out waiting for lock held by ${quoteBytes(holder)}`;
      throw new LockError(`${what}: ${reason}`, holder);
    }
    ui.flush();
    sleep(1000 / POLLS_PER_SECOND);
  }
}

function attempt(path: ByteString, what: ByteString): ByteString | undefined {
  try {
    return tryLockFile(path);
  } catch (error) {
    throw isSystemError(error) ? new LockError(`could not lock ${what}: ${error.reason}`) : error;
  }
}

function waitingMessage(what: ByteString, holder: ByteString): ByteString {
  const [host, pid] = splitOnce(holder, ":");
  const who = pid === undefined
    ? quoteBytes(holder)
    : `process ${quoteBytes(pid)} on host ${quoteBytes(host)}`;
  return `waiting for lock on ${what} held by ${who}\n`;
}
