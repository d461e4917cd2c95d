/** What a part handler is, and what handlers share. */
import type { ByteString } from "../../../formats/bytes.ts";
import type { IncomingPart } from "../../../formats/bundle2/reader.ts";
import { Abort } from "../../../formats/errors.ts";
import { parseInteger } from "../../../formats/strings.ts";
import type { Ui } from "../../../system/ui.ts";
import type { BundleOperation } from "../operation.ts";

interface Understands {
  /** A part with a mandatory parameter outside this list is treated as unknown. */
  readonly parameters: readonly ByteString[];
}

export type PartHandler =
  | Understands & { process(operation: BundleOperation, part: IncomingPart): void }
  /** Needs no repository, and so may also interrupt another part. */
  | Understands & { notify(ui: Ui, part: IncomingPart): void };

/** Handlers by part type. */
export type PartHandlers = Readonly<Record<string, PartHandler>>;

export function textParameter(part: IncomingPart, name: ByteString): ByteString {
  const value = part.parameters.get(name);
  if (value === undefined) throw new Abort(`${part.type}: missing "${name}" param`);
  return value;
}

export function integerParameter(part: IncomingPart, name: ByteString): number {
  const value = parseInteger(textParameter(part, name));
  if (value === undefined) throw new Abort(`${part.type}: invalid value for param "${name}"`);
  return value;
}

/** Tells the sender, if it wants a reply, what became of its part. */
export function replyWithResult(
  operation: BundleOperation,
  part: IncomingPart,
  reply: { readonly type: ByteString; readonly mandatory: boolean; readonly result: number },
): void {
  operation.reply?.addPart(reply.type, { mandatory: reply.mandatory })
    .addParameter("in-reply-to", String(part.id), false)
    .addParameter("return", String(reply.result), false);
}
