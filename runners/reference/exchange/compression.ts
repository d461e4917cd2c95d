/** Which compression formats each side of a connection offers. */
import type { ByteString } from "../formats/bytes.ts";
import { type Engine, findEngine } from "../formats/compression/engines.ts";
import { Abort } from "../formats/errors.ts";
import type { Ui } from "../system/ui.ts";

/** The client's capability that lists what it can decompress, best first. */
export const CLIENT_COMPRESSIONS = "comp=zstd,zlib,none,bzip2";

/** The client's capability that says it will ask again if a pull brings only a part. */
export const PARTIAL_PULL = "partial-pull";

export function serverEngines(ui: Ui): Engine[] {
  const configured = ui.config.list("server", "compressionengines");
  const names = configured.length > 0 ? configured : ["zstd", "zlib"];
  const unknown = names.filter((name) => findEngine("name", name) === undefined).sort();
  if (unknown.length > 0) {
    throw new Abort(
      `invalid compression engine defined in server.compressionengines: ${unknown.join(", ")}`,
    );
  }
  return names.map((name) => findEngine("name", name)!);
}

/** The wire names of the formats that a client with these capabilities reads. */
export function clientFormats(capabilities: readonly ByteString[]): ByteString[] {
  const listed = capabilities.find((capability) => capability.startsWith("comp="));
  return listed?.slice("comp=".length).split(",") ?? ["zlib", "none"];
}
