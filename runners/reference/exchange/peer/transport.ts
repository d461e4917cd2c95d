import type { ByteString } from "../../formats/bytes.ts";
import type { Chunks, StreamReader } from "../../formats/stream_reader.ts";
import type { CommandName } from "../../formats/wire/signatures.ts";
import type { Arguments, Capabilities } from "../../formats/wire/values.ts";
import type { Ui } from "../../system/ui.ts";

/** How wire commands reach a server. A stream has to be read to its end before the next call. */
export interface Transport {
  readonly capabilities: Capabilities;
  readonly limitsArguments: boolean;
  /** A command that answers with one string. */
  call(command: CommandName, args: Arguments): ByteString;
  /** A command that answers with a bundle, which the transport may have compressed. */
  fetchBundle(command: CommandName, args: Arguments): StreamReader;
  /** A command whose answer is never compressed. */
  fetchRaw(command: CommandName): StreamReader;
  /** `unbundle` of a changegroup. An empty result is a failure that the output explains. */
  sendChangegroup(args: Arguments, changegroup: Chunks): { result: ByteString; output: ByteString };
  /** `unbundle` of a bundle2. */
  sendBundle2(args: Arguments, bundle: Chunks): StreamReader;
  close(): void;
}

/** Under `--debug` with `devel.debug.peer-request`, shows what goes to a server. */
export function traceRequest(ui: Ui, lines: () => readonly ByteString[]): void {
  if (!ui.debugging || !ui.config.bool("devel", "debug.peer-request")) return;
  for (const line of lines()) ui.debug(`devel-peer-request: ${line}\n`);
}
