import type { ByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";

/** The revision given as the argument or with --rev; empty if there is none. */
export function revisionArgument(args: readonly ByteString[], option: ByteString): ByteString {
  if (option && args[0]) throw new Abort("please specify just one revision", { kind: "input" });
  return option || (args[0] ?? "");
}
