/**
 * A blocking source of bytes: fills the start of `into` and returns how much, or 0 at the end.
 * It waits for the first byte only, so a caller can stop at a message's end on a live connection.
 */
export interface ByteSource {
  read(into: Uint8Array): number;
}

/** A blocking sink: takes all of `bytes` before it returns, and keeps no reference to them. */
export interface ByteSink {
  write(bytes: Uint8Array): void;
}
