import assert from "node:assert/strict";
import { candidateUrls, parseAddress } from "./address.ts";

Deno.test("a URL is read as people paste it", () => {
  for (
    const [pasted, href] of [
      ["https://hg.example/repo/", "https://hg.example/repo/"],
      ["\u00a0 HTTPS://HG.example/Repo\r\n", "https://hg.example/Repo"],
      ["<http://hg.example:8000/a b?cmd=capabilities#top>", "http://hg.example:8000/a%20b"],
      ["hg clone 'SSH://hg@hg.example//srv/repo'", "ssh://hg@hg.example//srv/repo"],
      ["hg+https://hg.example/repo", "https://hg.example/repo"],
      ["http://[::1]:8000/~me/@x", "http://[::1]:8000/~me/@x"],
    ]
  ) assert.equal(parseAddress(pasted).url.href, href);
});

Deno.test("credentials are taken out of a URL", () => {
  const { url, user, password } = parseAddress("https://me%40work:p%2Fw@hg.example/repo");
  assert.deepEqual([url.href, user, password], ["https://hg.example/repo", "me@work", "p/w"]);
});

Deno.test("a refusal names the cause, and hides the password", () => {
  for (
    const [pasted, cause] of [
      ["hg.example/repo", /must start with http/],
      ["me:hunter2@hg.example/repo", /must start with http/],
      ["ftp://me:hunter2@hg.example/", /ftp is not one of/],
      ["https://me:hunter2/x@hg.example/", /as %2F/],
      ["https://me:hunter2@hg.example:port/", /host or port/],
      ["ssh://me:hunter2@hg.example/repo", /no password/],
      ["ssh://-oProxyCommand=x/repo", /as an option/],
    ] as const
  ) {
    assert.throws(
      () => parseAddress(pasted),
      ({ message }: Error) => cause.test(message) && !message.includes("hunter2"),
      pasted,
    );
  }
});

Deno.test("the repository is looked for above a web page", () => {
  const paths = (path: string): string[] =>
    candidateUrls(new URL(path, "https://hg.example")).map(({ pathname }) => pathname);
  assert.deepEqual(paths("/repo"), ["/repo"]);
  assert.deepEqual(paths("/shortlog"), ["/shortlog", "/"]);
  assert.deepEqual(paths("/hg/log/file/tip/a"), ["/hg/log/file/tip/a", "/hg/log", "/hg"]);
});
