import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { compareGenerated, CONVERT_HGRC } from "../tasks/convert_parity.ts";
import { statesDuring } from "./support/kills.ts";
import { testWith } from "./support/requirements.ts";
import { type Outcome, Sandbox } from "./support/sandbox.ts";

testWith(["hg", "git"], "a generated git history converts as with real hg", async () => {
  const [whole, ...mapped] = await compareGenerated(1);
  assert.ok(whole.merges > 0 && whole.copying > 0);
  assert.ok(mapped.every(({ changesets }) => changesets > 0));
});

/** A sandbox with the repository `src`, whose changesets r0 to r3 each add a file. */
async function withSource(): Promise<[Sandbox, (command: string) => Promise<Outcome>]> {
  const box = new Sandbox(CONVERT_HGRC);
  const hg = (command: string): Promise<Outcome> => box.hgref(command.split(" "));
  await hg("init src");
  await hg("-R src debugbuilddag --new-file +4");
  return [box, hg];
}

const SAVED_FORMS: Readonly<Record<string, (text: string) => Uint8Array>> = {
  "a byte-order mark": (text) => Buffer.from(`\ufeff${text}`),
  "CRLF": (text) => Buffer.from(text.replaceAll("\n", "\r\n")),
  "CR": (text) => Buffer.from(text.replaceAll("\n", "\r")),
  "no final line end": (text) => Buffer.from(text.trimEnd()),
  "UTF-16": (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le"),
  "big-endian UTF-16": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  "UTF-16 without a mark": (text) => Buffer.from(text, "utf16le"),
};

Deno.test("every map works in every form that an editor saves", async () => {
  const [box, hg] = await withSource();
  using _ = box;
  const nodes = (await hg("log -R src -r all() -T {node}\\n")).stdout.split("\n");
  for (const [form, save] of Object.entries(SAVED_FORMS)) {
    box.sh("rm -rf dest revisions");
    box.write("authormap", save("debugbuilddag = Zo\u00eb\n"));
    box.write("branchmap", save("default m\u00e4in\n"));
    box.write("filemap", save("exclude nf1\nrename nf2 caf\u00e9\n"));
    box.write("splicemap", save(`${nodes[3]} ${nodes[0]}\n`));
    const maps = ["author", "branch", "file", "splice"].map((kind) => `--${kind}map ${kind}map`);
    const convert = (options: string) =>
      hg(`convert ${options} ${maps.join(" ")} src dest revisions`);
    await convert("-r0");
    box.write("revisions", save(box.read("revisions")));
    assert.equal((await convert("-q")).stderr, "", form);
    assert.equal(
      (await hg("log -R dest -T {p1rev},{user},{branch},{files};")).stdout,
      ["0,%,nf3", "0,%,caf\xc3\xa9", "-1,%,nf0", ""].join(";")
        .replaceAll("%", "Zo\xc3\xab,m\xc3\xa4in"),
      form,
    );
    assert.match(box.read("revisions"), /^(\w{40} \w{40}\n){4}$/, form);
  }
});

const BAD_MAPS: readonly (readonly [option: string, text: string, error: string])[] = [
  ["authormap", "a = b\nRen\xe9 = c\n", "syntax error in map(2): not UTF-8"],
  ["authormap", "\xff\xfea\0\n\0\x00\xd8x\0", "syntax error in map(2): not text in UTF-8 or"],
  ["branchmap", "\xff\xfe\0\0a\0\0\0", "syntax error in map(1): not text in UTF-8 or"],
  ["branchmap", "a b\r\n\r\nc\r\n", "syntax error in map(3): key/value pair expected"],
  ["splicemap", "\n\0", "syntax error in map(2): not text in UTF-8 or"],
  ["filemap", "include a\ninclude 'b\n", "map:2: a quote or a backslash is left open"],
  ["filemap", "source map", "map:1: 'map' is its own source"],
  ["filemap", "source", "map:1: path to source is missing"],
  ["filemap", "source absent", "No such file or directory: 'absent'"],
  ["filemap", "\nrename a", "map:2: new name for 'a' is missing"],
  ["filemap", "rename a b/../../c", "map:1: '../c' is outside the repository"],
];

Deno.test("a map that cannot be used is refused with its file and line", async () => {
  const [box, hg] = await withSource();
  using _ = box;
  for (const [option, text, error] of BAD_MAPS) {
    box.write("map", text);
    const { code, stderr } = await hg(`convert -q --${option} map src dest`);
    assert.equal(code, 255, error);
    assert.ok(stderr.includes(error), stderr);
  }
  assert.match((await hg("convert --branchmap absent src dest")).stderr, /No such file.*'absent'/);
  assert.equal((await hg("log -R dest")).stdout, "");
});

Deno.test("the first line for an author counts, and a later one is reported", async () => {
  const [box, hg] = await withSource();
  using _ = box;
  box.write("map", "debugbuilddag = first\ndebugbuilddag = second\n");
  assert.match((await hg("convert -A map src dest")).stderr, /^ignoring map\(2\): .* first\n$/);
  assert.equal((await hg("log -R dest -l1 -T {user}")).stdout, "first");
});

Deno.test("a run that fails at the bookmarks is completed by the next", async () => {
  const [box, hg] = await withSource();
  using _ = box;
  await hg("-R src bookmark -r 1 mark");
  const refusing = "--config hooks.pretxnclose-bookmark=false";
  assert.notEqual((await hg(`convert ${refusing} src dest`)).code, 0);
  await hg("convert src dest");
  assert.equal((await hg("log -R dest -T {rev}{bookmarks},")).stdout, "3,2,1mark,0,");
});

Deno.test("a conversion killed at any write is completed by the next", async () => {
  const [box, hg] = await withSource();
  using _ = box;
  await hg("-R src bookmark -r 0 mark");
  await hg("init repo");
  const history = async (name: string): Promise<string> =>
    (await hg(`log -R ${name} -T {node},{bookmarks};`)).stdout;
  const states = await statesDuring(box, ["convert", "-r1", "../src", "."]);
  const expected = await history("repo");
  assert.match(expected, /^\w{40},;\w{40},mark;$/);
  assert.ok(states.length > 10);
  for (const state of states) {
    await hg(`recover -R ${state}`);
    assert.equal((await hg(`convert -r1 src ${state}`)).stderr, "", state);
    assert.equal(await history(state), expected, state);
    assert.equal((await hg(`verify -R ${state}`)).code, 0, state);
  }
});

Deno.test("several stripped changesets are converted again", async () => {
  const [box, hg] = await withSource();
  using _ = box;
  await hg("convert src dest");
  assert.equal((await hg("-R dest debugstrip -r 1")).code, 0);
  await hg("convert src dest");
  assert.equal((await hg("log -R dest")).stdout, (await hg("log -R src")).stdout);
});

Deno.test("a branch's name cannot lead its repository out of the destination", async () => {
  const [box, hg] = await withSource();
  using _ = box;
  box.write("map", "default ../outside\n");
  const { stderr } = await hg(
    "convert --branchmap map --config convert.hg.clonebranches=1 src dest",
  );
  assert.match(stderr, /branch '..\/outside' cannot be the name of a directory/);
  assert.notEqual(box.sh("test -e outside").code, 0);
});

testWith(["git"], "a file map keeps a git commit that changes only an accented name", async () => {
  using box = new Sandbox(CONVERT_HGRC);
  box.sh(`git init -q src; cd src; mkdir lib; echo > lib/caf\xc3\xa9; git add lib
    git -c user.name=A -c user.email=a@example.org commit -qm only`);
  box.write("map", "include lib\n");
  await box.hgref(["convert", "--filemap", "map", "src", "dest"]);
  assert.equal((await box.hgref(["files", "--cwd=dest", "-rtip"])).stdout, "lib/caf\xc3\xa9\n");
});

testWith(["git"], "a missing git object of any kind is named", async () => {
  using box = new Sandbox(CONVERT_HGRC);
  box.sh(`git init -q src; cd src; mkdir lib; for n in 1 2; do echo $n > lib/f; git add lib
    git -c user.name=A -c user.email=a@example.org commit -qm $n; done`);
  for (const name of ["HEAD~1", "HEAD:lib", "HEAD:lib/f"]) {
    const id = box.run(["git", "-C", "src", "rev-parse", name]).stdout.trim();
    const object = `src/.git/objects/${id.slice(0, 2)}/${id.slice(2)}`;
    box.sh(`mv ${object} away`);
    const { code, stderr } = await box.hgref(["convert", "src", "dest"]);
    assert.ok(code === 255 && stderr.includes(id), `${name}: ${stderr}`);
    box.sh(`mv away ${object}`);
  }
});
