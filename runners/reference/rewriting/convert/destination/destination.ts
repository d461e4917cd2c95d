import { isRemoteLocation, openPeer } from "../../../exchange/peer/open.ts";
import { pull } from "../../../exchange/pull/pull.ts";
import type { ByteString } from "../../../formats/bytes.ts";
import { DEFAULT_BRANCH } from "../../../formats/changeset.ts";
import { Abort, unsupported } from "../../../formats/errors.ts";
import { isNode, type Node } from "../../../formats/node.ts";
import { localPathOf } from "../../../formats/url.ts";
import { createRepository } from "../../../repository/create.ts";
import { openRepository, type Repository } from "../../../repository/repository.ts";
import { isDirectory, listDirectory, removeTree, stat } from "../../../system/files.ts";
import { joinPath } from "../../../system/paths.ts";
import type { Ui } from "../../../system/ui.ts";

export interface ConvertedParent {
  readonly node: Node;
  readonly branch: ByteString | undefined;
}

/**
 * The repository that a conversion writes to. With `convert.hg.clonebranches` it holds only the
 * maps, and each branch gets a repository of its own below it.
 */
export class Destination implements Disposable {
  readonly top: Repository;
  readonly clonesBranches: boolean;
  readonly #path: ByteString;
  /** What this run made, and may remove if it turns out to have nothing to convert from. */
  readonly #created: ByteString | undefined;
  #repo: Repository;
  #branch: ByteString | undefined;

  constructor(private readonly ui: Ui, location: ByteString, type: ByteString) {
    if (type === "svn") throw unsupported("converting to svn");
    if (type !== "" && type !== "hg") {
      throw new Abort(`${type}: invalid destination repository type`);
    }
    if (isRemoteLocation(location)) {
      throw new Abort(`${location} is not a local Mercurial repository`);
    }
    this.clonesBranches = ui.config.bool("convert", "hg.clonebranches");
    this.#path = localPathOf(location);
    const root = ui.resolve(ui.expandPath(this.#path));
    const kind = stat(root)?.kind;
    if (kind === "directory" && listDirectory(root).length > 0) {
      if (!isDirectory(joinPath(root, ".hg"))) {
        throw new Abort(`${location}: unknown repository type`, {
          hint: "the destination has to be a Mercurial repository, an empty directory or a new one",
        });
      }
      this.top = openRepository(ui, this.#path);
    } else {
      ui.status(`initializing destination ${location} repository\n`);
      if (kind === "file") throw new Abort("cannot create new bundle repository");
      this.top = createRepository(ui, this.#path);
      this.#created = kind === undefined ? this.top.root : this.top.hg.path;
    }
    this.#repo = this.top;
  }

  /** Where the next changeset goes. */
  get repo(): Repository {
    return this.#repo;
  }

  removeIfNew(): void {
    if (this.#created !== undefined) removeTree(this.#created);
  }

  /** The locks are held until another branch's repository is entered, or the conversion ends. */
  lock(): void {
    this.#repo.workingLock();
    this.#repo.lock();
  }

  has(node: string): boolean {
    return isNode(node) && this.#repo.hasNode(node);
  }

  #pathOf(branch: ByteString | undefined): ByteString {
    const name = branch || DEFAULT_BRANCH;
    const isSafe = name.split("/").every((part) => !["", ".", "..", ".hg"].includes(part));
    if (isSafe) return joinPath(this.#path, name);
    throw new Abort(`branch '${name}' cannot be the name of a directory below ${this.#path}`, {
      hint: "rename it with --branchmap",
    });
  }

  /** Makes `repo` the one for this branch, and pulls the parents that other branches have. */
  enterBranch(branch: ByteString | undefined, parents: readonly ConvertedParent[]): void {
    const { ui } = this;
    if (branch !== this.#branch) {
      const path = this.#pathOf(branch);
      this.#repo.close();
      const isThere = isDirectory(joinPath(ui.resolve(ui.expandPath(path)), ".hg"));
      this.#repo = (isThere ? openRepository : createRepository)(ui, path);
      this.#branch = branch;
      this.lock();
    }
    const missing = parents.filter(({ node }) => !this.has(node));
    const byBranch = Map.groupBy(missing, (parent) => parent.branch || DEFAULT_BRANCH);
    for (const from of [...byBranch.keys()].sort()) {
      ui.note(`pulling from ${from} into ${branch || DEFAULT_BRANCH}\n`);
      using peer = openPeer(ui, this.#pathOf(from));
      pull(this.#repo, peer, { heads: byBranch.get(from)!.map(({ node }) => node) });
    }
  }

  [Symbol.dispose](): void {
    this.#repo.close();
  }
}
