/** The ways to install, each into a folder outside the checkout with a space and an accent. */
import assert from "node:assert/strict";
import { dirname } from "node:path";
import { testWith } from "./support/requirements.ts";
import { ROOT } from "./support/sandbox.ts";

const PLACE = "caf\u00e9 au lait";

/** A clean copy of the project as a git repository, in which `script` then runs. */
function withClone(script: string, env: Record<string, string> = {}): string {
  const folder = Deno.makeTempDirSync({ prefix: "hgconform-install-" });
  const prelude = `
    chmod 755 .
    mkdir source "${PLACE}"
    (cd "$ROOT" && git ls-files -coz --exclude-standard | tar -c --null --ignore-failed-read -T -) | tar -x -C source
    (cd source && git init -q && git add . && git -c user.name=t -c user.email=t@example.com commit -qm all)
    export DENO_DIR="$PWD/deno-cache"
    try() {
      "$@" "$bin/hgconform" run --only config.syntax | tail -n 1
      "$@" "$bin/hgref" version -q
    }
  `;
  // Only Node and npm: the Deno that runs this test is taken off the PATH.
  const PATH = Deno.env.get("PATH")!.split(":").filter((each) => each !== dirname(Deno.execPath()));
  try {
    const { code, stdout, stderr } = new Deno.Command("sh", {
      args: ["-ec", prelude + script],
      cwd: folder,
      env: { ROOT, PATH: PATH.join(":"), ...env },
    }).outputSync();
    assert.equal(code, 0, new TextDecoder().decode(stderr));
    return new TextDecoder().decode(stdout);
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
}

const WORKS = /^PASS .*\nMercurial Distributed SCM .*hgref/m;

testWith(
  ["npm", "git"],
  "a packed package works, for any user, and stays as it was installed",
  () => {
    const output = withClone(`
    (cd source && npm pack --silent --pack-destination .. > /dev/null)
    cd "${PLACE}"
    npm install --silent --prefix . ../hgconform-*.tgz
    bin=$PWD/node_modules/.bin
    touch ../installed
    mkdir -m 777 ../home
    if [ "$(id -u)" -eq 0 ]; then stranger="setpriv --reuid=65534 --regid=65534 --clear-groups"; fi
    try $stranger env -u DENO_DIR HOME="$PWD/../home" PATH=/usr/bin:/bin
    try
    echo "changed: $(find . -newer ../installed)."
  `);
    assert.equal(output.match(new RegExp(WORKS, "gm"))?.length, 2, output);
    assert.match(output, /^changed: \.$/m);
  },
);

testWith(["npm", "git"], "npm installs from a git URL", () => {
  const output = withClone(`
    url=git+file://$PWD/source
    cd "${PLACE}"
    npm install --silent --prefix . "$url"
    bin=$PWD/node_modules/.bin
    try
  `);
  assert.match(output, WORKS);
});

testWith(["git"], "Deno alone installs from a clone", () => {
  const output = withClone(
    `
    mv source "${PLACE}/clone"
    cd "${PLACE}/clone"
    PATH=$(dirname "$DENO"):$PATH
    deno install --frozen --quiet
    DENO_INSTALL_ROOT=$PWD/.. deno task --quiet install > /dev/null
    cd ..
    bin=$PWD/bin
    try
    test "$bin/hgref" -ef clone/bin/hgref && test -e clone/dist/built && echo "with the launcher"
  `,
    { DENO: Deno.execPath() },
  );
  assert.match(output, /^with the launcher$/m);
  assert.match(output, WORKS);
});
