import assert from "node:assert/strict";
import fc from "fast-check";
import { toBytes } from "../../formats/bytes.ts";
import { splitAtNewlines } from "../../formats/delta/lines.ts";
import { unifiedHunks } from "../diff/hunks.ts";
import { DEFAULT_DIFF_OPTIONS } from "../diff/options.ts";
import { Encoding } from "../encoding.ts";
import { type Envelope, openEnvelope } from "./envelope.ts";
import { MalformedPatch, type TextHunk } from "./model.ts";
import { parsePatch } from "./parse.ts";
import { PatchedLines } from "./placement.ts";
import { splitSeries } from "./series.ts";

const NAMES = "--- a/f\n+++ b/f\n";
const DIFF = `${NAMES}@@ -1 +1 @@\n-a\n+b\n`;

function hunksOf(text: string): TextHunk[] {
  return parsePatch(NAMES + text).flatMap((file) => file.hunks as TextHunk[]);
}

function envelopes(text: string): Envelope[] {
  return splitSeries(text).flatMap((mail) => openEnvelope(mail, new Encoding(), () => {}) ?? []);
}

Deno.test("a diff applies exactly, with any context and either line diff", () => {
  const texts = fc.string({
    unit: fc.constantFrom("a", "-", "\\", " ", "\n", "\n"),
    size: "medium",
  });
  fc.assert(fc.property(texts, texts, fc.nat(3), fc.boolean(), (old, next, context, xdiff) => {
    const options = { ...DEFAULT_DIFF_OPTIONS, context, xdiff };
    const diff = unifiedHunks(toBytes(old), toBytes(next), options).map(({ text }) => text);
    const file = new PatchedLines(splitAtNewlines(old), 0);
    for (const hunk of hunksOf(diff.join(""))) assert.equal(file.apply(hunk).kind, "exact");
    assert.equal(file.lines.join(""), next);
  }));
});

Deno.test("a displaced hunk goes to the nearest place that fits", () => {
  const file = new PatchedLines(splitAtNewlines("a\n1\n2\n3\n4\na\n"), 2);
  const placement = file.apply(hunksOf("@@ -5 +5 @@\n-a\n+b\n")[0]);
  assert.deepEqual(placement, { kind: "moved", line: 5, fuzz: 0, by: 1 });
  assert.equal(file.lines.join(""), "a\n1\n2\n3\n4\nb\n");
});

Deno.test("malformed hunks are refused by number", () => {
  for (const text of ["@@ nonsense\n", "@@ -1,9 +1,9 @@\n a\n", "@@ -1 +1 @@\n-a\n-b\n+c\n"]) {
    assert.throws(
      () => parsePatch(DIFF + text),
      (error) => error instanceof MalformedPatch && error.message.startsWith("bad hunk #2"),
    );
  }
});

Deno.test("a git header may name a path that has ' b/' in it", () => {
  assert.deepEqual(parsePatch("diff --git a/x b/y b/x b/y\nold mode 100644\nnew mode 100755\n"), [
    { format: "git", action: { operation: "modify", path: "x b/y", flag: "x" }, hunks: [] },
  ]);
});

Deno.test("a mailbox gives one patch for each message that has a diff", () => {
  const mail = (subject: string, body: string): string =>
    `From sender\nFrom: sender\nSubject: [PATCH] ${subject}\n\n${body}`;
  const mailbox = mail("cover", "text\n") + mail("one", DIFF) +
    mail("two", `why\n---\nno\n${DIFF}`);
  assert.deepEqual(envelopes(mailbox).map(({ message }) => message), ["one\n", "two\nwhy\n"]);
});

Deno.test("a patch is found in an encoded attachment", () => {
  const [{ user, diff }] = envelopes([
    'Content-Type: multipart/mixed; boundary="=.="',
    "",
    "--=.=",
    "Content-Type: text/x-patch",
    "Content-Transfer-Encoding: base64",
    "",
    btoa(`# HG changeset patch\n# User sender\nsummary\n\n${DIFF}`),
    "--=.=--",
  ].join("\n"));
  assert.deepEqual([user, diff], ["sender", DIFF]);
});

Deno.test("encoded words in a header become UTF-8", () => {
  const [{ user }] = envelopes(`From: =?iso-8859-1?q?J=F6?= <a@b>\n\n${DIFF}`);
  assert.equal(user, "J\xc3\xb6  <a@b>");
});
