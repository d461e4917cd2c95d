/** Real servers on loopback, each stopped when its test ends. */
import assert from "node:assert/strict";
import { userInfo } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { reservePorts } from "../../harness/execute/ports.ts";
import { findProgram } from "../../harness/execute/programs.ts";
import type { ValidateOptions } from "../../mod.ts";
import type { Sandbox } from "../support/sandbox.ts";

export interface Server extends AsyncDisposable {
  readonly port: number;
  /** What `validate` needs to reach it. */
  readonly options: ValidateOptions & { readonly url: string };
}

export const PUSHABLE = "[web]\npush_ssl = no\nallow-push = *\n";

/** Stands in for ssh, and runs the remote command here. */
export function localSsh(box: Sandbox): string {
  return `sh -c 'cd "$0" && HGRCPATH=$0/.hgrc exec sh -c "$2"' ${box.path}`;
}

export function sh(box: Sandbox, script: string): string {
  const { code, stdout, stderr } = box.sh(script);
  assert.equal(code, 0, `${script}\n${stdout}${stderr}`);
  return stdout;
}

async function start(
  box: Sandbox,
  argv: (port: number) => readonly string[],
  options: (port: number) => Server["options"],
): Promise<Server> {
  const block = reservePorts(), [port] = block.ports;
  const log = `${box.path}/server-${port}.log`;
  const child = new Deno.Command("/bin/sh", {
    args: ["-c", 'exec "$@" > "$0" 2>&1', log, ...argv(port)],
    cwd: box.path,
    env: Object.fromEntries(box.env),
    clearEnv: true,
    stdin: "null",
  }).spawn();
  let hasEnded = false;
  const ending = child.status.then(() => hasEnded = true);
  while (
    !await Deno.connect({ hostname: "127.0.0.1", port }).then(
      (one) => (one.close(), true),
      () => false,
    )
  ) {
    assert.ok(!hasEnded, hasEnded ? `${argv(port)[0]} ended: ${Deno.readTextFileSync(log)}` : "");
    await sleep(20);
  }
  return {
    port,
    // An empty environment keeps the user's proxy and credentials out of the test.
    options: { env: {}, timeoutSeconds: 120, ...options(port) },
    async [Symbol.asyncDispose]() {
      if (!hasEnded) child.kill();
      await ending;
      block.release();
    },
  };
}

/** `hg serve`, or the same command of another program. Requests are logged in `access.log`. */
export function serve(box: Sandbox, args: readonly string[], program = "hg"): Promise<Server> {
  return start(
    box,
    (port) => [program, "serve", "-a", "127.0.0.1", "-p", `${port}`, "-A", "access.log", ...args],
    (port) => ({ url: `http://127.0.0.1:${port}/` }),
  );
}

export const LOGIN = { user: "robot", password: "s3cr3t/p@ss word" } as const;

/** nginx with TLS and Basic authentication, which passes `/code/hg/` on. */
export function nginx(box: Sandbox, upstream: Server, settings: string): Promise<Server> {
  sh(
    box,
    `[ -e cert.pem ] || openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes \\
      -subj /CN=test -addext subjectAltName=IP:127.0.0.1 -addext basicConstraints=critical,CA:FALSE \\
      -days 2 -keyout key.pem -out cert.pem`,
  );
  box.write("passwords", `${LOGIN.user}:{PLAIN}${LOGIN.password}\n`);
  const temporary = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"]
    .map((kind) => `${kind}_temp_path ${box.path}/${kind};`).join("\n");
  const configure = (port: number): string => {
    box.write(
      `nginx-${port}.conf`,
      `daemon off; master_process off; pid ${box.path}/nginx-${port}.pid; error_log stderr;
      ${Deno.uid() === 0 ? "user root;" : ""}
      events {}
      http {
        ${temporary}
        access_log off;
        server {
          listen 127.0.0.1:${port} ssl;
          ssl_certificate ${box.path}/cert.pem;
          ssl_certificate_key ${box.path}/key.pem;
          ${settings}
          location /code/hg/ {
            auth_basic hg;
            auth_basic_user_file ${box.path}/passwords;
            proxy_pass http://127.0.0.1:${upstream.port};
          }
        }
      }`,
    );
    return `${box.path}/nginx-${port}.conf`;
  };
  const login = `${LOGIN.user}:${encodeURIComponent(LOGIN.password)}`;
  return start(
    box,
    (port) => [sbin("nginx"), "-p", box.path, "-e", "stderr", "-c", configure(port)],
    (port) => ({
      url: `https://${login}@127.0.0.1:${port}/code/hg/repo`,
      caFile: `${box.path}/cert.pem`,
    }),
  );
}

/** OpenSSH with a banner, whose one key may only run hg-ssh on `repo`. */
export function sshd(box: Sandbox): Promise<Server> {
  sh(box, 'for key in host user; do ssh-keygen -q -t ed25519 -N "" -f $key.key; done');
  // As root, sshd insists on this folder, which its service would make.
  if (Deno.uid() === 0) Deno.mkdirSync("/run/sshd", { recursive: true });
  const command = `echo Welcome; cd ${box.path} && HGRCPATH=.hgrc exec ${
    findProgram("hg-ssh")
  } repo`;
  box.write("authorized", `command="${command}",restrict ${box.read("user.key.pub")}`);
  box.write("known", `* ${box.read("host.key.pub")}`);
  box.write(
    "sshd.conf",
    `ListenAddress 127.0.0.1\nHostKey ${box.path}/host.key\nPidFile none\nStrictModes no\n` +
      `AuthorizedKeysFile ${box.path}/authorized\nPasswordAuthentication no\n` +
      "KexAlgorithms curve25519-sha256\n",
  );
  return start(
    box,
    (port) => [sbin("sshd"), "-D", "-e", "-f", `${box.path}/sshd.conf`, "-p", `${port}`],
    (port) => ({
      url: `ssh://${userInfo().username}@127.0.0.1:${port}/repo`,
      ssh: `ssh -F none -o BatchMode=yes -o IdentitiesOnly=yes -o IdentityAgent=none ` +
        `-o UserKnownHostsFile=${box.path}/known -i ${box.path}/user.key`,
    }),
  );
}

function sbin(name: string): string {
  return findProgram(name) ?? `/usr/sbin/${name}`;
}
