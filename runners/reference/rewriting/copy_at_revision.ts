/** Adds or drops the record of a copy in a changeset that is committed already. */
import type { ByteString } from "../formats/bytes.ts";
import { Abort } from "../formats/errors.ts";
import { findCopySources } from "../operations/files/copy_plan.ts";
import type { Changeset } from "../repository/changeset.ts";
import { type MemoryFile, MemorySnapshot } from "../repository/memory_snapshot.ts";
import { canonicalPath, pathDisplay } from "../repository/working/display_path.ts";
import type { MatchOptions } from "../repository/working/match.ts";
import { workingCopy } from "../repository/working/working_copy.ts";
import { checkRewritable, replaceChangeset } from "./replace.ts";

/** Rewrites `old` with other sources, or none, for some of its files. */
export function rewriteCopies(
  old: Changeset,
  sources: ReadonlyMap<ByteString, ByteString | undefined>,
  topic: string,
): void {
  const { repo, user, date, description, branch } = old;
  const extra = new Map([...old.extra, ["amend_source", old.node]]);
  const changes = new Map<ByteString, MemoryFile | null>();
  for (const path of [...old.files, ...sources.keys()]) {
    const copySource = sources.has(path) ? sources.get(path) : old.copySource(path);
    changes.set(
      path,
      old.has(path) ? { data: old.data(path), flag: old.flag(path), copySource } : null,
    );
  }
  const fields = { parents: old.parents(), user, date, description, branch, extra, changes };
  const { dirstate } = workingCopy(repo);
  replaceChangeset(old, new MemorySnapshot(repo, fields), {
    topic,
    onWritten(node) {
      if (dirstate.parents[0] === old.node) dirstate.setParents(node);
    },
  });
}

export function markCopyAt(
  old: Changeset,
  patterns: readonly ByteString[],
  destinationName: ByteString,
  filters: Pick<MatchOptions, "include" | "exclude">,
): void {
  const refuse = (message: ByteString): never => {
    throw new Abort(message, { kind: "input" });
  };
  checkRewritable(old, "uncopy");
  const destination = canonicalPath(old.repo, destinationName);
  const shown = pathDisplay(old.repo, true)(destination);
  if (old.manifest.hasDirectory(destination)) {
    refuse(`${shown}: --at-rev does not support a directory as destination`);
  }
  if (!old.has(destination)) refuse(`${shown}: copy destination does not exist in ${old.short}`);
  const sources = patterns.flatMap((pattern) =>
    findCopySources(old.p1(), old, pattern, { ...filters, after: true })
  );
  if (sources.length === 0) refuse("no files to copy");
  if (sources.length > 1) refuse("--at-rev requires a single source");
  rewriteCopies(old, new Map([[destination, sources[0].path]]), "copy");
}
