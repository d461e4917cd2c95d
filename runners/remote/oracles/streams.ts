/** Stream clones, which send the store's files as they are. */
import type { ByteString } from "../../reference/formats/bytes.ts";
import { decodeDirectories } from "../../reference/formats/store_path.ts";
import {
  readEntryV1,
  readEntryV2,
  type StreamEntry,
} from "../../reference/formats/stream_clone.ts";
import { StreamReader } from "../../reference/formats/stream_reader.ts";
import { percentDecode } from "../../reference/formats/strings.ts";
import { openAnswer } from "../answer.ts";
import { agree, demand, demandSame, needs, quote } from "../findings.ts";
import type { Part } from "../history/bundle.ts";
import { checkRevlogs } from "../history/revlogs.ts";
import type { Peer } from "../peer.ts";
import type { Session } from "../session.ts";
import type { Arguments } from "../transport/transport.ts";
import type { StreamOracle } from "./oracle.ts";

/** The requirements under which a store holds no revlogs of version 1. */
const OTHER_FORMATS = /revlogv2|changelog-v2|remotefilelog|sqlite/;

export function streamRequirements(peer: Peer): string[] | undefined {
  return peer.capabilities.get("streamreqs")?.split(",") ??
    (peer.advertises("stream") ? ["revlogv1"] : undefined);
}

export const streamOut: StreamOracle = async (exchange, session) => {
  const answer = openAnswer(exchange, session.peer.room), { content } = answer;
  const status = content.line(1024);
  needs(status !== "2\n", "the server could not lock the repository");
  agree(status !== "1\n", "the server advertises stream clones, but refuses one");
  demand(status === "0\n", `the stream starts with ${quote(status)}, not with a status`);
  const totals = content.line(1024);
  const [, count, size] = /^(\d+) (\d+)\n$/.exec(totals) ?? [];
  demand(count, `not a count of files and one of bytes: ${quote(totals)}`);
  const files = readFiles(content, Number(count), Number(size), (input) => {
    const entry = readEntryV1(input);
    return { ...entry, name: decodeDirectories(entry.name) };
  });
  answer.finish();
  return await checkFiles(files, session);
};

export function checkStream2(
  parts: readonly Part[],
  _: Arguments,
  session: Session,
): Promise<string> {
  agree(parts.length === 1, `${parts.length} stream2 parts, where one was asked for`);
  const { parameters, payload } = parts[0];
  const [count, size] = ["filecount", "bytecount"].map((name) => {
    demand(/^\d+$/.test(parameters.get(name) ?? ""), `stream2 has no number as its ${name}`);
    return Number(parameters.get(name));
  });
  const requirements = percentDecode(parameters.get("requirements") ?? "").split(",");
  demandSame("requirements", requirements, streamRequirements(session.peer)!);
  const input = StreamReader.ofBytes(payload);
  const files = readFiles(input, count, size, readEntryV2);
  demand(input.atEnd(), `bytes follow the ${count} files of the stream`);
  return checkFiles(files, session);
}

function readFiles(
  input: StreamReader,
  count: number,
  announced: number,
  readEntry: (input: StreamReader) => StreamEntry,
): Map<ByteString, Uint8Array> {
  const files = new Map<ByteString, Uint8Array>();
  let total = 0;
  for (; count > 0; count--) {
    const { area, name, size } = readEntry(input);
    demand(!/^\/|(^|\/)\.\.(\/|$)/.test(name), `the path ${quote(name)} leaves the store`);
    const content = input.take(size);
    total += size;
    if (area === "store") files.set(name, content);
  }
  demand(total === announced, `the files have ${total} bytes, not the ${announced} announced`);
  return files;
}

async function checkFiles(
  files: ReadonlyMap<ByteString, Uint8Array>,
  session: Session,
): Promise<string> {
  const requirements = streamRequirements(session.peer)!;
  const other = requirements.find((name) => OTHER_FORMATS.test(name));
  needs(other === undefined, `hgconform cannot read a store that needs ${other}`);
  checkRevlogs(files, requirements, await session.wholeHistory(), session.store);
  return "a store that holds the history";
}
