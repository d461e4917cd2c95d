import { type Bundle, readBundle } from "../../formats/bundle_file.ts";
import type { ByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import { type Chunks, regroup, StreamReader } from "../../formats/stream_reader.ts";
import type { ByteSource } from "../../formats/streams.ts";
import { localPathOf } from "../../formats/url.ts";
import type { Descriptor } from "../../system/descriptor.ts";
import { lstat, openFile, type OpenMode, removeFileIfPresent } from "../../system/files.ts";
import { SystemError } from "../../system/libc.ts";
import type { Ui } from "../../system/ui.ts";
import { download } from "../http/download.ts";

const WRITE_SIZE = 128 * 1024;

/** A failure names the file as the user did. */
function openNamed(path: ByteString, mode: OpenMode, name: ByteString): Descriptor {
  try {
    return openFile(path, mode);
  } catch (error) {
    throw error instanceof SystemError ? new Abort(`${error.reason}: '${name}'`) : error;
  }
}

/** The bytes at a path or at an HTTP address that the user gave. */
export function openLocation(ui: Ui, location: ByteString): ByteSource & Disposable {
  if (/^https?:\/\//.test(location)) return download(ui, location);
  const path = localPathOf(location);
  return openNamed(ui.resolve(path), "read", path);
}

export function openBundleFile(ui: Ui, location: ByteString): Bundle & Disposable {
  const source = openLocation(ui, location);
  try {
    const bundle = readBundle(StreamReader.from(source), location);
    return { ...bundle, [Symbol.dispose]: () => source[Symbol.dispose]() };
  } catch (error) {
    source[Symbol.dispose]();
    throw error;
  }
}

/** Writes a stream to an absolute path. A file that could not be completed is removed. */
export function writeChunks(path: ByteString, chunks: Chunks, name: ByteString = path): void {
  using file = openNamed(path, "write", name);
  try {
    for (const block of regroup(chunks, WRITE_SIZE)) file.write(block);
  } catch (error) {
    if (lstat(path)?.kind === "file") removeFileIfPresent(path);
    throw error;
  }
}
