import { type ByteString, compareBytes } from "../bytes.ts";
import { percentDecode, percentEncode, splitLines, splitOnce } from "../strings.ts";

/** What a bundle2 reader understands: names, each with a list of values that may be empty. */
export type Capabilities = Map<ByteString, ByteString[]>;

/** One line for each name, sorted: `name` or `name=value,value`, all URL-quoted. */
export function encodeCapabilities(capabilities: Capabilities): ByteString {
  return [...capabilities]
    .sort(([a], [b]) => compareBytes(a, b))
    .map(([name, values]) => {
      const list = values.map((value) => percentEncode(value)).join(",");
      return percentEncode(name) + (values.length > 0 ? `=${list}` : "");
    })
    .join("\n");
}

export function decodeCapabilities(blob: ByteString): Capabilities {
  const capabilities: Capabilities = new Map();
  for (const line of splitLines(blob)) {
    if (line === "") continue;
    const [name, values] = splitOnce(line, "=");
    capabilities.set(percentDecode(name), values?.split(",").map(percentDecode) ?? []);
  }
  return capabilities;
}
