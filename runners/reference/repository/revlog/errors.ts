import type { ByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import type { Node } from "../../formats/node.ts";

export class UnknownNode extends Abort {
  constructor(revlog: ByteString, readonly node: Node, cause = "no node") {
    super(`${revlog}@${node}: ${cause}`, { kind: "storage" });
  }
}

export class CensoredError extends Abort {}
