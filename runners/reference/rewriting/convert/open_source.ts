import type { ByteString } from "../../formats/bytes.ts";
import { Abort, unsupported } from "../../formats/errors.ts";
import { localPathOf } from "../../formats/url.ts";
import { RepositoryNotFound } from "../../repository/open.ts";
import { openRepository } from "../../repository/repository.ts";
import type { Ui } from "../../system/ui.ts";
import { gitDirectoryOf, GitSource, isGitDirectory } from "./git/git_source.ts";
import { MercurialSource } from "./mercurial_source.ts";
import type { Source } from "./source.ts";

/** Gives the source, or says why the path is not of this type. */
type Opener = (ui: Ui, path: ByteString, revs: readonly ByteString[]) => Source | ByteString;

/** In the order in which they are tried. */
const OPENERS: Readonly<Record<string, Opener>> = {
  git(ui, path, revs) {
    const directory = gitDirectoryOf(ui, path);
    if (isGitDirectory(directory)) return new GitSource(ui, directory, revs);
    return `${directory} does not look like a Git repository`;
  },
  hg(ui, path, revs) {
    try {
      return new MercurialSource(ui, openRepository(ui, localPathOf(path)), revs);
    } catch (error) {
      if (error instanceof RepositoryNotFound) return `${path} is not a local Mercurial repository`;
      throw error;
    }
  },
};

const OTHER_TYPES = ["bzr", "cvs", "darcs", "gnuarch", "mtn", "p4", "svn"];

/** An empty `type` stands for whichever fits. */
export function openSource(
  ui: Ui,
  path: ByteString,
  type: ByteString,
  revs: readonly ByteString[],
): Source {
  if (OTHER_TYPES.includes(type)) throw unsupported(`converting from ${type}`);
  const openers = Object.entries(OPENERS).filter(([name]) => type === "" || type === name);
  if (openers.length === 0) throw new Abort(`${type}: invalid source repository type`);
  const reasons: ByteString[] = [];
  for (const [, open] of openers) {
    const source = open(ui, path, revs);
    if (typeof source !== "string") return source;
    reasons.push(source);
  }
  for (const reason of reasons) ui.status(`${reason}\n`);
  throw new Abort(`${path}: missing or unsupported repository`);
}
