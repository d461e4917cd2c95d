/** The parsers that are reached through hgref's commands, with the code that uses their values. */
import { cpSync, rmSync } from "node:fs";
import type { Random } from "../../harness/generate/random.ts";
import { type Sandbox, succeed } from "../../tests/support/sandbox.ts";
import { fileset, revset, template } from "./expressions.ts";
import { type Subject, succeeded } from "./subject.ts";
import { MINIRST_DOCUMENTS } from "./text_subjects.ts";

/** Stored plainly, so that damage reaches the parsers behind the decompressor. */
export const FUZZ_HGRC =
  "[format]\nrevlog-compression = none\n[experimental]\nchangegroup3 = yes\n";

const REVLOGS = ["00changelog.i", "00manifest.i", "data/a.i", "data/b.txt.i"];
const REVLOG_READERS = [["verify"], ["log", "-Gvp", "--git"], ["annotate", "-r", "tip", "a"]];

/** `repo` gets a copy, a named branch, a merge and a bookmark. */
async function makeHistory(sandbox: Sandbox): Promise<void> {
  const hg = (...args: string[]): Promise<string> => succeed(sandbox, "repo", ...args);
  for (const name of ["empty", "repo"]) await succeed(sandbox, "", "init", name);
  const text = "a line that stays as it is\n".repeat(3);
  sandbox.write("repo/a", text);
  await hg("commit", "-Am", "first");
  await hg("copy", "a", "b.txt");
  await hg("commit", "-m", "a copy");
  await hg("update", "0");
  await hg("branch", "side");
  sandbox.write("repo/a", `${text}more\n`);
  await hg("commit", "-m", "on the side");
  await hg("merge", "default");
  await hg("commit", "-m", "merged");
  await hg("bookmark", "mark");
}

function sshRequests(node: string): string[] {
  const nodes = `40\n${node}`;
  return [
    `hello\nbetween\npairs 81\n${node}-${node}heads\nbranchmap\nbranches\nnodes ${nodes}`,
    `known\n* 0\nnodes ${nodes}lookup\nkey 3\ntiplistkeys\nnamespace 6\nphases`,
    `batch\n* 0\ncmds 59\nheads ;known nodes=${node}changegroup\nroots ${nodes}`,
    `getbundle\n* 4\nbundlecaps 4\nHG20heads ${nodes}phases 1\n1listkeys 9\nbookmarks`,
  ];
}

export async function commandSubjects(sandbox: Sandbox): Promise<Record<string, Subject>> {
  await makeHistory(sandbox);
  const run = async (cwd: string, args: readonly string[], input?: string): Promise<boolean> =>
    succeeded(await sandbox.hgref(args, { cwd, input }));
  const argument = (sample: Subject["sample"], ...args: string[]): Subject => ({
    sample,
    generated: true,
    // No command line can hold a NUL.
    accepts: (text) => run("repo", [...args, text.replaceAll("\0", "")]),
  });
  const oneOf = (samples: readonly string[]) => (random: Random): string => random.pick(samples);
  const copy = (from: string, to: string): void => {
    rmSync(`${sandbox.path}/${to}`, { recursive: true, force: true });
    cpSync(`${sandbox.path}/${from}`, `${sandbox.path}/${to}`, { recursive: true });
  };

  const bundles = async (...specs: string[]): Promise<Subject> => {
    const samples: string[] = [];
    for (const spec of specs) {
      await succeed(sandbox, "repo", "bundle", "-a", "-t", spec, "../good.hg");
      samples.push(sandbox.read("good.hg"));
    }
    copy("empty", "target");
    const accepts = async (bytes: string): Promise<boolean> => {
      sandbox.write("fuzzed.hg", bytes);
      await run("", ["debugbundle", "--all", "fuzzed.hg"]);
      const applied = await run("target", ["unbundle", "../fuzzed.hg"]);
      if (applied) copy("empty", "target");
      return applied;
    };
    return { sample: oneOf(samples), accepts };
  };

  // The first byte of the input chooses the file.
  copy("repo", "damaged");
  const stored = REVLOGS.map((name) => sandbox.read(`repo/.hg/store/${name}`));
  const revlog = async (input: string): Promise<boolean> => {
    const chosen = (input.charCodeAt(0) || 0) % REVLOGS.length;
    const path = `damaged/.hg/store/${REVLOGS[chosen]}`;
    sandbox.write(path, input.slice(1));
    try {
      const verdicts: boolean[] = [];
      for (const args of REVLOG_READERS) verdicts.push(await run("damaged", args));
      return verdicts.every(Boolean);
    } finally {
      sandbox.write(path, stored[chosen]);
    }
  };

  return {
    "minirst": {
      sample: oneOf(MINIRST_DOCUMENTS),
      accepts: async (text) =>
        await run("", ["debugminirst", "--width", String(text.length % 50)], text) &&
        await run("", ["debugminirst", "--html", "--keep", "verbose"], text),
    },
    "template": argument(template, "log", "-r", "1 + 3 + null + wdir()", "-T"),
    "revset": argument(revset, "log", "-T", "{rev}", "-r"),
    "fileset": argument(fileset, "debugfileset", "--"),
    "revlog": {
      sample: oneOf(stored.map((bytes, index) => String.fromCharCode(index) + bytes)),
      accepts: revlog,
    },
    "changegroup": await bundles("none-v1", "none-v1", "gzip-v1", "bzip2-v1"),
    "bundle2": await bundles("none-v2;phases=yes", "none-v2;cg.version=03", "zstd-v2"),
    "ssh-request": {
      sample: oneOf(sshRequests(await succeed(sandbox, "repo", "log", "-r", "1", "-T", "{node}"))),
      accepts: (text) => run("", ["-R", "repo", "serve", "--stdio"], text),
    },
  };
}
