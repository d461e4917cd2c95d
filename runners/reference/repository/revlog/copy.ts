import { makeDelta } from "../../formats/delta/make.ts";
import { NULL_REV, type Rev } from "../../formats/node.ts";
import { encodeChunk } from "../../formats/revlog/chunk.ts";
import type { Journal } from "../journal.ts";
import { type Delta, DeltaChooser } from "./delta_choice.ts";
import type { RevlogReader } from "./revlog_reader.ts";

/**
 * Which of the stored deltas a copy keeps: all that the target's chain limits allow, those whose
 * base is one that would be chosen anyway, or none.
 */
export type DeltaReuse = "always" | "same-base" | "never";

const BUFFER_LIMIT = 256 << 10;

/**
 * Writes all revisions of `source` to the empty `target`, under the same numbers. A revision whose
 * delta is kept is never rebuilt, so the work follows the stored size and not that of the texts.
 */
export function copyRevisions(
  source: RevlogReader,
  target: RevlogReader,
  journal: Journal,
  reuse: DeltaReuse,
  onRevision: () => void,
): void {
  const { storage, settings: { compression } } = target;
  const chooser = new DeltaChooser(target.index, target.settings);
  const keepsChunks = compression.level === undefined &&
    compression.engine === source.settings.compression.engine;

  const kept = (rev: Rev): Delta | undefined => {
    const base = source.deltaParent(rev);
    if (reuse !== "always" || base === NULL_REV || target.settings.maxChainLength === 0) return;
    if (source.isCensored(base)) return;
    const bytes = keepsChunks
      ? source.storage.chunk(rev)
      : encodeChunk(source.delta(base, rev), compression);
    return chooser.accept({ base, bytes }, source.rawSize(rev));
  };
  const stored = (rev: Rev): Delta => {
    if (source.isCensored(rev)) return chooser.whole(source.readRaw(rev));
    const delta = kept(rev);
    if (delta !== undefined) return delta;
    const text = source.read(rev);
    const deltaFrom = (base: Rev): Uint8Array =>
      reuse === "never" ? makeDelta(source.readRaw(base), text) : source.delta(base, rev);
    return chooser.choose(text, source.parentRevs(rev), undefined, deltaFrom);
  };

  if (source.length > 0) storage.enterInJournal(journal);
  target.index.reserve(source.length);
  let buffered = 0;
  for (let rev = 0; rev < source.length; rev++) {
    const { base, bytes } = stored(rev);
    storage.append({
      base,
      chunkSize: bytes.length,
      rawSize: source.rawSize(rev),
      flags: source.flags(rev),
      linkRev: source.linkRev(rev),
      p1: source.p1(rev),
      p2: source.p2(rev),
      node: source.node(rev),
    }, bytes);
    source.recycleTexts();
    onRevision();
    if ((buffered += bytes.length) < BUFFER_LIMIT) continue;
    storage.write(journal);
    buffered = 0;
  }
  storage.write(journal);
}
