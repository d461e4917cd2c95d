/** The diffstat: how many lines a diff changes in each file, as numbers and as a histogram. */
import type { ByteString } from "../../formats/bytes.ts";
import type { Painter } from "../color.ts";

export interface FileStat {
  /** `old => new` for a rename. */
  path: ByteString;
  added: number;
  removed: number;
  binary: boolean;
}

const MIN_BAR_WIDTH = 10;
/** The spaces and the `|` on each line. */
const PADDING = 6;

function pathInHeader(line: ByteString): ByteString | undefined {
  return (/^diff --git a\/[^]* b\/([^]*)/.exec(line) ??
    /^diff (?:-r [0-9a-f]+ ){1,2}([^]*)/.exec(line))
    ?.[1];
}

/** Counts the changes in a diff, given as pieces that each end at a line end. */
export function countChanges(diff: Iterable<ByteString>): FileStat[] {
  const stats: FileStat[] = [];
  let file: FileStat | undefined, inHunks = false;
  for (const piece of diff) {
    for (const line of piece.split("\n")) {
      const path = line.startsWith("diff ") ? pathInHeader(line) : undefined;
      if (path !== undefined) {
        stats.push(file = { path, added: 0, removed: 0, binary: false });
        inHunks = false;
      } else if (!file) continue;
      else if (inHunks) {
        if (line[0] === "+") file.added++;
        else if (line[0] === "-") file.removed++;
      } else if (line.startsWith("@@")) inHunks = true;
      else if (/^(GIT binary patch|Binary file)/.test(line)) file.binary = true;
      else if (line.startsWith("rename from ")) file.path = line.slice("rename from ".length);
      else if (line.startsWith("rename to ")) file.path += ` => ${line.slice("rename to ".length)}`;
    }
  }
  return stats;
}

/** The histogram for a terminal `width` columns wide; `columns` measures a path. */
export function formatDiffstat(
  stats: readonly FileStat[],
  width: number,
  columns: (text: ByteString) => number,
  paint: Painter = (text) => text,
): ByteString {
  if (stats.length === 0) return "";
  let nameWidth = 0, most = 0, added = 0, removed = 0;
  for (const file of stats) {
    nameWidth = Math.max(nameWidth, columns(file.path));
    most = Math.max(most, file.added + file.removed);
    added += file.added;
    removed += file.removed;
  }
  const countWidth = Math.max(`${most}`.length, stats.some((file) => file.binary) ? 3 : 0);
  const barWidth = Math.max(MIN_BAR_WIDTH, width - countWidth - nameWidth - PADDING);
  const bar = (sign: string, count: number): string =>
    sign.repeat(
      most <= barWidth ? count : Math.max(Math.floor(count * barWidth / most), Math.sign(count)),
    );
  const rows = stats.map((file) => {
    const name = file.path + " ".repeat(nameWidth - columns(file.path));
    const count = (file.binary ? "Bin" : `${file.added + file.removed}`).padStart(countWidth);
    const bars = paint(bar("+", file.added), "diffstat.inserted") +
      paint(bar("-", file.removed), "diffstat.deleted");
    return ` ${name} |  ${count} ${bars}\n`;
  });
  const total = ` ${stats.length} files changed, ${added} insertions(+), ${removed} deletions(-)\n`;
  return rows.join("") + total;
}
