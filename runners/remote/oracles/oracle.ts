import type { ByteString } from "../../reference/formats/bytes.ts";
import type { Session } from "../session.ts";
import type { Arguments, Exchange } from "../transport/transport.ts";

/**
 * An oracle judges the answer to one command, whatever its arguments were. It throws what it finds,
 * or sums the answer up in words that are the same for every repository.
 */
export type StringOracle = (text: ByteString, args: Arguments, session: Session) => Promise<string>;

export type StreamOracle = (exchange: Exchange, session: Session) => Promise<string>;

export function listIn(args: Arguments, name: string, separator = " "): ByteString[] {
  return (args.get(name) ?? "").split(separator).filter(Boolean);
}
