import type { ByteString } from "../../formats/bytes.ts";

/** A regular expression, in Python's syntax, for exactly this text. */
export function literalRegExp(text: ByteString): ByteString {
  return text.replace(/[()[\]{}?*+\-|^$\\.&~# \t\n\r\v\f]/g, "\\$&");
}

const WILDCARDS: ReadonlyMap<string, string> = new Map([
  ["**/", "(?:.*/)?"],
  ["**", ".*"],
  ["*", "[^/]*"],
  ["?", "."],
]);

/** A wildcard, a bracket class (whose first member may be `]`), an escape, or any one byte. */
const TOKEN = /\*\*\/?|\[(?:[!\]]|(?![!\]]))[^\]]*\]|\\[^]|[^]/g;

function classRegExp(members: ByteString): ByteString {
  const escaped = members.replaceAll("\\", "\\\\").replace(/^\^/, "\\^");
  return `[${escaped.replace(/^!/, "^")}]`;
}

/** The source, in Python's syntax and without anchors, of a regular expression for a glob. */
export function globToRegExp(glob: ByteString): ByteString {
  let openBraces = 0;
  return glob.replace(TOKEN, (token) => {
    if (token === "{") {
      openBraces++;
      return "(?:";
    }
    if (token === "}" && openBraces > 0) {
      openBraces--;
      return ")";
    }
    if (token === "," && openBraces > 0) return "|";
    if (token.length > 1 && token[0] === "[") return classRegExp(token.slice(1, -1));
    return WILDCARDS.get(token) ?? literalRegExp(token[token.length - 1]);
  });
}

/** The leading directories of a glob that have no wildcard; all of it if it has none. */
export function globRoot(glob: ByteString): ByteString {
  const wildcard = glob.search(/[[{*?]/);
  return wildcard < 0 ? glob : glob.slice(0, Math.max(glob.lastIndexOf("/", wildcard), 0));
}
