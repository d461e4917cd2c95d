/** The placeholders that stand for what differs between runs and machines. */
import { type Bytes, fromText } from "../bytes.ts";

export type Substitute = (output: Bytes) => Bytes;

export const LOCAL_IP = "127.0.0.1";

/** `$TESTTMP`, `$HGPORT` and its siblings, `$LOCALIP` and transaction ids. */
export function sandboxSubstitution(directory: string, ports: readonly number[]): Substitute {
  const path = fromText(directory);
  // One search clears most output: all that is replaced has a slash, a colon or the address.
  return (output) =>
    !/[/:]|127/.test(output) ? output : output.replaceAll(path, () => "$TESTTMP")
      .replace(/:(\d{5})\b/g, (whole, port: string) => {
        const index = ports.indexOf(Number(port));
        return index < 0 ? whole : `:$HGPORT${index || ""}`;
      })
      .replace(/(?<!\d)127\.0\.0\.1/g, "$$LOCALIP")
      .replace(/\bHG_TXNID=TXN:[0-9a-f]{40}\b/g, "HG_TXNID=TXN:$$ID$$");
}

const CAPABILITIES = [
  "HG20",
  "bookmarks",
  "changegroup=01,02",
  "checkheads=related",
  "digests=md5,sha1,sha512",
  "error=abort,unsupportedcontent,pushraced,pushkey",
  "hgtagsfnodes",
  "listkeys",
  "phases=heads",
  "pushkey",
  "remote-changegroup=http,https",
  "stream=v2",
];

function bundle2Capabilities(...without: string[]): string {
  const kept = CAPABILITIES.filter((entry) => !without.includes(entry.split("=")[0]));
  return `bundle2=${encodeURIComponent(kept.join("\n"))}`;
}

function bundleCapabilities(...without: string[]): string {
  return `bundlecaps=${encodeURIComponent(`HG20,${bundle2Capabilities(...without)}`)}`;
}

function named(name: string): string {
  return `$$${name}$$`;
}

const LOG_TIME = String.raw` - - \[\d\d/\w{3}/2\d{3} \d\d:\d\d:\d\d\] `;

/** In order: a text comes before the shorter texts that it contains. */
const COMMON_PATTERNS: readonly (readonly [RegExp | string, string])[] = [
  [/(?:zstd,)?zlib,none,bzip2/g, named("USUAL_COMPRESSIONS")],
  [/=(?:zstd,)?zlib/g, `=${named("BUNDLE2_COMPRESSIONS")}`],
  [bundleCapabilities(), named("USUAL_BUNDLE_CAPS")],
  [bundle2Capabilities(), named("USUAL_BUNDLE2_CAPS")],
  [bundle2Capabilities("stream"), named("USUAL_BUNDLE2_CAPS_SERVER")],
  [bundle2Capabilities("checkheads", "phases"), named("USUAL_BUNDLE2_CAPS_NO_PHASES")],
  [new RegExp(`${LOG_TIME}(?="(?:GET|PUT|POST))`, "g"), ` - - [${named("LOGDATE")}] `],
  [new RegExp(`${LOG_TIME}(?=HG error:|Exception)`, "g"), ` - - [${named("ERRDATE")}] `],
  [/([Dd]ate: )\w{3}, \d\d \w{3} \d{4} [\d:]{8} GMT/g, `$1${named("HTTP_DATE")}`],
  [/("expires_at": ")[\d-]{10}T[\d:]{8}Z"/g, `$1${named("ISO_8601_DATE_TIME")}"`],
  [/file:\/\/?(\/\$TESTTMP.*)$/gm, "file:/*$1 (glob)"],
  [
    /(transferred \S+ KB in )\S+ seconds \([^()\n]+\/sec\)(?: \(glob\))?/g,
    "$1* seconds (* */sec) (glob)",
  ],
  [/No such file or directory(?: \(os error 2\))?/g, named("ENOENT")],
  ["Not a directory", named("ENOTDIR")],
  ["Connection reset by peer", named("ECONNRESET")],
  ["Address already in use", named("EADDRINUSE")],
  ["Cannot assign requested address", named("EADDRNOTAVAIL")],
];

/** Most output has none of them, which one search tells. */
const ANY_COMMON_PATTERN = new RegExp(
  COMMON_PATTERNS.map(([from]) => typeof from === "string" ? RegExp.escape(from) : from.source)
    .join("|"),
  "m",
);

/** `$ENOENT$`, `$LOGDATE$` and the other names that Mercurial's tests share. */
export function substituteCommonPatterns(output: Bytes): Bytes {
  if (!ANY_COMMON_PATTERN.test(output)) return output;
  return COMMON_PATTERNS.reduce((text, [from, to]) => text.replaceAll(from, to), output);
}
