import { type ByteString, toBytes, toByteString } from "../../../formats/bytes.ts";
import { Abort } from "../../../formats/errors.ts";
import type { FileFlag } from "../../../formats/manifest.ts";
import { splitLines, splitOnce, trim } from "../../../formats/strings.ts";
import { exists, isDirectory } from "../../../system/files.ts";
import { joinPath, normalizePath } from "../../../system/paths.ts";
import { findProgram } from "../../../system/process.ts";
import type { Ui } from "../../../system/ui.ts";
import type { Changes, Source, SourceCommit, SourceFile, SourceId } from "../source.ts";
import { combineChanges } from "./changes.ts";
import { parseCommit } from "./commit.ts";
import { diffTree, readObject } from "./objects.ts";
import { Git } from "./program.ts";
import { type GitSettings, readGitSettings } from "./settings.ts";
import { readSubmodules, type Submodule, SUBREPOSITORY_FILES } from "./submodules.ts";

const FLAGS: Readonly<Record<string, FileFlag>> = { "100755": "x", "120000": "l" };

/** The absolute path of what would be the git directory for a working tree or a bare repository. */
export function gitDirectoryOf(ui: Ui, path: ByteString): ByteString {
  const root = normalizePath(ui.resolve(path));
  return isDirectory(joinPath(root, ".git")) ? joinPath(root, ".git") : root;
}

export function isGitDirectory(directory: ByteString): boolean {
  return exists(joinPath(directory, "objects"));
}

/** A git repository, read through the git program. */
export class GitSource implements Source {
  readonly isMercurial = false;
  readonly #git: Git;
  readonly #settings: GitSettings;
  /** Those of the last commit that described any, which stay in force where one does not. */
  #submodules: readonly Submodule[] = [];

  constructor(
    private readonly ui: Ui,
    directory: ByteString,
    private readonly revs: readonly ByteString[],
  ) {
    this.#settings = readGitSettings(ui.config);
    if (!findProgram("git", ui)) throw new Abort('cannot find required "git" tool');
    this.#git = new Git(ui, directory);
  }

  count(): number {
    const count = this.#git.run(["rev-list", "--all", "--count"]);
    if (count !== undefined) return Number(count);
    throw new Abort(`cannot retrieve number of commits in ${this.#git.directory}`, {
      hint: this.#git.complaint,
    });
  }

  heads(): SourceId[] {
    if (this.revs.length > 0) return this.revs.map((rev) => this.#resolve(rev));
    const heads = this.#git.run(["rev-parse", "--branches", "--remotes"]);
    if (heads !== undefined) return splitLines(heads);
    throw new Abort("cannot retrieve git heads", { hint: this.#git.complaint });
  }

  #resolve(rev: ByteString): SourceId {
    const id = rev.startsWith("-") ? undefined : this.#git.run(["rev-parse", "--verify", rev]);
    if (id === undefined) throw new Abort(`cannot retrieve git head "${rev}"`);
    return trim(id);
  }

  commit(id: SourceId): SourceCommit {
    return parseCommit(id, toByteString(readObject(this.#git, id, "commit")), this.#settings);
  }

  changedPaths(id: SourceId, parent: SourceId | undefined): ByteString[] {
    // Git remembers a parent that it was given, so these requests get a process of their own.
    return diffTree(this.#git, ["--no-renames"], id, parent).map(({ path }) => path);
  }

  changes({ id }: SourceCommit, full: boolean): Changes {
    if (full) throw new Abort("convert from git does not support --full");
    const found = combineChanges(diffTree(this.#git, this.#settings.detection, id));
    const files = new Map<ByteString, SourceFile | null>();
    for (const [path, change] of found.files) {
      files.set(path, change && this.#file(path, change.mode, change.id));
    }
    const event = this.#settings.skipsSubmodules ? undefined : found.submodules;
    if (event === "described" || event === "moved") {
      this.#submodules = readSubmodules(this.ui, this.#git, id) ?? this.#submodules;
    }
    for (const path of event === "moved" ? [".hgsubstate"] : SUBREPOSITORY_FILES.keys()) {
      if (event) files.set(path, event === "removed" ? null : this.#subrepositoryFile(path));
    }
    return { files, copies: found.copies, isFromSecondParent: () => false };
  }

  /** The subrepository files are always made from the submodules, even where git tracks them. */
  #file(path: ByteString, mode: string, blob: string): SourceFile {
    if (SUBREPOSITORY_FILES.has(path)) return this.#subrepositoryFile(path);
    return { flag: FLAGS[mode] ?? "", read: () => readObject(this.#git, blob, "blob") };
  }

  #subrepositoryFile(path: ByteString): SourceFile {
    const line = SUBREPOSITORY_FILES.get(path)!;
    return { flag: "", read: () => toBytes(this.#submodules.map(line).join("\n")) };
  }

  /** The refs below a prefix, by the rest of their names. An annotated tag gives its target. */
  #refs(prefix: string): Map<ByteString, SourceId> {
    // The exit code is 1 if there is no ref at all.
    const listing = this.#git.run(["show-ref", "--dereference"], 1);
    if (listing === undefined) {
      throw new Abort(`cannot read tags from ${this.#git.directory}`, {
        hint: this.#git.complaint,
      });
    }
    const refs = new Map<ByteString, SourceId>();
    for (const [id, name = ""] of splitLines(listing).map((line) => splitOnce(line, " "))) {
      if (name.startsWith(prefix)) refs.set(name.slice(prefix.length).replace(/\^\{\}$/, ""), id);
    }
    return refs;
  }

  tags(): Map<ByteString, SourceId> {
    return this.#refs("refs/tags/");
  }

  /** Local branches, and those of the remote `origin`. */
  bookmarks(): Map<ByteString, SourceId> {
    const bookmarks = this.#refs("refs/heads/");
    for (const [name, id] of this.#refs("refs/remotes/origin/")) {
      if (name !== "HEAD") bookmarks.set(`${this.#settings.remotePrefix}/${name}`, id);
    }
    return bookmarks;
  }

  /** Ids in git's messages are left as they are. */
  lookup(): undefined {}

  /** A git repository is never written to. */
  noteConverted(): void {}

  [Symbol.dispose](): void {
    this.#git[Symbol.dispose]();
  }
}
