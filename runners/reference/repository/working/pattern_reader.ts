/** Reads patterns as users write them: relative to a directory, and naming files of patterns. */
import type { ByteString } from "../../formats/bytes.ts";
import { Abort, unsupported } from "../../formats/errors.ts";
import { splitLines } from "../../formats/strings.ts";
import { readText } from "../../system/files.ts";
import { isSystemError } from "../../system/libc.ts";
import { dirName, joinPath, normalizePath } from "../../system/paths.ts";
import { Inclusion } from "../../text/inclusion.ts";
import { compilePatterns, type PatternRole } from "../../text/patterns/compile.ts";
import { makeMatcher, type Matcher, union } from "../../text/patterns/matcher.ts";
import { type Pattern, type PatternKind, splitPattern } from "../../text/patterns/pattern.ts";
import { parsePatternFile, type PatternLine } from "../../text/patterns/pattern_file.ts";
import type { Repository } from "../repository.ts";
import { canonicalPath } from "./display_path.ts";
import { PathAuditor } from "./path_audit.ts";

export interface PatternPlace {
  /** From the root, or absolute. */
  readonly cwd: ByteString;
  /** Whether names are audited against the disk; not so for the files of a changeset. */
  readonly checkDisk?: boolean;
  readonly fileset?: (expression: ByteString, cwd: ByteString) => Matcher;
}

/** The lines of a pattern file; one that cannot be read is skipped with a warning. */
export function readPatternFile(repo: Repository, name: ByteString, base = ""): PatternLine[] {
  const { ui } = repo;
  const file = joinPath(repo.root, base, name);
  try {
    const warn = (syntax: ByteString): void =>
      ui.warn(`${file}: ignoring invalid syntax '${syntax}'\n`);
    return parsePatternFile(readText(file), warn);
  } catch (error) {
    if (!isSystemError(error)) throw error;
    ui.warn(`skipping unreadable pattern file '${name}': ${error.reason}\n`);
    return [];
  }
}

function including(inclusion: Inclusion, name: ByteString): Inclusion {
  return inclusion.enter((cause) => new Abort(`cannot include pattern file '${name}' (${cause})`));
}

export class PatternReader {
  readonly #auditor: PathAuditor;

  /** `base` is the directory that stands in for the root, as in a `subinclude`. */
  constructor(
    readonly repo: Repository,
    readonly place: PatternPlace,
    readonly base: ByteString = "",
    readonly inclusion: Inclusion = new Inclusion(),
  ) {
    this.#auditor = new PathAuditor(repo.root, { checkDisk: place.checkDisk, remember: true });
  }

  /** The patterns with their paths made to start at the root, and pattern files spliced in. */
  read(
    texts: readonly ByteString[],
    defaultKind: PatternKind,
    inclusion = this.inclusion,
  ): Pattern[] {
    return texts.flatMap((written): Pattern | Pattern[] => {
      const { kind, text } = splitPattern(written, defaultKind);
      if (kind === "glob" || kind === "relpath") {
        return { kind, text: canonicalPath(this.repo, text, this.place.cwd, this.#auditor) };
      }
      if (["relglob", "rootglob", "path", "rootfilesin"].includes(kind)) {
        return { kind, text: normalizePath(text) };
      }
      if (kind !== "include" && kind !== "listfile" && kind !== "listfile0") return { kind, text };
      const listed = kind === "include"
        ? readPatternFile(this.repo, text, this.base).map((line) => line.pattern)
        : this.#readList(text, kind === "listfile0");
      return this.read(listed, defaultKind, including(inclusion, text))
        .map((pattern) => ({ source: text, ...pattern }));
    });
  }

  compile(patterns: readonly Pattern[], role: PatternRole): Matcher {
    const filesets = patterns.filter(({ kind }) => kind === "set").map(({ text }) => {
      if (this.place.fileset === undefined) throw unsupported(`a fileset here: set:${text}`);
      return this.place.fileset(text, this.place.cwd);
    });
    const nested = patterns.filter(({ kind }) => kind === "subinclude")
      .map((pattern) => this.#subinclude(pattern));
    const plain = patterns.filter(({ kind }) => kind !== "set" && kind !== "subinclude");
    const own = plain.length > 0 ? [compilePatterns(plain, role)] : [];
    return union([...own, ...nested, ...filesets]);
  }

  #readList(name: ByteString, nulSeparated: boolean): ByteString[] {
    try {
      const content = readText(this.repo.ui.resolve(name));
      return (nulSeparated ? content.split("\0") : splitLines(content)).filter((line) =>
        line !== ""
      );
    } catch (error) {
      throw isSystemError(error) ? new Abort(`unable to read file list (${name})`) : error;
    }
  }

  /** The patterns of a file, applied below its own directory. It is read when first needed. */
  #subinclude({ text, source = "" }: Pattern): Matcher {
    const file = joinPath(this.repo.root, this.base, dirName(source), text);
    const directory = canonicalPath(this.repo, dirName(file), "", this.#auditor);
    const prefix = directory === this.base ? "" : `${directory.slice(this.base.length)}/`
      .replace(/^\//, "");
    const reader = new PatternReader(
      this.repo,
      { cwd: "" },
      directory,
      including(this.inclusion, text),
    );
    let inner: Matcher | undefined;
    return makeMatcher({
      matches: (path) => {
        if (!path.startsWith(prefix)) return false;
        inner ??= reader.compile(reader.read([`include:${file}`], "glob"), "filter");
        return inner.matches(path.slice(prefix.length));
      },
    });
  }
}
