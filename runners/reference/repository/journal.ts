/**
 * The record that lets any Mercurial undo an unfinished transaction. `journal` has a line
 * `name NUL size` for each store file that grew. `journal.backupfiles` has a version line, then
 * `location NUL name NUL backup NUL is-cache` for each file that was replaced: without a backup it
 * did not exist, and without a name the "backup" is a temporary file. Every line is written before
 * the change that it describes.
 */
import type { ByteString } from "../formats/bytes.ts";
import { Abort } from "../formats/errors.ts";
import { quoteBytes } from "../formats/strings.ts";
import type { Directory } from "./directory.ts";

/** `hg` is the `.hg` directory. */
export type Location = "hg" | "store";
export type Directories = Readonly<Record<Location, Directory>>;

/** `undo` is the journal of the last transaction that succeeded. */
export type JournalName = "journal" | "undo";

interface Backup {
  readonly location: Location;
  readonly name: ByteString;
  readonly copy: ByteString;
}

const BACKUP_VERSION = "2";
const LOCATIONS: ReadonlyMap<string, Location> = new Map([
  ["", "store"],
  ["store", "store"],
  ["plain", "hg"],
]);

export class Journal {
  readonly #sizes = new Map<ByteString, number>();
  readonly #backups = new Map<string, Backup>();

  constructor(private readonly directories: Directories) {
    directories.store.overwrite("journal.backupfiles", `${BACKUP_VERSION}\n`);
    directories.store.overwrite("journal", "");
  }

  get isEmpty(): boolean {
    return this.#sizes.size === 0 && this.#backups.size === 0;
  }

