import type { ByteString } from "../../formats/bytes.ts";
import type { FileFlag } from "../../formats/manifest.ts";
import { trimEnd } from "../../formats/strings.ts";
import { readBinaryHunk, readContextHunk, readUnifiedHunk } from "./hunk_readers.ts";
import { LineCursor } from "./line_cursor.ts";
import { type FileAction, type FilePatch, MalformedPatch, NO_FILE } from "./model.ts";

const GIT_START = /^diff --git a\/([^]*) b\/([^]*)/;
const CONTEXT_HUNK = "***************";
const BINARY_HUNK = "GIT binary patch";
const SYMLINK_BIT = 0o020000;
const OWNER_EXECUTE_BIT = 0o100;

function flagOf(mode: ByteString): FileFlag {
  if (!/^[0-7]+$/.test(mode)) throw new MalformedPatch(`bad file mode "${mode}"`);
  const bits = parseInt(mode, 8);
  return bits & SYMLINK_BIT ? "l" : bits & OWNER_EXECUTE_BIT ? "x" : "";
}

/** What each of git's extended header lines says. */
const GIT_HEADERS: readonly [prefix: string, read: (value: ByteString) => Partial<FileAction>][] = [
  ["rename from ", (source) => ({ operation: "rename", source })],
  ["rename to ", (path) => ({ path })],
  ["copy from ", (source) => ({ operation: "copy", source })],
  ["copy to ", (path) => ({ path })],
  ["deleted file", () => ({ operation: "delete" })],
  ["new file mode ", (mode) => ({ operation: "add", flag: flagOf(mode) })],
  ["new mode ", (mode) => ({ flag: flagOf(mode) })],
];

function withoutLineEnd(line: ByteString): ByteString {
  return trimEnd(line, "\r\n");
}

/** The name in a `---`, `+++` or `***` line ends at a tab, or else at a space. */
function fileName(line: ByteString): ByteString {
  const rest = withoutLineEnd(line).slice(4);
  return rest.split(rest.includes("\t") ? "\t" : " ", 1)[0];
}

/** Whether the names of a `---` and `+++` pair are those of a git header. */
function describes(action: FileAction, oldName: ByteString, newName: ByteString): boolean {
  const { operation, path, source = path } = action;
  return (oldName === NO_FILE ? operation === "add" : oldName === `a/${source}`) &&
    (newName === NO_FILE ? operation === "delete" : newName === `b/${path}`);
}

function readGitHeader(input: LineCursor): FileAction {
  const first = withoutLineEnd(input.take());
  const action: FileAction = { operation: "modify", path: GIT_START.exec(first)![2] };
  const ends = ["--- ", "@", BINARY_HUNK, "diff --git a/"];
  while (input.peek() !== "" && !ends.some((end) => input.peek().startsWith(end))) {
    const line = withoutLineEnd(input.take());
    for (const [prefix, read] of GIT_HEADERS) {
      if (line.startsWith(prefix)) Object.assign(action, read(line.slice(prefix.length)));
    }
  }
  if (first === `diff --git a/${action.source ?? action.path} b/${action.path}`) return action;
  // A path with " b/" in it makes the first line ambiguous, unless both names are the same.
  const names = first.slice("diff --git a/".length), path = names.slice(0, (names.length - 3) / 2);
  if (action.source === undefined && names === `${path} b/${path}`) return { ...action, path };
  return { ...action, contradicted: GIT_START.exec(first)![1] };
}

/** The style of the plain file header at the cursor, if there is one. */
function headerStyle(input: LineCursor): "unified" | "context" | undefined {
  if (input.peek().startsWith("---") && input.peek(1).startsWith("+++")) return "unified";
  const isContext = input.peek().startsWith("***") && input.peek(1).startsWith("---") &&
    input.peek(2).startsWith(CONTEXT_HUNK);
  return isContext ? "context" : undefined;
}

/** The changes in a git, unified or context patch. Text between them is passed over. */
export function parsePatch(text: ByteString): FilePatch[] {
  const input = new LineCursor(text);
  const files: FilePatch[] = [];
  let style: "unified" | "context" = "unified";
  for (let line = input.peek(); line !== ""; line = input.peek()) {
    const file = files.at(-1), newStyle = headerStyle(input);
    if (file && style === "unified" && line.startsWith("@")) {
      file.hunks.push(readUnifiedHunk(input, file.hunks.length + 1));
    } else if (file && style === "context" && line.startsWith(CONTEXT_HUNK)) {
      file.hunks.push(readContextHunk(input, file.hunks.length + 1));
    } else if (file?.format === "git" && line.startsWith(BINARY_HUNK)) {
      file.hunks.push(readBinaryHunk(input, file.action.path));
    } else if (GIT_START.test(line)) {
      files.push({ format: "git", action: readGitHeader(input), hunks: [] });
      style = "unified";
    } else if (newStyle) {
      const oldName = fileName(input.take()), newName = fileName(input.take());
      const continuesHeader = file?.format === "git" && file.hunks.length === 0 &&
        describes(file.action, oldName, newName);
      if (!continuesHeader) files.push({ format: "plain", oldName, newName, hunks: [] });
      style = newStyle;
    } else input.take();
  }
  return files.filter((file) => file.format === "git" || file.hunks.length > 0);
}
