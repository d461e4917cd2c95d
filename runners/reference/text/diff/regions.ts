import { type ByteString, toBytes, toByteString } from "../../formats/bytes.ts";
import { type Block, matchingBlocks } from "../../formats/delta/blocks.ts";
import { splitAtNewlines } from "../../formats/delta/lines.ts";
import { trim } from "../../formats/strings.ts";
import type { DiffOptions } from "./options.ts";
import { xdiffBlocks } from "./xdiff/blocks.ts";

/** `blank` is a change that only adds or removes lines which the options ignore. */
export interface Region extends Readonly<Block> {
  readonly kind: "same" | "changed" | "blank";
}

function withoutIgnoredSpace(text: ByteString, options: DiffOptions): ByteString {
  if (options.ignoreAllSpace) text = text.replace(/[ \t\r]+/g, "");
  else if (options.ignoreSpaceChange) text = text.replace(/[ \t\r]+/g, " ").replaceAll(" \n", "\n");
  return options.ignoreSpaceAtEol
    ? text.replace(/[ \t\r\f]+(\n)?/g, (space, lineEnd?: string) => lineEnd ?? space)
    : text;
}

function comparable(bytes: Uint8Array, options: DiffOptions): Uint8Array {
  return options.ignoreAllSpace || options.ignoreSpaceChange || options.ignoreSpaceAtEol
    ? toBytes(withoutIgnoredSpace(toByteString(bytes), options))
    : bytes;
}

/** Makes a test for whether a changed region is the same on both sides but for blank lines. */
function blankLineTest(a: Uint8Array, b: Uint8Array, options: DiffOptions): (at: Block) => boolean {
  const aLines = splitAtNewlines(toByteString(a)), bLines = splitAtNewlines(toByteString(b));
  // Mercurial drops empty lines before it drops the space at line ends, so -BZ keeps "  \n".
  const inLines = { ...options, ignoreSpaceAtEol: false };
  const essence = (lines: readonly ByteString[]): ByteString => {
    const dense = withoutIgnoredSpace(lines.join(""), inLines).replace(/\n+/g, "\n");
    return withoutIgnoredSpace(trim(dense, "\n"), options);
  };
  return ({ a1, a2, b1, b2 }) => essence(aLines.slice(a1, a2)) === essence(bLines.slice(b1, b2));
}

/** Covers both texts, in order, with regions that are the same or differ under the options. */
export function compareTexts(a: Uint8Array, b: Uint8Array, options: DiffOptions): Region[] {
  const match = options.xdiff ? xdiffBlocks : matchingBlocks;
  const isBlank = options.ignoreBlankLines ? blankLineTest(a, b, options) : undefined;
  const regions: Region[] = [];
  let a1 = 0, b1 = 0;
  for (const same of match(comparable(a, options), comparable(b, options))) {
    if (same.a1 > a1 || same.b1 > b1) {
      const gap = { a1, a2: same.a1, b1, b2: same.b1 };
      regions.push({ ...gap, kind: isBlank?.(gap) ? "blank" : "changed" });
    }
    regions.push({ a1: same.a1, a2: same.a2, b1: same.b1, b2: same.b2, kind: "same" });
    a1 = same.a2;
    b1 = same.b2;
  }
  return regions;
}
