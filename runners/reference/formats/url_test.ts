import assert from "node:assert/strict";
import { formatUrl, hidePassword, localPathOf, parseUrl, splitBranch } from "./url.ts";

Deno.test("a URL's parts are decoded, and encoded again", () => {
  const text = "ssh://a%40b:p%3Aw@[::1]:22//srv/my%20repo?x=%20#stable";
  assert.deepEqual(parseUrl(text), {
    scheme: "ssh",
    user: "a@b",
    password: "p:w",
    host: "[::1]",
    port: "22",
    path: "/srv/my repo",
    query: "x=%20",
    fragment: "stable",
  });
  assert.equal(formatUrl(parseUrl(text)), text);
});

Deno.test("a plain path is never decoded", () => {
  assert.deepEqual(splitBranch("../100%25?#b%20"), { location: "../100%25?", branch: "b%20" });
});

Deno.test("a password is hidden, even one with an @ in it", () => {
  assert.equal(hidePassword("https://me:se@cret@host"), "https://me:***@host/");
});

Deno.test("file URLs name paths on this machine only", () => {
  const given = ["file:a%20b", "file:///a#b", "file://localhost/a", "a:b"];
  assert.deepEqual(given.map(localPathOf), ["a b", "/a#b", "/a", "a:b"]);
  assert.throws(() => localPathOf("file://elsewhere/a"), /can only refer to localhost/);
});
