/** The changesets that a case can push, by name. */
import { type ByteString, encodeUtf8, toByteString } from "../../reference/formats/bytes.ts";
import type { Node } from "../../reference/formats/node.ts";
import type { Fixture } from "./fixture.ts";

/** What a push builds on. */
export interface Ground {
  /** The head of the fixtures that came last, or null. */
  readonly top: Node;
  /** The head that `new-head` has added, or null. */
  readonly side: Node;
  /** A fixture that is no head any more, or null. */
  readonly inner: Node;
  /** A name that no other run uses. */
  readonly mark: ByteString;
  readonly largeSize: number;
}

export interface Recipe {
  build(fixture: Fixture, ground: Ground): void;
  /** Spoils the finished bundle. */
  spoil?(bundle: Uint8Array): Uint8Array;
}

/** Bytes that do not compress. */
function noise(size: number): ByteString {
  const bytes = new Uint8Array(size);
  for (let at = 0; at < size; at += 0x10000) {
    crypto.getRandomValues(bytes.subarray(at, at + 0x10000));
  }
  // Other first bytes could be read as the start of metadata.
  return `noise\n${toByteString(bytes)}`;
}

function child(fixture: Fixture, { top }: Ground): void {
  fixture.commit({ parents: [top] });
}

export const RECIPES: Readonly<Record<string, Recipe>> = {
  /** A history of every shape that the reading checks look for. */
  "seed": {
    build(fixture, { top, mark }) {
      const first = fixture.commit({ parents: [top] });
      const aside = fixture.commit({ parents: [first], extra: { branch: `${mark} a+b/100%` } });
      const branch = encodeUtf8(`${mark}-\u00fcber`);
      fixture.commit({ parents: [aside], extra: { branch, close: "1" } });
      let line = fixture.commit({
        parents: [first],
        files: { ".hgtags": `${first} ${mark} tag\n` },
      });
      for (let count = 0; count < 3; count++) line = fixture.commit({ parents: [line] });
      fixture.commit({ parents: [fixture.commit({ parents: [line, aside] })] });
    },
  },
  "child": { build: child },
  "new-head": { build: (fixture, { inner }) => void fixture.commit({ parents: [inner] }) },
  "merge": { build: (fixture, { top, side }) => void fixture.commit({ parents: [top, side] }) },
  "odd-files": {
    build(fixture, { top, mark }) {
      const bytes = String.fromCharCode(...Array(256).keys());
      const files = {
        [`${mark}/every byte`]: `${bytes}\r\n\n\r0\r\n\r\n`,
        [`${mark}/empty`]: "",
        [`${mark}/Data.i/aux`]: "\x01\n\x01\n\x01\nlooks like metadata\n",
        [encodeUtf8(`${mark}/${"long name ".repeat(14)}\u00e9`)]: "<script>' OR 1=1 --\n",
      };
      fixture.commit({ parents: [top], files });
    },
  },
  /** More than the buffers of a connection hold, so that a server has to read it. */
  "medium": {
    build(fixture, { top }) {
      fixture.commit({ parents: [top], files: { "hgconform/medium": noise(256 * 1024) } });
    },
  },
  "large": {
    build(fixture, { top, largeSize }) {
      fixture.commit({ parents: [top], files: { "hgconform/large": noise(largeSize) } });
    },
  },
  "wrong-hash": {
    build(fixture, ground) {
      child(fixture, ground);
      fixture.falsify();
    },
  },
  "orphan": {
    build(fixture, { top }) {
      fixture.commit({ parents: [fixture.commit({ parents: [top] })] });
      fixture.dropFirst();
    },
  },
  "cut-short": { build: child, spoil: (bundle) => bundle.subarray(0, -40) },
};
