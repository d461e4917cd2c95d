import assert from "node:assert/strict";
import { PathAuditor } from "./path_audit.ts";

Deno.test("paths that leave the root or enter a repository directory are refused", () => {
  const auditor = new PathAuditor("/", { checkDisk: false });
  const hostile = ["", "/a", "../a", "a/../../b", "a/", "a\0b", ".hg/hgrc", ".HG./x", "a/.hg/x"];
  const disguised = ["HG~1/hgrc", ".h\xe2\x80\x8cg/hgrc", "./.hg/hgrc"];
  assert.deepEqual([...hostile, ...disguised].filter((path) => auditor.isSafe(path)), []);
  assert.ok([".hgtags", "a..b/...", "hg~x", "\xff/.hgx"].every((path) => auditor.isSafe(path)));
});

Deno.test("paths through a symbolic link or a nested repository are refused", () => {
  const root = Deno.makeTempDirSync();
  try {
    Deno.mkdirSync(`${root}/nested/.hg`, { recursive: true });
    Deno.symlinkSync("nested", `${root}/link`);
    const auditor = new PathAuditor(root);
    assert.throws(() => auditor.audit("link/a/b"), /traverses symbolic link 'link'/);
    assert.throws(() => auditor.audit("nested/a"), /inside nested repo 'nested'/);
    assert.ok(auditor.isSafe("link"));
  } finally {
    Deno.removeSync(root, { recursive: true });
  }
});
