/** The manifest of clone bundles and pull bundles: a URL a line, then `KEY=value` attributes. */
import type { ByteString } from "../bytes.ts";
import { percentDecode, splitLines, splitOnce, splitWords } from "../strings.ts";
import { badResponse } from "./errors.ts";

export interface ListedBundle {
  readonly url: ByteString;
  readonly attributes: ReadonlyMap<ByteString, ByteString>;
}

export function decodeBundleManifest(text: ByteString): ListedBundle[] {
  return splitLines(text).map(splitWords).filter((words) => words.length > 0).map((words) => ({
    url: words[0],
    attributes: new Map(
      words.slice(1).map((word) => {
        const [key, value] = splitOnce(word, "=");
        if (value === undefined) {
          throw badResponse(word, "malformed attribute in a bundle manifest:");
        }
        return [percentDecode(key), percentDecode(value)];
      }),
    ),
  }));
}
