import assert from "node:assert/strict";
import { sshCommands } from "./command_line.ts";

const serve = (url: string): string => sshCommands(url, { ssh: "ssh -C", remoteHg: "hg" }).serve;

Deno.test("each part of a URL is quoted for the shells that read it", () => {
  assert.equal(serve("ssh://me@host:22/a"), "ssh -C -p 22 'me@host' 'hg -R a serve --stdio'");
  assert.equal(serve("ssh://h%3Bx:%24y/"), "ssh -C -p '$y' 'h;x' 'hg -R . serve --stdio'");
  assert.equal(serve("ssh://h/a%0A"), "ssh -C h 'hg -R '\\''a\n'\\'' serve --stdio'");
});

Deno.test("no part of a URL becomes an option", () => {
  assert.equal(serve("ssh://h/--debugger"), "ssh -C h 'hg -R ./--debugger serve --stdio'");
  for (const url of ["ssh://-oX/a", "ssh://%2DoX@h/a", "ssh://@-oX/a"]) {
    assert.throws(() => serve(url), /unsafe url|starting with -/);
  }
});
