import { int32At } from "../byte_reader.ts";
import { ByteWriter } from "../byte_writer.ts";
import { type ByteString, NO_BYTES } from "../bytes.ts";
import { Abort } from "../errors.ts";
import { HEADER_GENERALDELTA, HEADER_INLINE, REVLOG_VERSION } from "./flags.ts";
import { ENTRY_SIZE, RevlogIndex } from "./index.ts";

/** Parses a `.i` file, in which an inline revlog has each revision's chunk after its entry. */
export function parseIndexFile(file: Uint8Array, name: ByteString, newHeader: number): RevlogIndex {
  if (file.length === 0) return new RevlogIndex(newHeader, NO_BYTES, name);
  if (file.length < 4) throw damaged(`index ${name} is corrupted`);
  const header = int32At(file, 0);
  checkHeader(header, name);
  if ((header & HEADER_INLINE) === 0) {
    if (file.length % ENTRY_SIZE !== 0) throw damaged(`index ${name} is corrupted`);
    return new RevlogIndex(header, file, name);
  }
  const entries = new ByteWriter();
  let at = 0;
  while (at + ENTRY_SIZE <= file.length) {
    entries.bytes(file.subarray(at, at + ENTRY_SIZE));
    at += ENTRY_SIZE + (int32At(file, at + 8) >>> 0);
  }
  if (at !== file.length) throw damaged(`index ${name} is corrupted`);
  return new RevlogIndex(header, entries.finish(), name);
}

function checkHeader(header: number, name: ByteString): void {
  const version = header & 0xffff;
  if (version !== REVLOG_VERSION) throw damaged(`unknown version (${version}) in revlog ${name}`);
  const unknown = (header & ~(HEADER_INLINE | HEADER_GENERALDELTA)) >>> 16;
  if (unknown !== 0) {
    const flags = unknown.toString(16).padStart(2, "0");
    throw damaged(`unknown flags (0x${flags}) in version ${version} revlog ${name}`);
  }
}

function damaged(message: ByteString): Abort {
  return new Abort(message, { kind: "storage" });
}
