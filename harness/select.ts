import type { Catalogue } from "./catalogue.ts";
import type { CaseFile } from "./discover.ts";
import { InputError } from "./errors.ts";
import type { Shard } from "./result.ts";
import { didYouMean } from "./suggest.ts";
import { isWithin } from "./verdict.ts";

/** The files that check one of the areas, groups or requirements in `only`; all if it is empty. */
export function selectOnly(
  files: readonly CaseFile[],
  only: readonly string[],
  catalogue: Catalogue,
): readonly CaseFile[] {
  if (only.length === 0) return files;
  const checks = (file: CaseFile, name: string): boolean =>
    file.checks.some((id) => isWithin(id, name));
  const unknown = only.find((name) => !files.some((file) => checks(file, name)));
  if (unknown !== undefined) {
    const areas = [...new Set([...catalogue.values()].map(({ area }) => area))];
    const hint = didYouMean(unknown, namesOf(catalogue.keys())) ||
      (areas.length > 0 ? ` (areas: ${areas.join(", ")})` : "");
    throw new InputError(`no case checks an area or requirement "${unknown}"${hint}`);
  }
  return files.filter((file) => only.some((name) => checks(file, name)));
}

/** All that `--only` can name: the ids, and their areas and groups. */
export function namesOf(ids: Iterable<string>): Set<string> {
  return new Set(
    [...ids].flatMap((id) =>
      id.split(".").map((_, end, parts) => parts.slice(0, end + 1).join("."))
    ),
  );
}

/** The files with the given names, each of which must be there; all if there is no list. */
export function selectNamed(
  files: readonly CaseFile[],
  names?: readonly string[],
): readonly CaseFile[] {
  if (names === undefined) return files;
  const wanted = new Set(names);
  const chosen = files.filter(({ name }) => wanted.delete(name));
  for (const name of wanted) throw new InputError(`${name} is not among the cases of this run`);
  return chosen;
}

/**
 * One shard's files. Each file, heaviest first, goes to the lightest shard, so the split depends
 * on names and weights alone. A file without a recorded time weighs by its number of commands,
 * at the pace of the files that have one.
 */
export function selectShard(
  files: readonly CaseFile[],
  { index, count }: Shard,
  seconds: ReadonlyMap<string, number> = new Map(),
): readonly CaseFile[] {
  let recorded = 0, estimated = 0;
  for (const file of files.filter(({ name }) => seconds.has(name))) {
    recorded += seconds.get(file.name)!;
    estimated += estimatedSeconds(file);
  }
  const pace = estimated > 0 ? recorded / estimated : 1;
  const weighed = files.map((file) => ({
    file,
    weight: Math.max(seconds.get(file.name) ?? pace * estimatedSeconds(file), 0.001),
  })).sort((a, b) => b.weight - a.weight || (a.file.name < b.file.name ? -1 : 1));
  const loads = new Array<number>(Math.min(count, files.length)).fill(0);
  const chosen = new Set<CaseFile>();
  for (const { file, weight } of weighed) {
    const lightest = loads.indexOf(Math.min(...loads));
    loads[lightest] += weight;
    if (lightest === index - 1) chosen.add(file);
  }
  return files.filter((file) => chosen.has(file));
}

const SECONDS_PER_COMMAND = 0.1;

/** A longer one is nearly always in the background, or cut short. */
const LONGEST_SLEEP = 10;

/** A `sleep` with a plain number takes that long on any target. */
const SLEEP = /\bsleep +(\d+(?:\.\d+)?)/g;

export function estimatedSeconds({ transcript, variants }: CaseFile): number {
  if (transcript instanceof Error) return 0;
  let commands = 0, slept = 0;
  for (const { kind, text } of transcript.lines) {
    if (kind === "command") commands++;
    else if (kind !== "continuation") continue;
    if (!text.includes("sleep")) continue;
    for (const [, seconds] of text.matchAll(SLEEP)) {
      slept += Math.min(Number(seconds), LONGEST_SLEEP);
    }
  }
  return variants.length * (commands * SECONDS_PER_COMMAND + slept);
}
