import { basename, dirname, join } from "node:path";
import { causeOf, InputError } from "./errors.ts";

/**
 * Replaces a file in one step, so that a crash or a full disk leaves the old content. A symbolic
 * link and the file's mode are kept. A device or pipe, such as /dev/stdout, is written directly.
 */
export function writeAtomically(path: string, content: Uint8Array | string): void {
  const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
  explainingFailure(path, () => {
    const existing = statIfPresent(path);
    if (isStream(path, existing)) return Deno.writeFileSync(path, bytes, { append: true });
    const destination = existing ? Deno.realPathSync(path) : path;
    const draft = draftPath(destination);
    try {
      Deno.writeFileSync(draft, bytes, { createNew: true });
      if (existing?.mode) Deno.chmodSync(draft, existing.mode & 0o7777);
      Deno.renameSync(draft, destination);
    } catch (error) {
      if (statIfPresent(draft)) Deno.removeSync(draft);
      throw error;
    }
  });
}

/** Throws the `InputError` that writing to `path` would, and leaves nothing behind. */
export function checkWritable(path: string): void {
  explainingFailure(path, () => {
    const existing = statIfPresent(path);
    if (existing?.isDirectory || path.endsWith("/")) throw new Error("it is a directory");
    if (isStream(path, existing)) return;
    const draft = draftPath(existing ? Deno.realPathSync(path) : path);
    Deno.writeFileSync(draft, new Uint8Array(), { createNew: true });
    Deno.removeSync(draft);
  });
}

function isStream(path: string, existing: Deno.FileInfo | null): boolean {
  return existing !== null && (!existing.isFile || /^\/dev\/(std|fd\/)/.test(path));
}

function draftPath(path: string): string {
  return join(dirname(path), `.${basename(path).slice(0, 50)}.${crypto.randomUUID()}`);
}

function statIfPresent(path: string): Deno.FileInfo | null {
  try {
    return Deno.statSync(path);
  } catch (error) {
    if (error instanceof Deno.errors.NotFound) return null;
    throw error;
  }
}

function explainingFailure(path: string, action: () => void): void {
  try {
    action();
  } catch (error) {
    throw new InputError(`cannot write ${path}: ${causeOf(error)}`);
  }
}