  /** Notes sizes to cut store files back to; a file's last line counts. One write covers all. */
  recordSizes(sizes: ReadonlyMap<ByteString, number>): void {
    let lines = "";
    for (const [name, size] of sizes) {
      if (size >= (this.#sizes.get(name) ?? Infinity)) continue;
      this.#sizes.set(name, size);
      lines += `${name}\0${size}\n`;
    }
    if (lines !== "") this.directories.store.append("journal", lines);
  }

  recordBackup(location: Location, name: ByteString): void {
    if (this.#backups.has(`${location}/${name}`)) return;
    const content = this.directories[location].read(name);
    const copy = content === undefined ? "" : name.replace(/[^/]*$/, "journal.backup.$&");
    if (content !== undefined) this.directories[location].overwrite(copy, content);
    this.#addBackup({ location, name, copy });
  }

  /**
   * Prepares for rewriting a store file whose size was recorded. Sizes are restored before backups,
   * so the file is to be removed and then copied back, whichever form it has by then.
   */
  recordReplacement(name: ByteString, content: Uint8Array): void {
    const size = this.#sizes.get(name) ?? content.length;
    if (size > 0) {
      const copy = `journal.backup.revlog-${this.#backups.size}`;
      this.directories.store.overwrite(copy, content.subarray(0, size));
      this.#addBackup({ location: "store", name, copy });
    }
    this.recordSizes(new Map([[name, 0]]));
  }

  recordTemporary(location: Location, name: ByteString): void {
    if (!this.#backups.has(`${location}/${name}`)) {
      this.#addBackup({ location, name: "", copy: name });
    }
  }

  /** Makes the transaction final by turning the journal into the undo record. */
  commit(): void {
    const { store } = this.directories;
    const backups = [...this.#backups.values()];
    for (const { location, name, copy } of backups) {
      if (name === "") this.directories[location].remove(copy);
    }
    discardJournal(this.directories, "undo");
    const kept = backups.filter(({ name }) => name !== "");
    const undoName = (copy: ByteString) => copy.replace(/journal(?=\.backup\.[^/]*$)/, "undo");
    const lines = kept.map((backup) => formatBackup({ ...backup, copy: undoName(backup.copy) }));
    for (const { location, copy } of kept) {
      if (copy !== "") this.directories[location].duplicate(copy, undoName(copy));
    }
    store.overwrite("undo.backupfiles", `${BACKUP_VERSION}\n${lines.join("")}`);
    store.rename("journal", "undo");
    store.remove("journal.backupfiles");
    for (const { location, copy } of kept) if (copy !== "") this.directories[location].remove(copy);
  }

  #addBackup(backup: Backup): void {
    this.directories.store.append("journal.backupfiles", formatBackup(backup));
    this.#backups.set(`${backup.location}/${backup.name || backup.copy}`, backup);
  }
}

/** For whoever holds the store lock, a journal is that of a process that died. */
export function refuseAbandonedJournal(store: Directory): void {
  if (!store.exists("journal")) return;
  throw new Abort("abandoned transaction found", {
    hint: "run 'hg recover' to clean up transaction",
  });
}

function formatBackup({ location, name, copy }: Backup): ByteString {
  return `${location === "hg" ? "plain" : ""}\0${name}\0${copy}\0${0}\n`;
}

/** Restores what a journal describes, then removes it. Safe to repeat after an interruption. */
export function replayJournal(
  directories: Directories,
  journal: JournalName,
  warn: (message: ByteString) => void,
): void {
  const { store } = directories;
  const backups = readBackups(directories, journal);
  if (backups === undefined) warn("journal was created by a different version of Mercurial\n");
  const sizes = readSizes(store, journal, warn);
  for (const [name, size] of sizes) {
    const actual = store.size(name) ?? 0;
    if (actual >= size) continue;
    throw new Abort(
      `attempted to truncate ${name} to ${size} bytes, but it was already ${actual} bytes\n`,
    );
  }
  // The changelog goes first and an index before its data, so readers see nothing dangling.
  const rank = (name: ByteString) => name === "00changelog.i" ? 0 : name.endsWith(".i") ? 1 : 2;
  for (const [name, size] of [...sizes].sort(([a], [b]) => rank(a) - rank(b))) {
    if (size === 0) store.remove(name);
    else store.truncate(name, size);
  }
  for (const { location, name, copy } of backups ?? []) {
    const directory = directories[location];
    if (name === "" || copy === "") directory.remove(name || copy);
    else if (!directory.exists(copy)) warn(`failed to recover ${name} (${copy} is missing)\n`);
    else directory.write(name, directory.read(copy)!);
  }
  discardJournal(directories, journal);
}

/** Removes a journal and its backups without restoring anything. */
export function discardJournal(directories: Directories, journal: JournalName): void {
  const backups = readBackups(directories, journal) ?? [];
  directories.store.remove(journal);
  directories.store.remove(`${journal}.backupfiles`);
  for (const { location, copy } of backups) if (copy !== "") directories[location].remove(copy);
}

/** A line without its end was cut off by the interruption; its change had not begun. */
function completeLines(store: Directory, name: ByteString): ByteString[] {
  return (store.readText(name) ?? "").split("\n").slice(0, -1);
}

function readSizes(
  store: Directory,
  journal: JournalName,
  warn: (message: ByteString) => void,
): Map<ByteString, number> {
  const sizes = new Map<ByteString, number>();
  for (const line of completeLines(store, journal)) {
    const [, name, size] = /^([^\0]+)\0(\d+)$/.exec(line) ?? [];
    if (name !== undefined && store.contains(name)) sizes.set(name, Number(size));
    else warn(`couldn't read journal entry ${quoteBytes(`${line}\n`)}!\n`);
  }
  return sizes;
}

function readBackups(directories: Directories, journal: JournalName): Backup[] | undefined {
  const { store } = directories;
  const [version = BACKUP_VERSION, ...lines] = completeLines(store, `${journal}.backupfiles`);
  if (version !== BACKUP_VERSION) return undefined;
  return lines.flatMap((line) => {
    const [where, name = "", copy = ""] = line.split("\0");
    const location = LOCATIONS.get(where);
    const valid = location && (name || copy) &&
      [name, copy].every((each) => directories[location].contains(each));
    return valid ? [{ location, name, copy }] : [];
  });
}
