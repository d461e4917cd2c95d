/** `.hg/bisect.state`: a line for each mark, with its kind and a node. */
import { Abort } from "../formats/errors.ts";
import type { Rev } from "../formats/node.ts";
import { splitLines, splitWords } from "../formats/strings.ts";
import { lookupSymbol } from "./lookup.ts";
import type { Repository } from "./repository.ts";

export const BISECT_STATE_FILE = "bisect.state";

const KINDS = ["bad", "current", "good", "skip"] as const;

export type BisectMarks = Record<typeof KINDS[number], Rev[]>;

export function readBisectMarks(repo: Repository): BisectMarks {
  const marks: BisectMarks = { bad: [], current: [], good: [], skip: [] };
  for (const line of splitLines(repo.hg.readText(BISECT_STATE_FILE) ?? "")) {
    const [word, node = ""] = splitWords(line);
    const kind = KINDS.find((each) => each === word);
    if (!kind) throw new Abort(`unknown bisect kind ${word}`);
    marks[kind].push(lookupSymbol(repo, node));
  }
  return marks;
}

export function writeBisectMarks(repo: Repository, marks: BisectMarks): void {
  const lines = KINDS.flatMap((kind) =>
    marks[kind].map((rev) => `${kind} ${repo.changelog.node(rev)}\n`)
  );
  repo.withWorkingLock(() => repo.hg.write(BISECT_STATE_FILE, lines.join("")));
}
