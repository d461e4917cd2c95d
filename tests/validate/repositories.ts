/** Repositories to serve. hgref builds them, because that takes milliseconds. */
import assert from "node:assert/strict";
import type { Sandbox } from "../support/sandbox.ts";

export async function hgref(box: Sandbox, repo: string, ...args: string[]): Promise<string> {
  const { code, stdout, stderr } = await box.hgref(args, { cwd: repo });
  assert.equal(code, 0, `${args.join(" ")}\n${stdout}${stderr}`);
  return stdout;
}

export async function commit(
  box: Sandbox,
  repo: string,
  name: string,
  content: string | Uint8Array = `the text of ${name}\n`,
): Promise<void> {
  box.write(`${repo}/${name}`, content);
  await hgref(box, repo, "commit", "-qAm", `Write ${name}`);
}

/** Branches that fork, merge, close and resume, with a tag, bookmarks, drafts and odd names. */
export async function makeVaried(box: Sandbox, repo: string, ...init: string[]): Promise<void> {
  const run = (...args: string[]): Promise<string> => hgref(box, repo, ...args);
  await hgref(box, "", "init", repo, ...init);
  for (const name of ["one", "dir.i/two", "three"]) await commit(box, repo, name);
  await run("tag", "release 1");
  await run("branch", "a+b 100%;=,");
  await commit(box, repo, "aside");
  await run("branch", "-f", "default");
  await commit(box, repo, "resumed");
  await run("update", "-q", "1");
  await run("branch", "finished");
  await commit(box, repo, "short");
  await run("commit", "--close-branch", "-m", "Close");
  await run("update", "-q", "2");
  await run("copy", "one", "copy");
  await commit(box, repo, "fork");
  await run("merge", "-q", "4");
  await run("commit", "-m", "Merge");
  for (const name of ["four", "five", "six", "seven"]) await commit(box, repo, name);
  await run("bookmark", "-r", "2", "mark=a;b, c");
  await run("bookmark", "-r", "tip", "@");
  await run("phase", "--public", "3");
}
