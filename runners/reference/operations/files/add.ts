import type { ByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import type { Repository } from "../../repository/repository.ts";
import { pathDisplay } from "../../repository/working/display_path.ts";
import { portabilityPolicy } from "../../repository/working/portable_name.ts";
import { workingCopy } from "../../repository/working/working_copy.ts";
import { type Matcher, withBadHandler } from "../../text/patterns/matcher.ts";
import { trackFiles } from "./track.ts";

/** A check for new names that differ only in case from one that is known or was checked before. */
function caseCollisionCheck(repo: Repository): (path: ByteString) => void {
  const { ui } = repo;
  const { dirstate } = workingCopy(repo);
  const policy = portabilityPolicy(ui);
  let folded: Set<ByteString> | undefined;
  return (path) => {
    if (policy === "ignore" || dirstate.get(path) !== undefined) return;
    folded ??= new Set(dirstate.paths().map((known) => ui.encoding.lower(known)));
    const name = ui.encoding.lower(path);
    if (folded.has(name)) {
      const message = `possible case-folding collision for ${path}`;
      if (policy === "abort") throw new Abort(message, { kind: "state" });
      ui.warn(`warning: ${message}\n`);
    }
    folded.add(name);
  };
}

/** Tracks the named files and the matching unknown ones. False if a named file was refused. */
export function addFiles(repo: Repository, matcher: Matcher, dryRun = false): boolean {
  const working = workingCopy(repo);
  const display = pathDisplay(repo, true);
  const checkCase = caseCollisionCheck(repo);
  let succeeded = true;
  const found = working.walk(withBadHandler(matcher, (path, reason) => {
    succeeded = false;
    matcher.onBad(path, reason);
  }));
  const paths = found.filter((path) =>
    matcher.isNamed(path) || (!working.has(path) && working.disk.exists(path))
  );
  for (const path of paths) {
    checkCase(path);
    if (repo.ui.verbose || !matcher.isNamed(path)) {
      repo.ui.status(`adding ${display(path)}\n`, "ui.addremove.added");
    }
  }
  const refused = dryRun ? [] : trackFiles(repo, paths);
  return succeeded && !refused.some(matcher.isNamed);
}
