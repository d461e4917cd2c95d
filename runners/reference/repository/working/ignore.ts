/** The rules of `.hgignore` and of the files that `ui.ignore` and `ui.ignore.NAME` name. */
import type { ByteString } from "../../formats/bytes.ts";
import { exists } from "../../system/files.ts";
import { dirName, joinPath } from "../../system/paths.ts";
import { MATCH_NONE, type Matcher } from "../../text/patterns/matcher.ts";
import { splitPattern } from "../../text/patterns/pattern.ts";
import type { PatternLine } from "../../text/patterns/pattern_file.ts";
import type { Repository } from "../repository.ts";
import { canonicalPath } from "./display_path.ts";
import { PatternReader, readPatternFile } from "./pattern_reader.ts";

export interface IgnoreRule extends PatternLine {
  readonly file: ByteString;
}

function ignoreFiles({ root, ui }: Repository): ByteString[] {
  const own = joinPath(root, ".hgignore");
  const configured = ui.config.items("ui")
    .filter(([name]) => name === "ignore" || name.startsWith("ignore."))
    .map(([, path]) => joinPath(root, ui.expandPath(path)));
  return exists(own) ? [own, ...configured] : configured;
}

function ruleMatcher(repo: Repository, patterns: readonly ByteString[], base = ""): Matcher {
  const reader = new PatternReader(repo, { cwd: "" }, base);
  return reader.compile(reader.read(patterns, "glob"), "filter");
}

/** Matches the files and directories that a rule names, not all that lies below them. */
export function ignoreMatcher(repo: Repository): Matcher {
  const files = ignoreFiles(repo);
  return files.length === 0
    ? MATCH_NONE
    : ruleMatcher(repo, files.map((file) => `include:${file}`));
}

/** The first line that fits a path. As in Mercurial, that may be in another directory's file. */
export function findIgnoreRule(repo: Repository, path: ByteString): IgnoreRule | undefined {
  const bases = new Map(ignoreFiles(repo).map((file) => [file, ""]));
  for (const [file, base] of bases) {
    const below = base !== "" && path.startsWith(`${base}/`) ? [path.slice(base.length + 1)] : [];
    for (const line of readPatternFile(repo, file)) {
      const { kind, text } = splitPattern(line.pattern);
      if (kind === "subinclude") {
        const nested = canonicalPath(repo, text, dirName(joinPath(repo.root, file)));
        if (!bases.has(nested)) bases.set(nested, dirName(nested));
      } else if ([path, ...below].some(ruleMatcher(repo, [line.pattern], base).matches)) {
        return { ...line, file };
      }
    }
  }
  return undefined;
}
