import { join, normalize } from "node:path";
import { causeOf, InputError } from "./errors.ts";
import { LIMITS, MIB } from "./limits.ts";
import { isInside, SERVER_CASES, SUITE_ROOT, suiteName } from "./suite.ts";
import { parse, type Syntax, type Transcript, TranscriptError } from "./transcript/parse.ts";
import { variantsOf } from "./transcript/plan.ts";

export interface CaseFile {
  /** Absolute, with links in the folders resolved. */
  readonly path: string;
  /** As results show it. */
  readonly name: string;
  readonly builtIn: boolean;
  readonly bytes: Uint8Array;
  /** An error if the file is not a transcript at all. */
  readonly transcript: Transcript | TranscriptError;
  readonly variants: readonly (readonly string[])[];
  /** The requirement ids that it names. */
  readonly checks: readonly string[];
}

/**
 * Finds and reads the .t files at or below `paths`, each once, in a stable order. `warn` is told
 * of files in those folders that look like tests and are not run.
 */
export function discover(
  paths: readonly string[],
  syntax: Syntax,
  warn: (message: string) => void = () => {},
): CaseFile[] {
  const files = new Map<string, CaseFile>();
  const passedOver: PassedOver = { misnamed: [], linked: [] };
  for (const given of paths) {
    // An unset variable in a script must not run whatever lies below the working directory.
    if (given === "") throw new InputError('a path is empty; write "." for the working directory');
    for (const [path, name] of readable(given, () => transcriptsAt(normalize(given), passedOver))) {
      if (!files.has(path)) files.set(path, readable(name, () => load(path, name, syntax)));
    }
  }
  if (files.size === 0) throw new InputError(`no .t files in ${paths.join(", ")}`);
  const names = new Set([...files.values()].map(({ name }) => name));
  const mention = (why: string, unrun: readonly string[]): void => {
    const [first, ...others] = new Set(unrun);
    const more = others.length > 0 ? ` and ${others.length} more` : "";
    if (first !== undefined) warn(`not run, because ${why}: ${first}${more}`);
  };
  mention("only names that end in .t are", passedOver.misnamed.filter((name) => !names.has(name)));
  mention(
    "a link to a folder is followed only if you name it",
    passedOver.linked.filter(([target]) => holdsOthers(target, files)).map(([, name]) => name),
  );
  return [...files.values()];
}

/** How many built-in files a whole run has, or with `server` a whole validation. */
export function suiteSize(server: boolean): number {
  return transcriptsAt(server ? SERVER_CASES : SUITE_ROOT).length;
}

function readable<T>(name: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw new InputError(`cannot read ${name}: ${causeOf(error)}`);
  }
}

type Found = readonly [path: string, name: string];

interface PassedOver {
  readonly misnamed: string[];
  /** Links, each with the folder that it leads to. */
  readonly linked: Found[];
}

function linkedFolder(path: string): string | undefined {
  try {
    return Deno.statSync(path).isDirectory ? Deno.realPathSync(path) : undefined;
  } catch {
    return undefined;
  }
}

/** Looks only at the folder itself, since a link may lead to a huge tree. */
function holdsOthers(folder: string, files: ReadonlyMap<string, CaseFile>): boolean {
  try {
    return [...Deno.readDirSync(folder)]
      .some(({ name }) => name.endsWith(".t") && !files.has(join(folder, name)));
  } catch {
    return false;
  }
}

/** run-tests.py's Python tests, and transcripts that an editor or a file system renamed. */
const ALMOST_TRANSCRIPT = /^test-.*\.py$|\.T$|\.t\.txt$/;

function transcriptsAt(name: string, passedOver?: PassedOver): Found[] {
  if (Deno.statSync(name).isDirectory) return [...walk(Deno.realPathSync(name), name, passedOver)];
  const slash = name.lastIndexOf("/") + 1;
  return [[join(Deno.realPathSync(name.slice(0, slash) || "."), name.slice(slash)), name]];
}

/** Links to folders are not followed, so there are no cycles. */
function* walk(folder: string, name: string, passedOver?: PassedOver): Generator<Found> {
  const entries = [...Deno.readDirSync(folder)].sort((a, b) => a.name < b.name ? -1 : 1);
  for (const entry of entries) {
    const found = [join(folder, entry.name), join(name, entry.name)] as const;
    if (entry.name.startsWith(".") || found[0] === SERVER_CASES) continue;
    if (entry.isDirectory) yield* walk(...found, passedOver);
    else if (entry.name.endsWith(".t")) yield found;
    else if (ALMOST_TRANSCRIPT.test(entry.name)) passedOver?.misnamed.push(found[1]);
    else if (entry.isSymlink) {
      const target = linkedFolder(found[0]);
      if (target !== undefined) passedOver?.linked.push([target, found[1]]);
    }
  }
}

function load(path: string, given: string, syntax: Syntax): CaseFile {
  const builtIn = isInside(path, SUITE_ROOT);
  const place = { path, name: builtIn ? suiteName(path) : given, builtIn };
  const { isFile, size } = Deno.statSync(path);
  if (!isFile) throw new Error("it is not a regular file");
  if (size > LIMITS.transcriptBytes) {
    throw new Error(`it is larger than the limit of ${LIMITS.transcriptBytes / MIB} MiB`);
  }
  const bytes = Deno.readFileSync(path);
  try {
    const transcript = parse(bytes, syntax);
    const checks = transcript.lines.flatMap((line) => line.kind === "checks" ? line.words : []);
    return { ...place, bytes, transcript, variants: variantsOf(transcript), checks };
  } catch (error) {
    if (!(error instanceof TranscriptError)) throw error;
    return { ...place, bytes, transcript: error, variants: [[]], checks: [] };
  }
}
