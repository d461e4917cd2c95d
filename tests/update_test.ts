/** Rewriting expected output, and files in the forms that editors save them in. */
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import fc from "fast-check";
import { stepStatuses, TranscriptFolder } from "./support/transcripts.ts";

const utf16 = (text: string): Buffer =>
  Buffer.from(Buffer.from(text, "latin1").toString(), "utf16le");

const FORMS: Readonly<Record<string, (text: string) => string>> = {
  "as it is": (text) => text,
  "with a BOM": (text) => `\xef\xbb\xbf${text}`,
  "with CRLF": (text) => text.replaceAll("\n", "\r\n"),
  "with CR": (text) => text.replaceAll("\n", "\r"),
  "as UTF-16LE": (text) => `\xff\xfe${utf16(text.replaceAll("\n", "\r\n")).toString("latin1")}`,
  "as UTF-16BE": (text) => `\xfe\xff${utf16(text).swap16().toString("latin1")}`,
  "as UTF-16 without a BOM": (text) => utf16(text).toString("latin1"),
  "without a final newline": (text) => text.slice(0, -1),
  "without trailing spaces": (text) => text.replace(/ +$/gm, ""),
};

const sample = (ending: string): string =>
  "  $ cat <<END\n  > caf\xc3\xa9\n  > \n  > b\n  > \n  > END\n  caf\xc3\xa9\n  \n  ? (glob)\n  \n\n" +
  `Prose.\n  $ printf 'one\\n\\ntwo\\r\\n'\n  o.e (re)\n${ending}`;

for (const [name, save] of Object.entries(FORMS)) {
  Deno.test(`a file saved ${name} has the same result, and keeps its form`, async () => {
    using folder = new TranscriptFolder({ "a.t": save(sample("  two\n")) });
    assert.equal(stepStatuses(await folder.run({ update: true })), "pass fail");
    assert.equal(folder.read("a.t"), save(sample("  \n  two\\r (esc)\n")));
    assert.equal(stepStatuses(await folder.run()), "pass pass");
  });
}

Deno.test("mixed line ends change nothing, and stay as they are", async () => {
  const text = "  $ echo a\r\n  a\n  $ echo b\n  b\r\n  $ echo c\n";
  using folder = new TranscriptFolder({ "a.t": text });
  assert.equal(stepStatuses(await folder.run({ update: true })), "pass pass fail");
  assert.equal(folder.read("a.t"), `${text}  c\n`);
});

Deno.test("a difference that cannot be seen fails, with a warning that names it", async () => {
  using folder = new TranscriptFolder({
    "a.t": "  $ echo a\n  a \n  $ true\n   \n  $ echo b\n  c\n",
  });
  const result = await folder.run();
  assert.equal(stepStatuses(result), "fail fail fail");
  assert.deepEqual(result.cases[0].warnings.map(({ line }) => line), [1, 3]);
});

Deno.test("an empty line is no blank output in a file that indents its blank output", async () => {
  using folder = new TranscriptFolder({ "a.t": "  $ echo\n  \n  $ echo\n\nProse.\n" });
  assert.equal(stepStatuses(await folder.run()), "pass fail");
});

Deno.test("after an update a file passes, and keeps its commands and prose", async () => {
  const pieces = ["a", "b", "\n", "\n", "\r", "\0", "\xff", "\\", "$ ", "> ", ">", ">>> ", "... "]
    .concat(["[1]", " (re)", " (glob)", " (?)", " (esc)", " (no-eol)", " (x !)", "#if", "\t"]);
  const octal = (text: string): string =>
    text.replace(/[^]/g, (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, "0")}`);
  const step = fc.tuple(
    fc.array(fc.constantFrom(...pieces), { maxLength: 8 }),
    fc.constantFrom(0, 0, 1, 255),
    fc.array(fc.constantFrom("a", "", "* (glob)", "b.* (re)", "a (?)", "[1]", "b (false !)"), {
      maxLength: 3,
    }),
    fc.constantFrom("", "\n", "\nProse.\n"),
  ).map(([output, code, stale, gap]) =>
    `  $ printf '${octal(output.join(""))}'; (exit ${code})\n` +
    stale.map((line) => `  ${line}\n`).join("") + gap
  );
  const file = fc.tuple(fc.array(step, { minLength: 1 }), fc.constantFrom(...Object.keys(FORMS)))
    .map(([steps, form]) => FORMS[form](steps.join("")));
  const texts = fc.sample(file, { seed: 4, numRuns: Number(Deno.env.get("RUNS") ?? 60) });
  using folder = new TranscriptFolder(Object.fromEntries(texts.map((text, n) => [`${n}.t`, text])));

  const before = await folder.run({ update: true });
  const after = await folder.run();
  assert.ok(before.summary.steps.fail > texts.length);
  const prose = (text: string): number => text.replaceAll("\0", "").split("Prose.").length;
  after.cases.forEach(({ path, status, steps }, index) => {
    const name = path.slice(folder.path.length + 1), original = texts[parseInt(name)];
    assert.equal(status, "pass", JSON.stringify([original, folder.read(name)]));
    assert.deepEqual(
      steps.map(({ command }) => command),
      before.cases[index].steps.map(({ command }) => command),
    );
    assert.equal(prose(folder.read(name)), prose(original));
  });
});

Deno.test("an update leaves what it cannot rewrite safely, and says why", async () => {
  const files = {
    "a.t": "#testcases x y\n  $ echo $TESTCASE\n",
    "b.t": "  $ true\n    $ false\n",
    "c.t": "  $ echo one; exit 80\n  $ true\n  unreached\n",
  };
  using folder = new TranscriptFolder({ ...files, "d.t": '  $ echo x | tee -a "$TESTDIR/d.t"\n' });
  const { cases } = await folder.run({ update: true });
  for (const [name, text] of Object.entries(files)) assert.equal(folder.read(name), text);
  assert.match(folder.read("d.t"), /"\nx\n$/);
  const notes = cases.flatMap(({ warnings }) => warnings.map(({ message }) => message)).join("\n");
  assert.match(notes, /variants differ[^]*looks like a command[^]*changed during the run/);
});

Deno.test("an update merges variants, and keeps a file's mode and link", async () => {
  const text = (both: string, one: string): string =>
    `#testcases x y\n  $ echo both\n${both}#if y\n  $ echo $TESTCASE\n${one}#endif\n`;
  using folder = new TranscriptFolder({ "real": text("", "") });
  Deno.chmodSync(`${folder.path}/real`, 0o640);
  Deno.symlinkSync("real", `${folder.path}/a.t`);
  await folder.run({ update: true, jobs: 2 });
  assert.equal(folder.read("real"), text("  both\n", "  y\n"));
  assert.equal(Deno.statSync(`${folder.path}/real`).mode! & 0o777, 0o640);
});

Deno.test("an update does not record a crash or a full disk, but keeps one that is expected", async () => {
  const files = {
    "a.t": "  $ echo a\n  $ (exit 139)\n",
    "b.t": "  $ echo a\n  $ echo 'abort: No space left on device'\n",
  };
  const expected = "  $ echo a; (exit 139)\n";
  using folder = new TranscriptFolder({ ...files, "c.t": `${expected}  [139]\n` });
  const { cases } = await folder.run({ update: true });
  for (const [name, text] of Object.entries(files)) assert.equal(folder.read(name), text);
  assert.match(cases[0].warnings[0].message, /not updated: a program crashed at line 2/);
  assert.match(cases[1].warnings[0].message, /not updated: the disk was full at line 2/);
  assert.equal(folder.read("c.t"), `${expected}  a\n  [139]\n`);
});
