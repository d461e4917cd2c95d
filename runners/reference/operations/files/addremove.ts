import type { ByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import type { Repository } from "../../repository/repository.ts";
import { type PathDisplay, pathDisplay } from "../../repository/working/display_path.ts";
import { walkWorkingDirectory } from "../../repository/working/walk.ts";
import { workingCopy } from "../../repository/working/working_copy.ts";
import { parseFloatValue } from "../../text/config/values.ts";
import { exactMatcher, type Matcher, withBadHandler } from "../../text/patterns/matcher.ts";
import { guessRenames } from "./similarity.ts";
import { trackCopy, trackFiles, untrackFiles } from "./track.ts";

export interface AddRemoveOptions {
  /** How alike, from 0 to 1, a new file must be to count as a rename; 0 looks for none. */
  readonly similarity?: number;
  readonly dryRun?: boolean;
  readonly display?: PathDisplay;
}

/** Tracks the matching new files and untracks the missing ones. False if a named one is bad. */
export function addRemove(
  repo: Repository,
  matcher: Matcher,
  { similarity = 0, dryRun = false, display = pathDisplay(repo) }: AddRemoveOptions = {},
): boolean {
  const { ui } = repo;
  const working = workingCopy(repo);
  const { dirstate } = working;
  const worthTelling = (path: ByteString): boolean => ui.verbose || !matcher.isNamed(path);
  let succeeded = true;
  const onBad = (path: ByteString, reason: ByteString): void => {
    if (!matcher.isNamed(path)) return;
    succeeded = false;
    matcher.onBad(path, reason);
  };
  const found = walkWorkingDirectory(working, withBadHandler(matcher, onBad), { unknown: true });
  const paths = [...found.keys()].sort();
  const onDisk = (path: ByteString): boolean => found.get(path) !== undefined;
  const outOfStep = paths.filter((path) => onDisk(path) !== dirstate.isTracked(path));
  for (const path of outOfStep.filter(worthTelling)) {
    const [verb, label] = onDisk(path) ? ["adding", "added"] : ["removing", "removed"];
    ui.status(`${verb} ${display(path)}\n`, `ui.addremove.${label}`);
  }

  const parent = working.p1();
  const renames = similarity === 0 ? [] : guessRenames({
    paths: paths.filter((path) => onDisk(path) && (dirstate.get(path)?.state ?? "a") === "a"),
    read: (path) => working.data(path),
  }, {
    paths: paths.filter((path) => !onDisk(path) && parent.has(path)),
    read: (path) => parent.data(path),
  }, similarity);
  for (const { source, destination, similarity } of renames) {
    if (!worthTelling(source) && !worthTelling(destination)) continue;
    const move = `${display(source)} as rename to ${display(destination)}`;
    ui.status(`recording removal of ${move} (${Math.floor(similarity * 100)}% similar)\n`);
  }
  if (dryRun) return succeeded;

  repo.withWorkingLock(() => {
    untrackFiles(repo, outOfStep.filter((path) => !onDisk(path)));
    trackFiles(repo, [...found.keys()].filter((path) => onDisk(path) && !dirstate.isTracked(path)));
    for (const { source, destination } of renames) trackCopy(repo, source, destination);
  });
  return succeeded;
}

/** `addRemove` for the files that a patch touched. */
export function markTouched(
  repo: Repository,
  paths: Iterable<ByteString>,
  similarity = 0,
): boolean {
  return addRemove(repo, exactMatcher(paths), { similarity });
}

/** A percentage that the user typed, as a share from 0 to 1. */
export function parseSimilarity(text: ByteString): number {
  const percent = parseFloatValue(text);
  if (percent !== undefined && percent >= 0 && percent <= 100) return percent / 100;
  const rule = percent === undefined ? "a number" : "between 0 and 100";
  throw new Abort(`similarity must be ${rule}`, { kind: "input" });
}
