/**
 * Converts a git repository with hgref and with real hg, and compares the changesets, the revision
 * maps and the bookmarks. Options after the repository go to both. With `--seeds`, the histories
 * are generated, and each is converted whole, through a file map, and onward from Mercurial.
 *
 *     deno task conversions GIT_REPOSITORY [OPTION]...
 *     deno task conversions --seeds FIRST COUNT
 */
import assert from "node:assert/strict";
import { resolve } from "node:path";
import { Random } from "../harness/generate/random.ts";
import { encodeUtf8 } from "../runners/reference/formats/bytes.ts";
import { Sandbox } from "../tests/support/sandbox.ts";
import { randomFileMap, randomGitHistory } from "./git_history.ts";

export const CONVERT_HGRC = "[extensions]\nconvert =\n";

export interface Agreement {
  readonly changesets: number;
  readonly merges: number;
  /** The changesets that record a copy or a rename. */
  readonly copying: number;
}

const TEMPLATE = "{node} {p2rev} {file_copies|count} {phase} {user|urlescape} {p1node} " +
  "{manifest % '{node}'} {bookmarks}\n";

/** The changeset with the tags is dated now, so its parent and manifest stand for its id. */
async function outcome(box: Sandbox, name: string): Promise<{ log: string[]; map: string[] }> {
  const { stdout, stderr } = await box.hgref(["log", "-R", name, "-r", "all()", "-T", TEMPLATE]);
  assert.equal(stderr, "");
  const tagging = /^(\w+) \S+ \S+ \S+ convert-repo /.exec(stdout.split("\n").at(-2) ?? "")?.[1];
  const lines = (text: string): string[] =>
    (tagging ? text.replaceAll(tagging, "tags") : text).split("\n").slice(0, -1);
  return { log: lines(stdout), map: lines(box.read(`${name}/.hg/shamap`)) };
}

/** Throws at the first difference. Leaves the results in `ours` and `real`. */
async function compareConversion(
  box: Sandbox,
  source: string,
  options: readonly string[] = [],
): Promise<Agreement> {
  box.sh("rm -rf ours real");
  const context = `convert ${[...options, source].join(" ")}`;
  const expected = box.hg(["convert", "-q", ...options, source, "real"]);
  assert.equal(expected.code, 0, `real hg cannot ${context}: ${expected.stderr}`);
  const found = await box.hgref(["convert", "-q", ...options, source, "ours"]);
  assert.deepEqual([context, found], [context, expected]);
  const [ours, real] = [await outcome(box, "ours"), await outcome(box, "real")];
  for (const part of ["log", "map"] as const) {
    for (let line = 0; line < Math.max(ours[part].length, real[part].length); line++) {
      const place = `${context}: line ${line + 1} of the ${part}`;
      assert.deepEqual([place, ours[part][line]], [place, real[part][line]]);
    }
  }
  assert.ok(real.map.length > 0, `${source} has no commits`);
  const rows = real.log.map((line) => line.split(" "));
  return {
    changesets: rows.length,
    merges: rows.filter((row) => row[1] !== "-1").length,
    copying: rows.filter((row) => row[2] !== "0").length,
  };
}

export async function compareGenerated(seed: number): Promise<Agreement[]> {
  using box = new Sandbox(CONVERT_HGRC);
  const random = new Random(seed);
  const source = `git-${seed}`;
  const imported = box.sh(`git init -q --bare ${source}; git -C ${source} fast-import --quiet`, {
    input: randomGitHistory(random),
  });
  assert.equal(imported.code, 0, imported.stderr);
  const mapped = (): string[] => {
    box.write("filemap", randomFileMap(random));
    return ["--filemap", "filemap", random.pick(["--datesort", "--branchsort"])];
  };
  const whole = await compareConversion(box, source);
  box.sh(`mv real hg-${seed}`);
  const full = random.chance(0.3) ? ["--full"] : [];
  return [
    whole,
    await compareConversion(box, source, mapped()),
    await compareConversion(box, `hg-${seed}`, [...mapped(), ...full]),
  ];
}

if (import.meta.main) {
  const [source, ...options] = Deno.args;
  const results: Agreement[] = [];
  if (source === undefined) {
    console.error("usage: deno task conversions GIT_REPOSITORY [OPTION]... | --seeds FIRST COUNT");
    Deno.exit(2);
  } else if (source === "--seeds") {
    const [first = 1, count = 50] = options.map(Number);
    for (let seed = first; seed < first + count; seed++) {
      results.push(...await compareGenerated(seed));
    }
  } else {
    using box = new Sandbox(CONVERT_HGRC);
    const path = encodeUtf8(resolve(Deno.env.get("INIT_CWD") ?? ".", source));
    results.push(await compareConversion(box, path, options.map(encodeUtf8)));
  }
  const sum = (key: keyof Agreement): number => results.reduce((n, each) => n + each[key], 0);
  console.log(
    `${sum("changesets")} changesets agree: ${sum("merges")} merges, ` +
      `${sum("copying")} with copies or renames`,
  );
}
