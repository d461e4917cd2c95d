import type { ByteString } from "../formats/bytes.ts";
import { DEFAULT_BRANCH } from "../formats/changeset.ts";
import { NODE_SIZE } from "../formats/node.ts";
import { trim } from "../formats/strings.ts";
import type { Directory } from "./directory.ts";
import type { Repository } from "./repository.ts";
import { dirstateData } from "./working/dirstate_files.ts";

/** The files that `rollback` needs besides the journal, as they are when a transaction begins. */
export class SavedState {
  readonly #copies: [Directory, ByteString][] = [];

  constructor(private readonly repo: Repository, description: ByteString) {
    const { hg, store } = repo;
    const bookmarks = repo.bookmarks.directory;
    if (repo.holdsWorkingLock) repo.flushAttachments();
    const empty = new Uint8Array(repo.requirements.has("dirstate-v2") ? 0 : 2 * NODE_SIZE);
    this.#save(hg, "dirstate", hg.read("dirstate") ?? empty);
    const data = dirstateData(repo);
    if (data) this.#save(hg, "dirstate.v2-data", data);
    this.#save(hg, "branch", trim(hg.readText("branch") ?? "") || DEFAULT_BRANCH);
    this.#save(hg, "desc", `${repo.length}\n${description}\n`);
    this.#save(bookmarks, "bookmarks", bookmarks.read("bookmarks") ?? "");
    this.#save(store, "phaseroots", store.read("phaseroots") ?? "");
  }

  keepForRollback(): void {
    for (const [directory, name] of this.#copies) {
      // ext4 writes a file out to the disk if a rename makes it replace another.
      directory.remove(`undo.${name}`);
      directory.rename(`journal.${name}`, `undo.${name}`);
    }
  }

  /** Without the working lock, the dirstate may be another process's to change. */
  restoreAfterAbort(): void {
    if (this.repo.holdsWorkingLock) this.repo.hg.rename("journal.dirstate", "dirstate");
    for (const [directory, name] of this.#copies) directory.remove(`journal.${name}`);
  }

  #save(directory: Directory, name: ByteString, content: Uint8Array | ByteString): void {
    directory.overwrite(`journal.${name}`, content);
    this.#copies.push([directory, name]);
  }
}
