/** hgref's HTTP client against nginx, which stands in front of `hgref serve`. */
import assert from "node:assert/strict";
import { testWith } from "./support/requirements.ts";
import { Sandbox } from "./support/sandbox.ts";

function freePort(): number {
  using listener = Deno.listen({ hostname: "127.0.0.1", port: 0 });
  return listener.addr.port;
}

function makeCertificates(box: Sandbox): void {
  const key = "-newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2";
  const made = box.sh(`
    openssl req -x509 ${key} -subj /CN=authority -keyout ca.key -out ca.pem
    openssl req -x509 ${key} -subj /CN=localhost -keyout signed.key -out signed.pem -CA ca.pem \\
      -CAkey ca.key -addext subjectAltName=DNS:localhost -addext basicConstraints=CA:FALSE
    openssl req -x509 ${key} -subj /CN=localhost -keyout own.key -out own.pem
    cat own.key own.pem > own-both.pem`);
  assert.equal(made.code, 0, made.stderr);
}

function nginxConfig(
  box: Sandbox,
  ports: Record<"plain" | "tls" | "other" | "hg", number>,
): string {
  const temporary = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"]
    .map((kind) => `${kind}_temp_path ${box.path};`).join(" ");
  const backend = `proxy_pass http://127.0.0.1:${ports.hg}/;`;
  const guarded = `auth_basic office; auth_basic_user_file ${box.path}/users;`;
  return `master_process off; pid nginx.pid; error_log error.log; events {}
    http {
      ${temporary} access_log off;
      server {
        listen 127.0.0.1:${ports.plain}; listen 127.0.0.1:${ports.tls} ssl;
        ssl_certificate signed.pem; ssl_certificate_key signed.key;
        location /open/ { ${backend} }
        location /closed/ { ${guarded} ${backend} }
        location /moved/ { return 301 /open/?$args; }
        location /loop/ { return 302 /loop/; }
        location /page/ { default_type text/html; return 200 "<p>Hello"; }
        location /away/ {
          if ($http_authorization = "") { add_header WWW-Authenticate 'Basic realm="x"' always; return 401; }
          return 302 http://127.0.0.1:${ports.other}/?$args;
        }
      }
      server {
        listen 127.0.0.1:${ports.other};
        location / { if ($http_authorization) { return 403; } ${backend} }
      }
    }`;
}

testWith(["nginx", "openssl"], "the HTTP client", async (t) => {
  using box = new Sandbox("[web]\npush_ssl = no\nallow-push = *\n");
  using servers = new DisposableStack();
  const hgref = (line: string): ReturnType<Sandbox["hgref"]> => box.hgref(line.split(" "));
  const serve = async (options: string): Promise<number> => {
    const { stdout } = await hgref(`-R repo serve -d -p 0 --pid-file pid${options}`);
    servers.adopt(Number(box.read("pid")), (pid) => Deno.kill(pid));
    assert.match(stdout, /bound to 127\.0\.0\.1:/);
    return Number(/:(\d+)\)/.exec(stdout)![1]);
  };
  makeCertificates(box);
  await hgref("init repo");
  await hgref("-R repo debugbuilddag +2");
  const tip = (await hgref("id -q -r tip repo")).stdout;
  const ports = { hg: await serve(""), plain: freePort(), tls: freePort(), other: freePort() };
  box.write("users", "ann:{PLAIN}s3@cret\n");
  box.write("nginx.conf", nginxConfig(box, ports));
  const started = box.sh(
    'PATH=$PATH:/usr/sbin nginx -e error.log -p "$PWD" -c nginx.conf > started 2>&1; until test -s nginx.pid; do sleep 0.05; done',
  );
  assert.equal(started.code, 0, box.read("started"));
  servers.adopt(Number(box.read("nginx.pid")), (pid) => Deno.kill(pid, "SIGKILL"));

  const plain = `127.0.0.1:${ports.plain}`;
  const secure = `https://localhost:${ports.tls}/open/`;
  const works = async (line: string, warning = /^$/): Promise<void> => {
    const { code, stdout, stderr } = await hgref(`id -i ${line}`);
    assert.match(stderr, warning);
    assert.deepEqual([code, stdout], [0, tip]);
  };
  const fails = async (line: string, message: RegExp): Promise<void> => {
    const { code, stdout, stderr } = await hgref(`id -i ${line}`);
    assert.match(stderr, message);
    assert.deepEqual([code > 0, stdout], [true, ""]);
  };

  await t.step("takes a password from the URL or from [auth]", async () => {
    await works(`http://ann:s3%40cret@${plain}/closed/`);
    const group = `--config auth.a.prefix=http://${plain}/ --config auth.a.username=ann`;
    await works(`http://${plain}/closed/ ${group} --config auth.a.password=s3@cret`);
    await fails(`http://${plain}/closed/`, /^abort: http authorization required for/);
    await fails(`http://ann:wrong@${plain}/closed/`, /^abort: authorization failed\n$/);
  });
  await t.step("follows redirects, but not for ever, and leaves the password behind", async () => {
    await works(`http://${plain}/moved/`, /^real URL is http:.*\/open\/\n$/);
    await works(`http://ann:any@${plain}/away/`, /^real URL is/);
    await fails(`http://${plain}/loop/`, /more than 10 redirects/);
  });
  await t.step("tells a web page from a repository", async () => {
    await fails(
      `http://${plain}/page/`,
      /does not appear to be an hg repository:\n.*text\/html.*\n<p>Hello/,
    );
  });
  await t.step("goes through a proxy", async () => {
    const proxy = `--config http_proxy.host=${plain} --config http_proxy.always=yes`;
    const closed = `http://127.0.0.1:${freePort()}/open/`;
    await works(`${closed} ${proxy}`);
    await fails(closed, /^abort: error: Connection refused\n$/);
  });
  await t.step("checks the server's certificate and name", async () => {
    await works(`${secure} --config web.cacerts=ca.pem`);
    await fails(secure, /certificate verify failed/);
    await fails(`${secure} --config web.cacerts=own.pem`, /certificate verify failed/);
    await fails(
      `https://127.0.0.1:${ports.tls}/open/ --config web.cacerts=ca.pem`,
      /certificate is for localhost/,
    );
    await works(`${secure} --insecure`, /^warning: connection security to localhost is disabled/);
  });
  await t.step("accepts only the pinned certificate", async () => {
    const pin = (file: string): string =>
      "--config hostsecurity.localhost:fingerprints=sha256:" +
      box.sh(`openssl x509 -noout -fingerprint -sha256 -in ${file}`).stdout.trim().split("=")[1];
    await works(`${secure} ${pin("signed.pem")}`);
    await fails(`${secure} ${pin("own.pem")}`, /unexpected fingerprint/);
  });
  await t.step(
    "clones from and pushes to hgref's own TLS, with a self-signed certificate",
    async () => {
      const url = `https://localhost:${await serve(" --certificate own-both.pem")}/`;
      await fails(url, /certificate verify failed/);
      assert.equal((await hgref(`clone ${url} copy --config web.cacerts=own.pem`)).code, 0);
      box.write("copy/large", process.getBuiltinModule("node:crypto").randomBytes(600_000));
      await hgref("-R copy commit -qAm large");
      assert.match(
        (await hgref("-R copy push --config web.cacerts=own.pem")).stdout,
        /remote: added 1 changesets/,
      );
    },
  );
});
