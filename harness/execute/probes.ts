/** The features that need no hghave: a fixed answer, or a shell command that succeeds. */

export type Probe = boolean | string;

const os = Deno.build.os;
const program = (name: string): Probe => `command -v ${name}`;
const variable = (name: string): Probe => `test -n "$${name}"`;

/** Commands run in an empty directory with a case's environment, so `hg` is the target. */
export const PROBES: ReadonlyMap<string, Probe> = new Map(Object.entries({
  "true": true,
  "false": false,

  "windows": false,
  "msys": false,
  "osx": os === "darwin",
  "aix": os === "aix",
  "linuxormacos": os === "linux" || os === "darwin",
  "root": Deno.uid() === 0,
  "serve": true,
  // Only `validate` has a server to judge, and it answers these itself.
  "server": false,
  "server-http": false,
  "server-ssh": false,
  "allow-push": false,
  "slow": 'test "$HGTEST_SLOW" = slow',
  "network-io": variable("HGTESTS_ALLOW_NETIO"),

  "execbit": "touch f && chmod +x f && test -x f && chmod -x f && test ! -x f",
  "symlink": "ln -s nowhere link && test -h link",
  "hardlink": "touch f && ln f g",
  "fifo": "mkfifo f",
  "icasefs": "touch lower && test -e LOWER",
  "eol-in-paths": "touch 'a\nb'",
  "unix-permissions": "umask 027 && touch f && ls -l f | grep '^-rw-r-----'",
  "suidbit": "touch f && chmod u+s f && test -u f",
  "rmcwd": 'mkdir d && cd d && rmdir "$PWD"',
  "devfull": "test -c /dev/full",
  "system-sh": "test -x /bin/sh",

  "bash": program("bash"),
  "curl": program("curl"),
  "git": program("git"),
  "gpg": program("gpg"),
  "gzip": program("gzip"),
  "openssl": program("openssl"),
  "bzip2": program("bzip2"),
  "py3": '"$PYTHON" -c "import sys; sys.exit(sys.version_info < (3,))"',

  "zstd": "hg --config format.revlog-compression=zstd init r && " +
    "cat r/.hg/requires r/.hg/store/requires | grep zstd",
  "chg": variable("CHG_INSTALLED_AS_HG"),
  "rhg": variable("RHG_INSTALLED_AS_HG"),
  "pyoxidizer": variable("PYOXIDIZED_INSTALLED_AS_HG"),
  "pure": 'test "$HGMODULEPOLICY" = py || test "$HGTEST_RUN_TESTS_PURE" = --pure',
  "rust": "hg debuginstall | grep 'Rust extensions (installed)'",
  "fsmonitor": variable("HGFSMONITOR_TESTS"),
  "extraextensions": variable("HGTESTEXTRAEXTENSIONS"),
  "outer-repo": 'until test -d .hg; do test "$PWD" != / && cd .. || exit 1; done',

  "reporevlogstore": true,
  "repofncache": true,
  "repobundlerepo": true,
  "reposimplestore": false,
}));
