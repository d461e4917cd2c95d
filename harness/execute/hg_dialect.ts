import { basename, dirname } from "node:path";
import { LOCAL_IP, sandboxSubstitution, substituteCommonPatterns } from "../match/substitute.ts";
import type { RunningTarget } from "../target.ts";
import { type Furnish, NEUTRAL_ENVIRONMENT } from "./dialect.ts";
import { findProgram, isExecutable, shellQuote, writeShellScript } from "./programs.ts";
import { mercurialTestsFolder, restoringScript, toolHomes } from "./user_environment.ts";
import type { Workspace } from "./workspace.ts";

/** Settings of the user's that would change what Mercurial prints, or where it connects. */
const UNWANTED =
  /^(?:HG_.*|HG|HGMERGE|HGPLAIN|HGPLAINEXCEPT|HGPROF|HGRCSKIPREPO|CHGDEBUG|CDPATH|EDITOR|VISUAL|PAGER|GREP_OPTIONS|TESTCASE|XDG_CONFIG_HOME|(?:https?|no)_proxy|(?:HTTPS?|NO)_PROXY)$/;

/** Accepts only user@dummy, and runs the remote command here. */
const SSH_STAND_IN = `cd "$TESTTMP" || exit 255
[ "$1" = user@dummy ] || exit 255
record='Got arguments' count=0
for word; do count=$((count + 1)); record="$record $count:$word"; done
printf '%s\\n' "$record" >> dummylog
SSH_CLIENT="$LOCALIP 1 2" /bin/sh -c "$2" || exit 1`;

const LONGEST_TIMEOUT = 86_400;
const USUAL_TIMEOUT = 360;

/** The environment, default hgrc and substitutions of run-tests.py. */
export function hgDialect(
  workspace: Workspace,
  target: RunningTarget,
  timeoutSeconds: number,
): Furnish {
  const inherited = Deno.env.toObject();
  const python = findProgram(inherited.PYTHON || target.python || "python3");
  // Helpers beside the tests start with `#!/usr/bin/env python`, or `python3`.
  for (const name of python ? ["python", "python3"] : []) {
    const plainPath = shellQuote(inherited.PATH ?? "");
    const launch = `exec ${shellQuote(python!)} "$@"`;
    // A version manager's shim looks the name up again, and must not find this script.
    const isShim = /\/shims\/[^/]+$/.test(python!);
    writeShellScript(workspace.bin, name, isShim ? `PATH=${plainPath}:$PATH ${launch}` : launch);
  }
  const standIn = writeShellScript(workspace.root, "dummyssh", SSH_STAND_IN);
  const shared = {
    ...Object.fromEntries(Object.entries(inherited).filter(([name]) => !UNWANTED.test(name))),
    ...toolHomes(inherited),
    ...NEUTRAL_ENVIRONMENT,
    ...python && { PYTHON: python },
    TERM: "xterm",
    EMAIL: "Foo Bar <foo.bar@example.com>",
    HGUSER: "test",
    HGEDITOR: "true",
    HGENCODING: "ascii",
    HGENCODINGMODE: "strict",
    HGHOSTNAME: "test-hostname",
    HGEMITWARNINGS: "1",
    HGIPV6: "0",
    HGTMP: workspace.root,
    HGTEST_REAL_HG: `${workspace.bin}/hg`,
    HGTEST_RESTOREENV: `${workspace.root}/restore-env.sh`,
    HGTEST_TIMEOUT: String(
      Math.ceil(Math.min(Math.max(timeoutSeconds, USUAL_TIMEOUT), LONGEST_TIMEOUT)),
    ),
    HGTEST_TIMEOUT_DEFAULT: String(USUAL_TIMEOUT),
    HGTESTCATAPULTSERVERPIPE: "/dev/null",
    BINDIR: workspace.bin,
    LOCALIP: LOCAL_IP,
  };
  const sshCommands = new Map<string, string>();
  const sshFor = (folder: string): string =>
    python && isExecutable(`${folder}/dummyssh`)
      ? `${doubleQuote(python)} ${doubleQuote(`${folder}/dummyssh`)}`
      : `"/bin/sh" ${doubleQuote(standIn)}`;

  const mercurialTests = mercurialTestsFolder();
  let canRestore = false;

  return ({ file, builtIn, variant, folder, directory, ports }) => {
    const tests = dirname(file);
    const helpers = builtIn ? tests : mercurialTests ?? tests;
    const searched = new Set([tests, helpers]);
    if (!sshCommands.has(helpers)) sshCommands.set(helpers, sshFor(helpers));
    Deno.writeTextFileSync(`${folder}/.hgrc`, defaultHgrc(directory, sshCommands.get(helpers)!));
    const env = {
      ...shared,
      PATH: [workspace.bin, ...searched, inherited.PATH].filter(Boolean).join(":"),
      PYTHONPATH: [...searched, inherited.PYTHONPATH].filter(Boolean).join(":"),
      // The install folder stays as it is, though Mercurial loads the drivers from it.
      ...builtIn && { PYTHONDONTWRITEBYTECODE: "1" },
      HOME: directory,
      TESTTMP: directory,
      TESTTMP_FORWARD_SLASH: directory,
      TESTDIR: tests,
      TESTDIR_FORWARD_SLASH: tests,
      RUNTESTDIR: helpers,
      RUNTESTDIR_FORWARD_SLASH: helpers,
      TESTNAME: basename(file) + (variant === null ? "" : `#${variant}`),
      ...variant !== null && { TESTCASE: variant },
      HGRCPATH: `${folder}/.hgrc`,
      DAEMON_PIDS: `${folder}/daemon.pids`,
      HGTEST_UUIDFILE: `${directory}/UID`,
      HGPORT: String(ports[0]),
      HGPORT1: String(ports[1]),
      HGPORT2: String(ports[2]),
    };
    if (!builtIn && !canRestore) {
      const script = restoringScript(inherited, Object.keys(env));
      Deno.writeTextFileSync(shared.HGTEST_RESTOREENV, script, { mode: 0o600 });
      canRestore = true;
    }
    const accepted = sandboxSubstitution(directory, ports);
    const recorded = (output: string): string => substituteCommonPatterns(accepted(output));
    return { env, output: { dialect: "hg", accepted, recorded } };
  };
}

/** Tests print the ssh command, and expect double quotes in it. */
function doubleQuote(word: string): string {
  return `"${word.replace(/["$`\\]/g, "\\$&")}"`;
}

/** Tests append to this file and print its line numbers, so the order is part of the interface. */
function defaultHgrc(directory: string, ssh: string): string {
  return `[ui]
slash = True
interactive = False
detailed-exit-code = True
merge = internal:merge
mergemarkers = detailed
promptecho = True
ssh = ${ssh}
timeout.warn=15
[chgserver]
idletimeout=60
[defaults]
[devel]
all-warnings = true
default-date = 0 0
[largefiles]
usercache = ${directory}/.cache/largefiles
[lfs]
usercache = ${directory}/.cache/lfs
[web]
address = localhost
ipv6 = False
server-header = testing stub value
`;
}
