import { Abort } from "../../formats/errors.ts";
import type { ChunkCompression } from "../../formats/revlog/chunk.ts";
import { HEADER_GENERALDELTA, HEADER_INLINE, REVLOG_VERSION } from "../../formats/revlog/flags.ts";
import type { Config } from "../../text/config/config.ts";
import { chunkEngine, type Requirements } from "../requirements.ts";

/** How a revlog stores new revisions. Reading depends on none of it. */
export interface RevlogSettings {
  /** The header of a revlog that has no revision yet. */
  readonly header: number;
  readonly compression: ChunkCompression;
  /** The most deltas between a full text and a revision; 0 stores only full texts. */
  readonly maxChainLength: number;
  /** Whether a chain may be spread over any stretch of the file. */
  readonly sparse: boolean;
  /** Whether a delta that arrives with a revision is tried before any is computed. */
  readonly reuseDeltas: boolean;
  /** Whether to read what a transaction in a parent process has not yet made visible. */
  readonly readPending?: boolean;
}

export function newRevlogHeader(generalDelta: boolean): number {
  return REVLOG_VERSION | HEADER_INLINE | (generalDelta ? HEADER_GENERALDELTA : 0);
}

const DEFAULT_MAX_CHAIN_LENGTH = 1000;
const MAX_LEVELS = { zlib: 9, zstd: 22 } as const;

export function revlogSettings(config: Config, requirements: Requirements): RevlogSettings {
  const engine = chunkEngine(requirements);
  const levels = { zlib: readLevel(config, "zlib"), zstd: readLevel(config, "zstd") };
  return {
    header: newRevlogHeader(requirements.has("generaldelta")),
    compression: { engine, level: engine === "none" ? undefined : levels[engine] },
    maxChainLength: config.int("format", "maxchainlen") || DEFAULT_MAX_CHAIN_LENGTH,
    sparse: requirements.has("sparserevlog"),
    reuseDeltas: config.bool("storage", "revlog.reuse-external-delta", true),
  };
}

function readLevel(config: Config, engine: keyof typeof MAX_LEVELS): number | undefined {
  const name = `revlog.${engine}.level`;
  const level = config.int("storage", name);
  if (level === undefined || (level >= 0 && level <= MAX_LEVELS[engine])) return level;
  throw new Abort(`invalid value for \`storage.${name}\` config: ${level}`);
}
