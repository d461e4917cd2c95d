import { listen, type Listener, parsePort } from "../../exchange/http/listener.ts";
import { ServerLogs } from "../../exchange/http/logs.ts";
import { serveHttp } from "../../exchange/http/server.ts";
import { listedSites, singleSite } from "../../exchange/http/sites.ts";
import { viewForClients } from "../../exchange/server/view.ts";
import { serveStandardStreams } from "../../exchange/ssh/server.ts";
import type { ByteString } from "../../formats/bytes.ts";
import { Abort, unsupported } from "../../formats/errors.ts";
import { trim } from "../../formats/strings.ts";
import type { Repository } from "../../repository/repository.ts";
import { writeFile } from "../../system/files.ts";
import type { Ui } from "../../system/ui.ts";
import { defineCommand, type OptionValues } from "../command.ts";
import { atMostOne, SUBREPO_OPTIONS } from "../options.ts";
import { reportReady, startDaemon, withoutStreams } from "./daemon.ts";

const OPTIONS = {
  accesslog: { type: "string", short: "A", value: "FILE", help: "log each request here" },
  daemon: { type: "flag", short: "d", help: "go to the background once listening" },
  "daemon-postexec": { type: "list", help: "marks the process that --daemon starts", hidden: true },
  errorlog: { type: "string", short: "E", value: "FILE", help: "log failures here" },
  port: {
    type: "string",
    short: "p",
    value: "PORT",
    help: "the port: 8000, or 0 for any free one",
  },
  address: { type: "string", short: "a", value: "ADDR", help: "the address; by default loopback" },
  prefix: { type: "string", value: "PREFIX", help: "the path that URLs start with" },
  name: { type: "string", short: "n", value: "NAME", help: "sets web.name", hidden: true },
  "web-conf": {
    type: "string",
    value: "FILE",
    help: "serve the repositories in this file's [paths]",
  },
  "webdir-conf": { type: "string", value: "FILE", help: "the same as --web-conf", hidden: true },
  "pid-file": { type: "string", value: "FILE", help: "write the server's process id here" },
  stdio: { type: "flag", help: "speak the SSH protocol on the standard streams" },
  cmdserver: { type: "string", value: "MODE", help: "not supported", hidden: true },
  templates: { type: "string", short: "t", value: "TEMPLATE", help: "not supported", hidden: true },
  style: { type: "string", value: "STYLE", help: "not supported", hidden: true },
  ipv6: { type: "flag", short: "6", help: "listen on IPv6" },
  certificate: { type: "string", value: "FILE", help: "serve HTTPS with this key and certificate" },
  "print-url": { type: "flag", help: "print only the server's URL" },
  ...SUBREPO_OPTIONS,
} as const;

type Options = OptionValues<typeof OPTIONS>;

const WEB_SETTINGS = [
  "accesslog",
  "errorlog",
  "port",
  "address",
  "prefix",
  "name",
  "certificate",
] as const;
const REFUSED = ["cmdserver", "templates", "style", "subrepos"] as const;

function requireRepository(repo: Repository | undefined): Repository {
  if (repo !== undefined) return repo;
  throw new Abort("there is no Mercurial repository here (.hg not found)");
}

/** The settings of the server itself; a repository's own apply only to requests for it. */
function serverUi(ui: Ui, options: Options, webConf: ByteString): Ui {
  const copy = (webConf ? ui.base : ui).copy();
  if (webConf) copy.readConfig(webConf);
  for (const target of new Set([copy, copy.base])) {
    for (const name of WEB_SETTINGS) {
      if (options[name]) target.setConfig("web", name, options[name], "serve");
    }
    if (options.ipv6) target.setConfig("web", "ipv6", "true", "serve");
    target.setConfig("ui", "nontty", "true", "serve");
  }
  return copy;
}

function announce(
  ui: Ui,
  { addr }: Listener,
  scheme: string,
  prefix: ByteString,
  options: Options,
): void {
  const bracketed = addr.hostname.includes(":") ? `[${addr.hostname}]` : addr.hostname;
  const everywhere = ["0.0.0.0", "::"].includes(addr.hostname);
  const host = everywhere
    ? Deno.hostname()
    : ["127.0.0.1", "::1"].includes(addr.hostname)
    ? "localhost"
    : bracketed;
  const url = `${scheme}://${host}:${addr.port}/${prefix && `${prefix}/`}`;
  const message = `listening at ${url} (bound to ${
    addr.hostname === "0.0.0.0" ? "*" : bracketed
  }:${addr.port})\n`;
  if (options["print-url"]) ui.write(`${url}\n`);
  else if (Number(options.port) === 0) ui.write(message);
  else ui.note(message);
  ui.flush();
}

async function serveOverHttp(
  ui: Ui,
  repo: Repository | undefined,
  options: Options,
): Promise<void> {
  const webConf = options["web-conf"] || options["webdir-conf"];
  const sites = webConf ? listedSites(ui, webConf) : singleSite(requireRepository(repo).root);
  // A view that cannot be served is reported now, and not to each client.
  if (repo && !webConf) viewForClients(repo);
  if (options.port) parsePort(options.port);
  const isDaemon = options["daemon-postexec"].length > 0;
  if (options.daemon && !isDaemon) return startDaemon(ui);

  const own = serverUi(isDaemon ? withoutStreams(ui) : ui, options, webConf);
  const prefix = trim(own.config.get("web", "prefix") ?? "", "/");
  const secure = Boolean(own.config.get("web", "certificate"));
  const logs = new ServerLogs(own);
  using listener = listen(own);
  if (options["pid-file"]) writeFile(ui.resolve(options["pid-file"]), `${Deno.pid}\n`);
  announce(ui, listener, secure ? "https" : "http", prefix, options);
  if (isDaemon) reportReady(ui);
  await serveHttp({ ui: own, sites, logs, prefix, secure }, listener);
}

export default defineCommand({
  summary: "let others clone, pull and push over HTTP",
  synopsis: "[OPTION]...",
  description: "Serves the wire protocol and no web pages, on the loopback interface unless " +
    "``--address`` says otherwise. Nobody is authenticated: pushing needs ``web.allow-push = *``, " +
    "and either ``--certificate`` or ``web.push_ssl = no``.",
  options: OPTIONS,
  arity: [0, 0],
  repository: "optional",
  run({ ui, repo, options }) {
    atMostOne(options, "stdio", "cmdserver");
    const refused = REFUSED.find((name) => options[name]);
    if (refused !== undefined) throw unsupported(`serve --${refused}`);
    if (options["print-url"] && ui.verbose) {
      throw new Abort("cannot use --print-url with --verbose", { kind: "input" });
    }
    return options.stdio
      ? serveStandardStreams(requireRepository(repo))
      : serveOverHttp(ui, repo, options);
  },
});
