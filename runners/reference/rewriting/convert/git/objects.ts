/** Reads objects, and the differences between trees, from git. */
import type { ByteString } from "../../../formats/bytes.ts";
import { Abort } from "../../../formats/errors.ts";
import { type StreamReader, TruncatedStream } from "../../../formats/stream_reader.ts";
import { splitWords } from "../../../formats/strings.ts";
import type { Git } from "./program.ts";

export function readObject(git: Git, id: string, type: "commit" | "blob"): Uint8Array {
  const answer = git.session(["cat-file", "--batch"]).ask(`${id}\n`);
  const [, found, size] = splitWords(answer.line());
  const failure = `cannot read '${type}' object at ${id}`;
  if (found !== type) throw new Abort(failure);
  const content = answer.takeUpTo(Number(size));
  if (content.length < Number(size) || answer.line() !== "\n") {
    throw new Abort(`${failure}: unexpected size`);
  }
  return content;
}

export interface TreeChange {
  readonly oldMode: string;
  readonly mode: string;
  /** The new blob. */
  readonly id: string;
  /** `D` deletes, `C` copies and `R` renames; other letters add or modify. */
  readonly status: string;
  readonly path: ByteString;
  /** The old path of a copy or a rename. */
  readonly from?: ByteString;
}

/** `diff-tree --stdin` repeats a line that names no object, which marks the end of an answer. */
const END = "#\n";

/** The next NUL-terminated field. */
function field(answer: StreamReader): ByteString {
  let text = "";
  for (let byte; (byte = answer.uint8()) !== 0;) text += String.fromCharCode(byte);
  return text;
}

/** The changes from each parent in turn, or from the one given. A root is compared with nothing. */
export function diffTree(
  git: Git,
  options: readonly string[],
  commit: string,
  parent?: string,
): TreeChange[] {
  const args = ["diff-tree", "--stdin", "--no-commit-id", "-z", "--root", "-m", "-r", ...options];
  const answer = git.session(args).ask(`${parent ? `${commit} ${parent}` : commit}\n${END}`);
  const changes: TreeChange[] = [];
  try {
    while (answer.text(1) === ":") {
      const [oldMode, mode, , id, [status]] = field(answer).split(" ");
      const from = "CR".includes(status) ? field(answer) : undefined;
      changes.push({ oldMode, mode, id, status, from, path: field(answer) });
    }
    if (answer.line() === "\n") return changes;
  } catch (error) {
    if (!(error instanceof TruncatedStream)) throw error;
  }
  // Asked once more on its own, git says which object it lacks.
  git.run(["diff-tree", "--root", "-m", "-r", ...options, commit]);
  throw new Abort(`cannot read changes in ${commit}`, { hint: git.complaint });
}
