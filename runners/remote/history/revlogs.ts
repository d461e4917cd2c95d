/** Verifies the files of a stream clone. */
import { type ByteString, NO_BYTES } from "../../reference/formats/bytes.ts";
import { applyDeltas } from "../../reference/formats/delta/apply.ts";
import { NULL_REV, type Rev } from "../../reference/formats/node.ts";
import { decodeChunk } from "../../reference/formats/revlog/chunk.ts";
import { REVLOG_VERSION } from "../../reference/formats/revlog/flags.ts";
import { ENTRY_SIZE, type RevlogIndex } from "../../reference/formats/revlog/index.ts";
import { parseIndexFile } from "../../reference/formats/revlog/index_file.ts";
import { demand, Mismatch, quote, TooLarge } from "../findings.ts";
import type { History } from "./history.ts";
import { checkHash, describeRevision, type Store } from "./store.ts";

const ZSTD_MAGIC = 0x28;
const CACHE_SIZE = 32 * 1024 * 1024;

/**
 * Every revision must hash, and all of the history must be there. A store may hold more, such as
 * hidden changesets.
 */
export function checkRevlogs(
  files: ReadonlyMap<ByteString, Uint8Array>,
  requirements: readonly string[],
  history: History,
  store: Store,
): void {
  const indexes = new Map<ByteString, RevlogIndex>();
  let work = store.workLimit;
  for (const [name, file] of files) {
    if (!name.endsWith(".i")) continue;
    const log = name.slice(0, -2);
    const index = parseIndexFile(file, name, REVLOG_VERSION);
    indexes.set(log, index);
    demand(
      !index.generalDelta || requirements.includes("generaldelta"),
      `${quote(name)} needs generaldelta, which is not among the requirements`,
    );
    const data = index.inline ? file : files.get(`${log}.d`) ?? NO_BYTES;
    const allowsZstd = requirements.some((name) => name.includes("zstd"));
    for (const [rev, text] of textsOf(log, index, data, allowsZstd)) {
      if ((work -= text.length) < 0) throw new TooLarge("too much to hash; raise --max-bytes");
      const [node, p1, p2] = [rev, index.p1(rev), index.p2(rev)].map((one) => index.node(one));
      checkHash(log, { node, p1, p2, flags: index.flags(rev) }, text);
    }
  }
  for (const { log, node } of history.changesets.flatMap(({ brings }) => brings)) {
    if (indexes.get(log)?.findRev(node) !== undefined) continue;
    throw new Mismatch(`the stream lacks ${describeRevision(log, node)}`);
  }
}

function* textsOf(
  log: ByteString,
  index: RevlogIndex,
  data: Uint8Array,
  allowsZstd: boolean,
): Generator<[Rev, Uint8Array]> {
  const name = quote(log);
  const chunkOf = (rev: Rev): Uint8Array => {
    const start = index.offset(rev) + (index.inline ? (rev + 1) * ENTRY_SIZE : 0);
    const chunk = data.subarray(start, start + index.chunkSize(rev));
    demand(chunk.length === index.chunkSize(rev), `the data of ${name} is cut short`);
    demand(chunk[0] !== ZSTD_MAGIC || allowsZstd, `${name} needs zstd, which is not required`);
    return decodeChunk(chunk);
  };
  const texts = new Map<Rev, Uint8Array>();
  for (let rev = 0, cached = 0; rev < index.length; rev++) {
    const cited = [index.p1(rev), index.p2(rev), index.deltaParent(rev)];
    const isInOrder = cited.every((other) => other >= NULL_REV && other < rev);
    demand(isInOrder, `revision ${rev} of ${name} refers to a later one`);
    const deltas: Uint8Array[] = [];
    let start = rev;
    for (; !texts.has(start) && index.deltaParent(start) !== NULL_REV;) {
      deltas.push(chunkOf(start));
      start = index.deltaParent(start);
    }
    const text = applyDeltas(texts.get(start) ?? chunkOf(start), deltas.reverse());
    if ((cached += text.length) > CACHE_SIZE) {
      texts.clear();
      cached = text.length;
    }
    texts.set(rev, text);
    yield [rev, text];
  }
}
