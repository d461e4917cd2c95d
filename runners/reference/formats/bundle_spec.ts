import type { ByteString } from "./bytes.ts";
import { type Engine, findEngine } from "./compression/engines.ts";
import { Abort } from "./errors.ts";
import { lowerAscii, percentDecode, splitOnce } from "./strings.ts";

export type SpecVersion = "v1" | "v2" | "packed1";

/** `COMPRESSION-VERSION;KEY=VALUE;…`, as `hg bundle --type` and clone bundle lists have it. */
export interface BundleSpec {
  readonly engine: Engine;
  readonly version: SpecVersion;
  readonly parameters: ReadonlyMap<ByteString, ByteString>;
}

/** A specification that is malformed, or (`unsupported`) that names something unknown. */
export class BundleSpecError extends Abort {
  constructor(message: ByteString, readonly unsupported: boolean) {
    super(message);
  }
}

const VERSIONS: ReadonlyMap<ByteString, SpecVersion> = new Map([
  ["v1", "v1"],
  ["v2", "v2"],
  ["bundle2", "v2"],
  ["streamv2", "v2"],
  ["packed1", "packed1"],
]);

const BOOLEAN_PARAMETERS = ["obsolescence", "obsolescence-mandatory", "phases"];

/** The requirements that describe the bytes of a store, and so travel with a stream clone. */
export const STREAMED_REQUIREMENTS: ReadonlySet<ByteString> = new Set([
  "bookmarksinstore",
  "exp-archived-phase",
  "exp-changelog-v2",
  "exp-copies-sidedata-changeset",
  "exp-revlogv2.2",
  "generaldelta",
  "internal-phase-2",
  "revlog-compression-zstd",
  "revlogv1",
  "sparserevlog",
  "treemanifest",
]);

function booleanValue(text: ByteString): boolean | undefined {
  const word = lowerAscii(text);
  if (["1", "yes", "true", "on", "always"].includes(word)) return true;
  return ["0", "no", "false", "off", "never"].includes(word) ? false : undefined;
}

/** A parameter that switches something on or off; undefined if it is not given. */
export function specSwitch(spec: BundleSpec, name: ByteString): boolean | undefined {
  const value = spec.parameters.get(name);
  return value === undefined ? undefined : booleanValue(value) ?? value !== "";
}

function parseParameters(text: ByteString | undefined): Map<ByteString, ByteString> {
  const parameters = new Map<ByteString, ByteString>();
  for (const entry of text?.split(";") ?? []) {
    const [quotedKey, quotedValue] = splitOnce(entry, "=");
    if (quotedValue === undefined) {
      const message = `invalid bundle specification: missing "=" in parameter: ${entry}`;
      throw new BundleSpecError(message, false);
    }
    const [key, value] = [percentDecode(quotedKey), percentDecode(quotedValue)];
    if (BOOLEAN_PARAMETERS.includes(key) && booleanValue(value) === undefined) {
      throw new BundleSpecError(`parameter ${key} should be a boolean ('${value}')`, false);
    }
    parameters.set(key, value);
  }
  return parameters;
}

function refuse(message: ByteString): never {
  throw new BundleSpecError(message, true);
}

/** Completes a specification that names only a compression or only a version. */
function complete(name: ByteString, generalDelta: boolean): [ByteString, ByteString] {
  if (findEngine("specName", name)) return [name, generalDelta || name === "zstd" ? "v2" : "v1"];
  if (VERSIONS.has(name)) return [name === "packed1" ? "none" : "bzip2", name];
  return refuse(`${name} is not a recognized bundle specification`);
}

/**
 * `strict` demands both compression and version. Otherwise a missing version is v2 for a
 * repository with `generalDelta`, and v1 for one without.
 */
export function parseBundleSpec(spec: ByteString, strict = true, generalDelta = true): BundleSpec {
  const [head, tail] = splitOnce(spec, ";");
  const [first, second] = splitOnce(head, "-");
  if (strict && second === undefined) {
    const message = `invalid bundle specification; must be prefixed with compression: ${spec}`;
    throw new BundleSpecError(message, false);
  }
  const parameters = parseParameters(tail);
  const [compression, name] = second === undefined ? complete(head, generalDelta) : [first, second];
  const engine = findEngine("specName", compression) ??
    refuse(`${compression} compression is not supported`);
  const version = VERSIONS.get(name) ?? refuse(`${name} is not a recognized bundle version`);
  if (version === "v1" && engine.name === "zstd") {
    refuse(`compression engine ${compression} is not supported on v1 bundles`);
  }
  if (version === "packed1") {
    const listed = parameters.get("requirements")?.split(",") ?? [];
    const missing = listed.filter((requirement) => !STREAMED_REQUIREMENTS.has(requirement));
    if (missing.length > 0) {
      refuse(`missing support for repository features: ${missing.sort().join(", ")}`);
    }
  }
  if (name === "streamv2") parameters.set("stream", "v2");
  return { engine, version: parameters.get("stream") === "v2" ? "v2" : version, parameters };
}
