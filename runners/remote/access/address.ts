import { InputError } from "../../../harness/errors.ts";
import { decodeUtf8, encodeUtf8 } from "../../reference/formats/bytes.ts";
import { percentDecode } from "../../reference/formats/strings.ts";

export interface Address {
  /** Without password, query or fragment. Only an ssh URL keeps its user. */
  readonly url: URL;
  readonly user?: string;
  readonly password?: string;
}

/** What follows a repository's path in the pages of hgweb and of the usual forges. */
const PAGES = new Set(
  ("rev changeset shortlog log changelog graph summary file raw-file raw-rev files manifest " +
    "annotate diff comparison filelog tags bookmarks branches archive help atom-log rss-log " +
    "json-log json-rev src browse commits -").split(" "),
);

export function decodePart(text: string): string {
  return decodeUtf8(percentDecode(encodeUtf8(text)));
}

/** The text with anything that could be a password starred, even if it is no valid URL. */
export function hidePassword(text: string): string {
  return text.replace(/^(.*?:\/\/[^:/]*:|(?!.*:\/\/)[^:]*:).*@/s, "$1***@");
}

/** Reads a URL as people paste it. */
export function parseAddress(pasted: string): Address {
  const text = pasted.trim().replace(/^hg\s+clone\s+/, "").replace(/^[<"'](.*)[>"']$/s, "$1").trim()
    .replace(/^hg(?:\+|::)(?=\w+:\/\/)/i, "");
  const refuse = (cause: string): never => {
    throw new InputError(`cannot use the URL "${hidePassword(text)}": ${cause}`);
  };
  const scheme = /^([a-z][a-z0-9+.-]*):\/\//i.exec(text)?.[1].toLowerCase();
  if (scheme === undefined) refuse("it must start with http://, https:// or ssh://");
  if (!["http", "https", "ssh"].includes(scheme!)) {
    refuse(`${scheme} is not one of http, https and ssh`);
  }
  const url = URL.parse(text);
  // Such a password would otherwise be read as a port and a path, and be sent and shown.
  if (/^\w+:\/\/[^/?#@[]*:(?!\d+\/[^@]*\/)[^@/?#]*[/?#][^@]*@/.test(text) && !isPage(url)) {
    refuse("write /, ? and # in a password as %2F, %3F and %23");
  }
  if (!url?.hostname) return refuse("its host or port is not valid");
  const [user, password] = [decodePart(url.username), decodePart(url.password)];
  if (scheme === "ssh") {
    if (password) refuse("ssh takes no password from a URL; use a key");
    if (url.hostname.startsWith("-") || user.startsWith("-")) {
      refuse("ssh would read it as an option");
    }
  } else url.username = url.password = "";
  url.search = url.hash = "";
  return { url, ...user && { user }, ...password && { password } };
}

function isPage(url: URL | null): boolean {
  return url !== null && url.port !== "" && /\/@|\/~/.test(url.pathname);
}

/** Where the repository may be: at the URL itself, or above what looks like a web page. */
export function candidateUrls(url: URL): URL[] {
  const segments = url.pathname.split("/");
  const above = segments.flatMap((segment, index) =>
    PAGES.has(segment) ? [new URL(url.origin + (segments.slice(0, index).join("/") || "/"))] : []
  );
  return [url, ...above.toReversed().slice(-3)];
}
