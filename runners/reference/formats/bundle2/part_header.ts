import { type ByteString, concatBytes, toBytes } from "../bytes.ts";
import { int32Bytes, StreamReader, TruncatedStream } from "../stream_reader.ts";
import { lowerAscii, quoteBytes, upperAscii } from "../strings.ts";
import { BundleValueError } from "./errors.ts";

export interface PartHeader {
  /** In lower case. On the wire, any upper-case letter makes the part mandatory. */
  readonly type: ByteString;
  readonly id: number;
  readonly mandatory: boolean;
  readonly parameters: ReadonlyMap<ByteString, ByteString>;
  readonly mandatoryKeys: ReadonlySet<ByteString>;
}

/** Every size and count in a header is one byte. */
export const LARGEST_FIELD = 255;

/** The type with its size, the id, two counts, and two lists of keys and values with sizes. */
export const LARGEST_HEADER: number = 1 + LARGEST_FIELD + 4 + 2 +
  2 * LARGEST_FIELD * 2 * (1 + LARGEST_FIELD);

function sizeByte(size: number, what: string, type: ByteString): number {
  if (size <= LARGEST_FIELD) return size;
  throw new BundleValueError(
    `cannot write part ${quoteBytes(type)}: ${what} is ${size}, above ${LARGEST_FIELD}`,
  );
}

export function encodePartHeader(header: PartHeader): Uint8Array {
  const { type, mandatoryKeys } = header;
  const all = [...header.parameters];
  const mandatory = all.filter(([key]) => mandatoryKeys.has(key));
  const advisory = all.filter(([key]) => !mandatoryKeys.has(key));
  const fields = [...mandatory, ...advisory].flat();
  return concatBytes([
    Uint8Array.of(sizeByte(type.length, "the size of its type", type)),
    toBytes(header.mandatory ? upperAscii(type) : lowerAscii(type)),
    int32Bytes(header.id),
    Uint8Array.from([mandatory, advisory], (list) => sizeByte(list.length, "a count", type)),
    Uint8Array.from(fields, (text) => sizeByte(text.length, "the size of a parameter", type)),
    toBytes(fields.join("")),
  ]);
}

export function decodePartHeader(bytes: Uint8Array): PartHeader {
  const reader = StreamReader.ofBytes(bytes);
  try {
    const written = reader.text(reader.uint8());
    const id = reader.uint32();
    const mandatoryCount = reader.uint8(), advisoryCount = reader.uint8();
    const sizes = reader.take(2 * (mandatoryCount + advisoryCount));
    const parameters = new Map<ByteString, ByteString>();
    const mandatoryKeys = new Set<ByteString>();
    for (let index = 0; index < mandatoryCount + advisoryCount; index++) {
      const key = reader.text(sizes[2 * index]);
      parameters.set(key, reader.text(sizes[2 * index + 1]));
      if (index < mandatoryCount) mandatoryKeys.add(key);
    }
    const type = lowerAscii(written);
    return { type, id, mandatory: type !== written, parameters, mandatoryKeys };
  } catch (error) {
    if (!(error instanceof TruncatedStream)) throw error;
    throw new BundleValueError(`part header of ${bytes.length} bytes is too short for its fields`);
  }
}

/** A part as `--debug` shows it. Mercurial prints the mandatory count for both kinds. */
export function describePart(header: PartHeader): ByteString {
  const mandatory = header.mandatoryKeys.size;
  const counts = (mandatory > 0 ? ` ${mandatory} mandatory` : "") +
    (header.parameters.size > mandatory ? ` ${mandatory} advisory` : "");
  const kind = header.mandatory ? "" : " (advisory)";
  return `"${header.type}"${kind}${counts && ` (params:${counts})`}`;
}
