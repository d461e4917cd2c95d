import type { ByteString } from "../formats/bytes.ts";
import type { ByteSink, ByteSource } from "../formats/streams.ts";

/** A standard stream. One that has no `fd` lives in memory, and children reach it by a pipe. */
interface Stream {
  readonly fd?: number;
  readonly isTerminal?: boolean;
}

export type InputStream = ByteSource & Stream;
export type OutputStream = ByteSink & Stream;

export interface Streams {
  readonly stdin: InputStream;
  readonly stdout: OutputStream;
  readonly stderr: OutputStream;
}

export type Environment = ReadonlyMap<ByteString, ByteString>;

/** All that a command knows of its surroundings. */
export interface World extends Streams {
  readonly args: readonly ByteString[];
  readonly env: Environment;
  /** Absolute, without symlinks. */
  readonly cwd: ByteString;
  /** The absolute path of a program that starts hgref afresh: `$HG` in hooks. */
  readonly launcher: ByteString;
}

/** Reads `NAME=value` entries that each end in a NUL, as the kernel keeps them. */
export function parseEnvironment(block: ByteString): Map<ByteString, ByteString> {
  const env = new Map<ByteString, ByteString>();
  for (const entry of block.split("\0")) {
    const equals = entry.indexOf("=");
    if (equals > 0) env.set(entry.slice(0, equals), entry.slice(equals + 1));
  }
  return env;
}
