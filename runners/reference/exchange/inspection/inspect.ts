/** Reads a bundle of any kind to its end and describes it; applies nothing and fetches nothing. */
import { type Bundle, type ChangegroupBundle, readBundle } from "../../formats/bundle_file.ts";
import type { Capabilities } from "../../formats/bundle2/capabilities.ts";
import type { BundleReader, IncomingPart } from "../../formats/bundle2/reader.ts";
import { decodeUtf8 } from "../../formats/bytes.ts";
import { ChangegroupReader } from "../../formats/changegroup.ts";
import { findEngine } from "../../formats/compression/engines.ts";
import { Abort } from "../../formats/errors.ts";
import { readEntryV1, readPackedHeader } from "../../formats/stream_clone.ts";
import { StreamReader } from "../../formats/stream_reader.ts";
import type { ByteSource } from "../../formats/streams.ts";
import { changegroupContents, type Contents, partContents, streamContents } from "./contents.ts";
import { missingSupport, unknownRequirements } from "./support.ts";

export interface InspectedParameter {
  readonly name: string;
  readonly value: string | null;
  readonly mandatory: boolean;
}

export interface InspectedPart {
  readonly id: number;
  readonly type: string;
  readonly mandatory: boolean;
  /** Whether it arrived in the middle of the part before it. */
  readonly interrupts: boolean;
  /** In a compressed bundle, within the decompressed data. */
  readonly offset: number;
  readonly parameters: readonly InspectedParameter[];
  /** What the reader lacks for this part; it skips an advisory one. */
  readonly lacking: readonly string[];
  /** Of the payload, as far as it could be read. */
  size: number;
  contents: Contents | null;
}

export interface Damage {
  /** How much of the file was read when the damage showed. */
  readonly offset: number;
  /** The same within the decompressed data, if the bundle is compressed. */
  readonly decompressedOffset: number | null;
  readonly message: string;
}

/** docs/inspect.md describes each field. */
export interface Inspection {
  readonly schema: 1;
  verdict: "supported" | "unsupported" | "damaged";
  format: "bundle1" | "bundle2" | "packed" | null;
  compression: string | null;
  size: number;
  readonly parameters: InspectedParameter[];
  readonly parts: InspectedPart[];
  contents: Contents | null;
  readonly unsupported: string[];
  damage: Damage | null;
}

class Inspector {
  readonly result: Inspection = {
    schema: 1,
    verdict: "supported",
    format: null,
    compression: null,
    size: 0,
    parameters: [],
    parts: [],
    contents: null,
    unsupported: [],
    damage: null,
  };
  /** How far the bundle's body, after any decompression, has been made sense of. */
  #position: () => number = () => this.input.offset;

  constructor(private readonly input: StreamReader, private readonly reader?: Capabilities) {}

  read(bundle: Bundle): void {
    if (bundle.kind === "bundle2") this.#readBundle2(bundle.reader);
    else if (bundle.kind === "changegroup") this.#readBundle1(bundle);
    else this.#readPacked(bundle.stream);
  }

  damageAt(message: string): Damage {
    const compressed = (this.result.compression ?? "none") !== "none";
    const position = this.#position();
    return compressed
      ? { offset: this.input.offset, decompressedOffset: position, message }
      : { offset: position, decompressedOffset: null, message };
  }

  #readBundle1({ compression, stream, version }: ChangegroupBundle): void {
    const { result } = this;
    result.format = "bundle1";
    result.compression = findEngine("bundleType", compression)!.specName;
    this.#position = () => stream.offset;
    result.contents = changegroupContents(new ChangegroupReader(stream, version));
    if (compression !== "UN") stream.drain();
  }

  #readPacked(stream: StreamReader): void {
    const { result } = this;
    result.format = "packed";
    result.compression = "none";
    const { fileCount, requirements } = readPackedHeader(stream);
    const value = decodeUtf8(requirements.join(","));
    result.parameters.push({ name: "requirements", value, mandatory: true });
    if (!this.reader) result.unsupported.push(...unknownRequirements(requirements).map(decodeUtf8));
    result.contents = streamContents(stream, fileCount, readEntryV1);
  }

  #readBundle2(bundle: BundleReader): void {
    const { result } = this;
    result.format = "bundle2";
    if (this.reader && !this.reader.has("HG20")) result.unsupported.push("capability HG20");
    for (const [name, text] of bundle.parameters) {
      const value = text === undefined ? null : decodeUtf8(text);
      result.parameters.push({ name: decodeUtf8(name), value, mandatory: /^[A-Z]/.test(name) });
    }
    for (const { message } of bundle.unknownParameters) {
      result.unsupported.push(
        decodeUtf8(message).replace("Stream Parameter -", "stream parameter"),
      );
    }
    if (!bundle.engine) return this.input.drain();
    result.compression = bundle.engine.specName;
    this.#position = () => bundle.offset;
    for (const part of bundle.partsDespiteParameters((part) => this.#readPart(part, true))) {
      this.#position = () => bundle.offset - part.payload.buffered;
      this.#readPart(part, false);
    }
  }

  #readPart(part: IncomingPart, interrupts: boolean): void {
    const { id, mandatory, offset, payload } = part;
    const type = decodeUtf8(part.type);
    const parameters = Array.from(part.parameters, ([name, value]) => (
      { name: decodeUtf8(name), value: decodeUtf8(value), mandatory: part.mandatoryKeys.has(name) }
    ));
    const lacking = missingSupport(part, this.reader).map(decodeUtf8);
    const header = { id, type, mandatory, interrupts, offset, parameters, lacking };
    const entry: InspectedPart = { ...header, size: 0, contents: null };
    this.result.parts.push(entry);
    if (mandatory) {
      this.result.unsupported.push(...lacking.map((what) => `part ${id} (${type}): ${what}`));
    }
    if (interrupts && type === "error:abort") {
      throw new Abort(`the sender gave up: ${part.parameters.get("message") ?? "no reason given"}`);
    }
    try {
      entry.contents = partContents(part) ?? null;
      while (payload.skip(Infinity) > 0);
    } finally {
      entry.size = payload.offset;
    }
  }
}

/**
 * Judges for a reader with these bundle2 `capabilities`, or else for hgref. Input that does not
 * start like a bundle has no `format`.
 */
export function inspectBundle(source: ByteSource, capabilities?: Capabilities): Inspection {
  const input = StreamReader.from(source);
  const inspector = new Inspector(input, capabilities);
  const { result } = inspector;
  try {
    inspector.read(readBundle(input, ""));
    if (!input.atEnd()) {
      const message = "data after the end of the bundle";
      result.damage = { offset: input.offset, decompressedOffset: null, message };
    }
  } catch (error) {
    if (!(error instanceof Abort)) throw error;
    const text = error.message.replace(/^: /, "") + (error.hint ? ` (${error.hint})` : "");
    result.damage = inspector.damageAt(decodeUtf8(text).replace(/\s+/g, " "));
  }
  if (result.format !== null) input.drain();
  result.size = input.offset;
  if (result.damage) result.verdict = "damaged";
  else if (result.unsupported.length > 0) result.verdict = "unsupported";
  return result;
}
