import { type ByteString, toBytes } from "./bytes.ts";
import { sha1Hex } from "./sha1.ts";

/** How names become paths in the store; each is named after the requirement that selects it. */
export type StoreEncoding = "plain" | "store" | "fncache" | "dotencode";

const MAX_PATH_LENGTH = 120;
const DIRECTORY_PREFIX_LENGTH = 8;
const MAX_DIRECTORIES_LENGTH = 68;

const UNSAFE_BYTES = /[\x00-\x1f~-\xff\\:*?"<>|]/g;
const DEVICE_NAME = /^(aux|con|prn|nul|com[1-9]|lpt[1-9])(\.|$)/;

/** Names that every encoding leaves alone, such as those of the journal and the changelog. */
const PLAIN_NAME = /^(?!aux|con|prn|nul|com|lpt)[a-z0-9]{1,50}(\.[a-z0-9]{1,20}){0,3}$/;

/** Keeps a directory from having the name of a revlog. The fncache and streams use this form. */
export function encodeDirectories(name: ByteString): ByteString {
  return name.replace(/\.(hg|i|d)\//g, ".$1.hg/");
}

export function decodeDirectories(name: ByteString): ByteString {
  return name.replace(/\.(hg|i|d)\.hg\//g, ".$1/");
}

/** The path inside the store of a name such as `data/README.i`. */
export function encodeStorePath(name: ByteString, encoding: StoreEncoding): ByteString {
  if (PLAIN_NAME.test(name)) return name;
  const plain = encodeDirectories(name);
  if (encoding === "plain") return plain;
  const folded = plain.replace(/[A-Z_]/g, (letter) => `_${letter.toLowerCase()}`)
    .replace(UNSAFE_BYTES, escapeByte);
  if (encoding === "store") return folded;
  const path = escapeComponents(folded, encoding).join("/");
  return path.length <= MAX_PATH_LENGTH ? path : hashedPath(plain, encoding);
}

/** The inverse of `encodeStorePath` for a store that has no fncache to list its names. */
export function decodeStorePath(path: ByteString, encoding: "plain" | "store"): ByteString {
  if (encoding === "plain") return decodeDirectories(path);
  return decodeDirectories(path.replace(
    /_([a-z_])|~([0-9a-f]{2})/g,
    (_, letter, hex) => letter?.toUpperCase() ?? String.fromCharCode(parseInt(hex, 16)),
  ));
}

function escapeByte(byte: string): string {
  return `~${byte.charCodeAt(0).toString(16).padStart(2, "0")}`;
}

/** Escapes what Windows reserves: device names, and a period or space at either end. */
function escapeComponents(path: string, encoding: StoreEncoding): string[] {
  return path.split("/").map((part) => {
    if (DEVICE_NAME.test(part)) part = part.slice(0, 2) + escapeByte(part[2]) + part.slice(3);
    else if (encoding === "dotencode") part = part.replace(/^[. ]/, escapeByte);
    return part.replace(/[. ]$/, escapeByte);
  });
}

/** `dh/`, the starts of the directories, the start of the file name, a hash and the extension. */
function hashedPath(plain: ByteString, encoding: StoreEncoding): string {
  const lowered = plain.slice("data/".length).replace(UNSAFE_BYTES, escapeByte).toLowerCase();
  const directories = escapeComponents(lowered, encoding);
  const file = directories.pop()!;
  let prefix = "";
  for (const directory of directories) {
    const short = directory.slice(0, DIRECTORY_PREFIX_LENGTH).replace(/[. ]$/, "_");
    if (prefix.length + short.length > MAX_DIRECTORIES_LENGTH) break;
    prefix += `${short}/`;
  }
  const extension = /[^.].*(\.[^.]*)$/.exec(file)?.[1] ?? "";
  const suffix = sha1Hex(toBytes(plain)) + extension;
  const room = MAX_PATH_LENGTH - "dh/".length - prefix.length - suffix.length;
  return `dh/${prefix}${file.slice(0, Math.max(room, 0))}${suffix}`;
}
