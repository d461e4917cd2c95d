/** What a wire command needs from its transport, and what it hands back. */
import type { ByteString } from "../../formats/bytes.ts";
import type { Chunks } from "../../formats/stream_reader.ts";
import type { Capabilities } from "../../formats/wire/values.ts";
import type { Repository } from "../../repository/repository.ts";

export type Permission = "pull" | "push";

export interface Session {
  /** What clients may see; by default, all but secret changesets. */
  readonly repo: Repository;
  readonly transport: "http" | "ssh";
  /** How hooks see the client, as in `remote:ssh:ADDRESS`. */
  readonly clientUrl: ByteString;
  /** What the client said of itself, such as the compression that it reads. */
  clientCapabilities: readonly ByteString[];
  /** The server's capabilities that belong to this transport. */
  transportCapabilities(): Capabilities;
  /** Throws unless the client has the permission. */
  authorize(permission: Permission): void;
  /** The bundle of a push. */
  upload(): Chunks;
}

export type Response =
  | { readonly kind: "text"; readonly text: ByteString }
  /** Sent as it is. */
  | { readonly kind: "stream"; readonly chunks: Chunks }
  /** HTTP compresses it, as far as `compressible` says that this is worth while. */
  | { readonly kind: "bundle"; readonly chunks: Chunks; readonly compressible: boolean }
  /** The outcome of pushing a changegroup. */
  | { readonly kind: "pushed"; readonly result: number; readonly output: ByteString }
  | { readonly kind: "raced"; readonly message: ByteString }
  /** A message for the user in place of the command's answer. */
  | { readonly kind: "error"; readonly message: ByteString };

/**
 * Runs `action`, and returns what it printed if that has to travel in the response. Over SSH it
 * has reached the client already, by standard error.
 */
export function withOutput<T>(session: Session, action: () => T): [result: T, output: ByteString] {
  if (session.transport === "ssh") return [action(), ""];
  let result: T | undefined;
  const output = session.repo.ui.capture(() => result = action(), { errors: true, children: true });
  return [result as T, output];
}
