/** A patch after parsing. */
import type { ByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import type { FileFlag } from "../../formats/manifest.ts";

export interface TextHunk {
  readonly kind: "text";
  /** The `@@` line. */
  readonly header: ByteString;
  readonly oldStart: number;
  readonly newStart: number;
  /** Each begins with its sign, and ends as it does in the file. */
  readonly lines: readonly ByteString[];
}

export interface BinaryHunk {
  readonly kind: "literal" | "delta";
  readonly data: Uint8Array;
  /** The hunk as the patch has it, for a reject file. */
  readonly source: ByteString;
}

export type PatchHunk = TextHunk | BinaryHunk;

export type FileOperation = "modify" | "add" | "delete" | "copy" | "rename";

/** What a patch does to one file, besides changing its lines. */
export interface FileAction {
  operation: FileOperation;
  path: ByteString;
  /** The file that is copied or renamed. */
  source?: ByteString;
  /** Undefined if the mode stays. */
  flag?: FileFlag;
  /** The old name in the `diff --git` line, if that line disagrees with the rest of the header. */
  contradicted?: ByteString;
}

/** A git patch states its action; for a plain one it follows from the names and from the tree. */
export type FilePatch =
  | { readonly format: "git"; readonly action: FileAction; readonly hunks: PatchHunk[] }
  | {
    readonly format: "plain";
    readonly oldName: ByteString;
    readonly newName: ByteString;
    readonly hunks: PatchHunk[];
  };

export const NO_FILE = "/dev/null";

export function oldLines(lines: readonly ByteString[]): ByteString[] {
  return lines.filter((line) => line[0] !== "+").map((line) => line.slice(1));
}

export function newLines(lines: readonly ByteString[]): ByteString[] {
  return lines.filter((line) => line[0] !== "-").map((line) => line.slice(1));
}

/** The text is not a well-formed patch. */
export class MalformedPatch extends Abort {
  constructor(message: ByteString) {
    super(message, {
      kind: "input",
      hint: "check that whitespace in the patch has not been mangled",
    });
  }
}

/** The patch is well formed, but does not fit the files. */
export class PatchMismatch extends Abort {
  constructor(message: ByteString) {
    super(message, { kind: "state" });
  }
}
