import { Abort } from "../errors.ts";

/** Compressed data that cannot be decoded. */
export class DamagedCompression extends Abort {
  constructor(format: string, cause: string) {
    super(`damaged ${format} stream: ${cause}`);
  }
}

/** Refuses a compression level that a format does not have. */
export function checkLevel(format: string, level: number, lowest: number, highest: number): void {
  if (level >= lowest && level <= highest) return;
  throw new Abort(`${format} compression level ${level} is not between ${lowest} and ${highest}`, {
    kind: "config",
  });
}
