/** Runs in unusual temporary folders, where another `hg` must never stand in for the target. */
import assert from "node:assert/strict";
import { HGCONFORM, Sandbox } from "./support/sandbox.ts";

const PRIVATE_MOUNTS = "unshare --map-root-user --mount";

function canMount() {
  using box = new Sandbox();
  return box.sh(`${PRIVATE_MOUNTS} mount -t tmpfs none .`).code === 0;
}

Deno.test("a folder that forbids programs is refused", { ignore: !canMount() }, () => {
  using box = new Sandbox();
  box.write("a.t", "  $ true\n");
  const { code, stdout, stderr } = box.sh(
    `mkdir locked; ${PRIVATE_MOUNTS} sh -c 'mount -t tmpfs -o noexec none locked
    TMPDIR=$PWD/locked "$HGCONFORM" run a.t || echo exit $?; ls -A locked'`,
    { env: { HGCONFORM } },
  );
  assert.deepEqual({ code, stdout }, { code: 0, stdout: "exit 2\n" });
  assert.match(
    stderr,
    /^hgconform: cannot work in .*\/locked\/.*: programs may not run from there;/,
  );
});

Deno.test("characters that a shell expands do not keep the stand-in for ssh from running", () => {
  using box = new Sandbox();
  box.write("a.t", "  $ hg init a\n  $ hg identify ssh://user@dummy/a\n  000000000000\n");
  const { code, stdout } = box.sh(`mkdir "$ODD"; TMPDIR=$PWD/$ODD "$HGCONFORM" run a.t`, {
    env: { HGCONFORM, ODD: "a 'b' \"c\" $d `e` \\f" },
  });
  assert.equal(code, 0, stdout);
  assert.match(stdout, /^1 case: 1 passed;/m);
});
