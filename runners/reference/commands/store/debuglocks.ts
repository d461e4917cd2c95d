import type { ByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import { splitOnce } from "../../formats/strings.ts";
import { LockError, tryLockFile } from "../../repository/lock_file.ts";
import type { Repository } from "../../repository/repository.ts";
import { userName } from "../../system/accounts.ts";
import { sleep } from "../../system/descriptor.ts";
import { lstat, removeFile } from "../../system/files.ts";
import { defineCommand } from "../command.ts";

export default defineCommand({
  summary: "show, take or remove the repository's locks",
  synopsis: "[OPTION]...",
  options: {
    "force-free-lock": { type: "flag", short: "L", help: "remove the store lock, whoever has it" },
    "force-free-wlock": { type: "flag", short: "W", help: "likewise for the working lock" },
    "set-lock": { type: "flag", short: "s", help: "hold the store lock until stopped" },
    "set-wlock": { type: "flag", short: "S", help: "hold the working lock until stopped" },
  },
  arity: [0, 0],
  run({ ui, repo, options }) {
    if (options["force-free-lock"]) repo.store.remove("lock");
    if (options["force-free-wlock"]) repo.hg.remove("wlock");
    if (options["force-free-lock"] || options["force-free-wlock"]) return 0;
    if (options["set-lock"] || options["set-wlock"]) {
      return hold(repo, options["set-wlock"] ?? false, options["set-lock"] ?? false);
    }
    const holders = [repo.store.join("lock"), repo.hg.join("wlock")].map(describeHolder);
    ui.write(`lock:  ${holders[0] ?? "free"}\nwlock: ${holders[1] ?? "free"}\n`);
    return holders.filter((holder) => holder !== undefined).length;
  },
});

/** Trying the lock first clears away a stale one. */
function describeHolder(path: ByteString): ByteString | undefined {
  const holder = tryLockFile(path);
  if (holder === undefined) removeFile(path);
  const status = lstat(path);
  if (holder === undefined || status === undefined) return undefined;
  const [host, pid] = splitOnce(holder, ":");
  const who = pid === undefined
    ? holder
    : `user ${userName(status.uid)}, process ${pid}, host ${host}`;
  return `${who} (${Math.floor(Date.now() / 1000) - status.mtime}s)`;
}

function hold(repo: Repository, working: boolean, store: boolean): void {
  const { ui } = repo;
  using _working = working ? take("wlock", () => repo.workingLock(false)) : undefined;
  using _store = store ? take("lock", () => repo.lock(false)) : undefined;
  if (ui.interactive) return void ui.choose("ready to release the lock (y)?", "y");
  ui.status(`${Number(working) + Number(store)} locks held, waiting for signal\n`);
  ui.flush();
  for (;;) sleep(1000);
}

function take(name: string, acquire: () => Disposable): Disposable {
  try {
    return acquire();
  } catch (error) {
    throw error instanceof LockError && error.holder ? new Abort(`${name} is already held`) : error;
  }
}
