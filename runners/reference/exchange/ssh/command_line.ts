/** The shell command that reaches an `ssh://` location. */
import type { ByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import { percentDecode, quoteBytes, shellQuote } from "../../formats/strings.ts";
import { parseUrl } from "../../formats/url.ts";

export interface SshPrograms {
  /** Shell text, as the user configured it. */
  readonly ssh: ByteString;
  readonly remoteHg: ByteString;
}

export interface SshCommands {
  readonly serve: ByteString;
  readonly init: ByteString;
}

/** One word for the server's shell. Access wrappers such as hg-ssh expect it no more quoted. */
function remoteWord(word: ByteString): ByteString {
  return /^[A-Za-z0-9@%_+=:,./-]+$/.test(word) ? word : shellQuote(word);
}

/**
 * Two shells read the command, ours and the server's, so whatever comes from the URL is quoted
 * for each that sees it; and nothing from the URL may look like an option.
 */
export function sshCommands(location: ByteString, { ssh, remoteHg }: SshPrograms): SshCommands {
  const { host, user, password, port, path } = parseUrl(location, { literal: true });
  if (!host || path === undefined) throw new Abort(`couldn't parse location ${location}`);
  const decoded = percentDecode(location);
  if (decoded.startsWith("ssh://-")) {
    throw new Abort(`potentially unsafe url: ${quoteBytes(decoded)}`);
  }
  if (password !== undefined) throw new Abort("password in URL not supported");
  const account = user ? `${user}@${host}` : host;
  if (account.startsWith("-")) {
    throw new Abort(`illegal ssh hostname or username starting with -: ${account}`);
  }
  const login = `${ssh} ${port ? `-p ${shellQuote(port)} ` : ""}${shellQuote(account)}`;
  const directory = remoteWord(path.startsWith("-") ? `./${path}` : path || ".");
  const remotely = (args: ByteString): ByteString =>
    `${login} ${shellQuote(`${remoteWord(remoteHg)} ${args}`)}`;
  return { serve: remotely(`-R ${directory} serve --stdio`), init: remotely(`init ${directory}`) };
}
