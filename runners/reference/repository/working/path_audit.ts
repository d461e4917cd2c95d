import { type ByteString, isAscii } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import { lowerAscii, quoteBytes } from "../../formats/strings.ts";
import { directoriesAbove, parentOf } from "../../formats/tree_path.ts";
import { exists, isDirectory, lstat } from "../../system/files.ts";
import { dirName } from "../../system/paths.ts";

export interface AuditOptions {
  /** False checks the spelling only, for paths of a changeset. */
  readonly checkDisk?: boolean;
  /** Looks at each directory once; only for work that changes nothing on disk meanwhile. */
  readonly remember?: boolean;
}

/** The UTF-8 of the invisible characters that HFS+ leaves out when it compares names. */
const HFS_IGNORED = /\xe2\x80[\x8c-\x8f\xaa-\xae]|\xe2\x81[\xaa-\xaf]|\xef\xbb\xbf/g;

/** The 8.3 aliases that Windows gives to `.hg`. */
const SHORT_NAME = /^(?:hg|hg8b6c)~\d+$/i;

function isRepositoryName(name: ByteString): boolean {
  const visible = lowerAscii(isAscii(name) ? name : name.replace(HFS_IGNORED, ""));
  return visible === ".hg" || visible === ".hg.";
}

function checkSpelling(path: ByteString): void {
  const refuse = (message: ByteString): never => {
    throw new Abort(message, { kind: "input" });
  };
  if (path.endsWith("/")) refuse(`path ends in directory separator: ${path}`);
  const names = path.split("/");
  const isIllegal = (name: ByteString): boolean =>
    name === "" || name === "." || name === ".." || name.includes("\0") || SHORT_NAME.test(name);
  if (isRepositoryName(names[0]) || names.some(isIllegal)) {
    refuse(`path contains illegal component: ${path}`);
  }
  const nested = names.findIndex(isRepositoryName);
  if (nested < 0) return;
  refuse(`path '${path}' is inside nested repo ${quoteBytes(names.slice(0, nested).join("/"))}`);
}

/** Keeps paths inside a working directory: out of `.hg`, nested repositories and symbolic links. */
export class PathAuditor {
  readonly #checkDisk: boolean;
  readonly #obstacles: Map<ByteString, "link" | "repository" | null> | undefined;
  readonly #behindLink = new Map<ByteString, boolean>();

  constructor(readonly root: ByteString, { checkDisk = true, remember }: AuditOptions = {}) {
    this.#checkDisk = checkDisk;
    this.#obstacles = remember ? new Map() : undefined;
  }

  audit(path: ByteString): void {
    checkSpelling(path);
    if (!this.#checkDisk) return;
    // Outermost first, so that nothing behind a link is even looked at.
    for (const directory of [...directoriesAbove(path)].reverse()) {
      const obstacle = this.#obstacleAt(directory);
      if (obstacle === null) continue;
      throw new Abort(
        obstacle === "link"
          ? `path ${quoteBytes(path)} traverses symbolic link ${quoteBytes(directory)}`
          : `path '${path}' is inside nested repo ${quoteBytes(directory)}`,
      );
    }
  }

  isSafe(path: ByteString): boolean {
    try {
      this.audit(path);
      return true;
    } catch (error) {
      if (error instanceof Abort) return false;
      throw error;
    }
  }

  /** The cheap part of the audit, for reading the state of many tracked files. */
  leadsThroughLink(path: ByteString): boolean {
    const parent = parentOf(path);
    let behindLink = this.#behindLink.get(parent);
    if (behindLink === undefined) {
      const directories = [...directoriesAbove(path)].reverse();
      behindLink = directories.some((directory) => this.#obstacleAt(directory) === "link");
      if (this.#obstacles) this.#behindLink.set(parent, behindLink);
    }
    return behindLink;
  }

  #obstacleAt(directory: ByteString): "link" | "repository" | null {
    let obstacle = this.#obstacles?.get(directory);
    if (obstacle !== undefined) return obstacle;
    const absolute = `${this.root}/${directory}`;
    // Nothing below a directory that cannot be searched can be reached either.
    const kind = exists(`${dirName(absolute)}/.`) ? lstat(absolute)?.kind : undefined;
    if (kind === "symlink") obstacle = "link";
    else obstacle = kind === "directory" && isDirectory(`${absolute}/.hg`) ? "repository" : null;
    this.#obstacles?.set(directory, obstacle);
    return obstacle;
  }
}
