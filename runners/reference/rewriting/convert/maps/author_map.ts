/** Lines of `source user = destination user`. The destination keeps them for later runs. */
import type { ByteString } from "../../../formats/bytes.ts";
import { splitOnce, trim } from "../../../formats/strings.ts";
import { replaceFile } from "../../../system/files.ts";
import type { Ui } from "../../../system/ui.ts";
import { mapLines, readMapText, requireUtf8 } from "./map_text.ts";

export type AuthorMap = ReadonlyMap<ByteString, ByteString>;

/** As in Mercurial, the first line for a user counts, in the same file or not. */
export function readAuthorMaps(ui: Ui, names: readonly ByteString[]): AuthorMap {
  const authors = new Map<ByteString, ByteString>();
  for (const name of names) {
    for (const line of mapLines(readMapText(ui, name), name)) {
      const text = trim(line.text);
      if (text.startsWith("#")) continue;
      const [left, right] = splitOnce(text, "=");
      if (right === undefined) {
        ui.warn(`ignoring bad line in author map file ${name}: ${text}\n`);
        continue;
      }
      requireUtf8(line);
      const [from, to] = [trim(left), trim(right)];
      const earlier = authors.get(from) ?? to;
      if (earlier === to) authors.set(from, to);
      else ui.warn(`ignoring ${line.place}: author ${from} is already mapped to ${earlier}\n`);
    }
  }
  return authors;
}

export function saveAuthorMap(ui: Ui, path: ByteString, authors: AuthorMap): void {
  ui.status(`writing author map file ${path}\n`);
  replaceFile(path, Array.from(authors, ([from, to]) => `${from}=${to}\n`).join(""));
}
