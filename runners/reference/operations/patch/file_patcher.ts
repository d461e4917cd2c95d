import { type ByteString, toBytes, toByteString } from "../../formats/bytes.ts";
import { splitAtNewlines } from "../../formats/delta/lines.ts";
import { Abort } from "../../formats/errors.ts";
import { applyGitDelta } from "../../formats/git/delta.ts";
import { lowerAscii } from "../../formats/strings.ts";
import { baseName } from "../../system/paths.ts";
import type { Ui } from "../../system/ui.ts";
import type { FileContent } from "../../text/diff/file_diff.ts";
import { NO_NEWLINE_MARKER } from "../../text/diff/hunks.ts";
import {
  type BinaryHunk,
  type FileAction,
  type PatchHunk,
  PatchMismatch,
  type TextHunk,
} from "../../text/patch/model.ts";
import { PatchedLines } from "../../text/patch/placement.ts";
import type { PatchTree } from "./trees.ts";

const EOL_MODES = ["strict", "lf", "crlf", "auto"] as const;

/** The `[patch]` section. */
export interface PatchSettings {
  /** Unless `strict`, lines match whatever their ends, and are written with the ends named. */
  readonly eol: typeof EOL_MODES[number];
  readonly fuzz: number;
}

export function readPatchSettings(ui: Ui): PatchSettings {
  const name = ui.config.get("patch", "eol") ?? "strict";
  const eol = EOL_MODES.find((mode) => mode === lowerAscii(name));
  if (!eol) throw new Abort(`unsupported line endings type: ${name}`);
  return { eol, fuzz: ui.config.int("patch", "fuzz") ?? 2 };
}

/** The line end to write, or undefined if line ends are to be taken literally. */
function chooseLineEnd({ eol }: PatchSettings, text: ByteString): string | undefined {
  return { strict: undefined, lf: "\n", crlf: "\r\n", auto: /\r?\n/.exec(text)?.[0] }[eol];
}

function withLineFeeds(text: ByteString): ByteString {
  return text.replaceAll("\r\n", "\n");
}

function rejectText(hunk: PatchHunk): ByteString {
  if (hunk.kind !== "text") return hunk.source;
  const lines = hunk.lines.map((line) =>
    line.endsWith("\n") ? line : `${line}\n${NO_NEWLINE_MARKER}`
  );
  return hunk.header + lines.join("");
}

/** Applies the hunks of one file, and tells the user of those that moved or failed. */
export class FilePatcher {
  #announced = false;

  constructor(
    readonly ui: Ui,
    readonly tree: PatchTree,
    readonly action: FileAction,
    readonly settings: PatchSettings,
  ) {}

  #announce(): void {
    if (!this.#announced) this.ui.warn(`patching file ${this.action.path}\n`);
    this.#announced = true;
  }

  #store(data: Uint8Array, original: FileContent | undefined): void {
    const { path, flag = original?.flag ?? "", source } = this.action;
    this.tree.write(path, { data, flag, copySource: source });
  }

  #applyBinary(hunk: BinaryHunk, original: FileContent | undefined): void {
    if (this.action.operation === "delete") return this.tree.remove(this.action.path);
    if (hunk.kind === "literal") return this.#store(hunk.data, original);
    try {
      this.#store(applyGitDelta(original?.data ?? new Uint8Array(), hunk.data), original);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      throw new PatchMismatch(`${this.action.path}: ${error.message}`);
    }
  }

  /** Returns the hunks that failed. */
  #applyText(hunks: readonly TextHunk[], original: FileContent | undefined): TextHunk[] {
    const { ui, action } = this;
    const text = original ? toByteString(original.data) : "";
    const lineEnd = chooseLineEnd(this.settings, text);
    const lines = splitAtNewlines(lineEnd ? withLineFeeds(text) : text);
    const file = new PatchedLines(lines, this.settings.fuzz);
    const failed: TextHunk[] = [];
    for (const [index, hunk] of hunks.entries()) {
      const name = `Hunk #${index + 1}`;
      const placed = file.apply(lineEnd ? { ...hunk, lines: hunk.lines.map(withLineFeeds) } : hunk);
      if (placed.kind === "failed") {
        this.#announce();
        ui.warn(`${name} FAILED at ${placed.line}\n`);
        failed.push(hunk);
      } else if (placed.kind === "moved") {
        const success = `${name} succeeded at ${placed.line + 1}`;
        const offset = `(offset ${placed.by} lines).\n`;
        if (placed.fuzz > 0) this.#announce();
        if (placed.fuzz > 0) ui.warn(`${success} with fuzz ${placed.fuzz} ${offset}`);
        else ui.note(`${success} ${offset}`);
      } else if (action.operation === "delete") {
        this.tree.remove(action.path);
        return failed;
      }
    }
    if (failed.length === hunks.length) return failed;
    const result = file.lines.join("");
    this.#store(toBytes(lineEnd === "\r\n" ? result.replaceAll("\n", lineEnd) : result), original);
    return failed;
  }

  #attempt(hunks: readonly PatchHunk[], original: FileContent | undefined): readonly PatchHunk[] {
    const { ui, action: { operation, path, source } } = this;
    const creates = operation !== "modify" && operation !== "delete";
    if (!original && !creates) {
      ui.warn(`unable to find '${path}' for patching\n`);
      ui.warn("(use '--prefix' to apply patch relative to the current directory)\n");
    }
    ui.note(`patching file ${path}\n`);
    this.#announced = ui.verbose;
    if (!original && !creates) return hunks;
    if (creates && this.tree.exists(path)) {
      const complaint = source === undefined
        ? `file ${path} already exists\n`
        : `cannot create ${path}: destination already exists\n`;
      ui.warn(complaint.repeat(hunks.length));
      return hunks;
    }
    const binary = hunks.find((hunk) => hunk.kind !== "text");
    if (!binary) return this.#applyText(hunks as readonly TextHunk[], original);
    this.#applyBinary(binary, original);
    return [];
  }

  /** `original` is the file, or the source of its copy. False if a hunk was rejected. */
  apply(hunks: readonly PatchHunk[], original: FileContent | undefined): boolean {
    const failed = this.#attempt(hunks, original);
    if (failed.length === 0) return true;
    const { path } = this.action, name = baseName(path);
    const text = `--- ${name}\n+++ ${name}\n${failed.map(rejectText).join("")}`;
    this.tree.keepRejects(path, { failed: failed.length, total: hunks.length, text });
    return false;
  }
}
