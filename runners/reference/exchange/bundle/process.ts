import { UnknownFeature } from "../../formats/bundle2/errors.ts";
import { describePart } from "../../formats/bundle2/part_header.ts";
import type { BundleReader, IncomingPart } from "../../formats/bundle2/reader.ts";
import { Abort } from "../../formats/errors.ts";
import { StreamReader } from "../../formats/stream_reader.ts";
import type { Ui } from "../../system/ui.ts";
import type { BundleOperation } from "./operation.ts";
import type { PartHandler } from "./parts/handler.ts";
import { findHandler } from "./parts/registry.ts";

/** Undefined for an advisory part that is not understood; a mandatory one is an error. */
function selectHandler(ui: Ui, part: IncomingPart): PartHandler | undefined {
  const found = findHandler(part);
  const log = (status: string) => ui.debug(`bundle2-input-part: ${describePart(part)} ${status}\n`);
  if (!(found instanceof UnknownFeature)) {
    log("supported");
    return found;
  }
  const { parameters } = found;
  log(parameters.length > 0 ? `unsupported-params (${parameters.join(", ")})` : "unsupported-type");
  if (part.mandatory) throw found;
}

/** Under `--debug`, the payload's size is told as soon as its reader meets the end. */
function traced(ui: Ui, part: IncomingPart): IncomingPart {
  if (!ui.debugging) return part;
  const { payload } = part;
  function* chunks(): Generator<Uint8Array> {
    yield* payload.chunks();
    if (payload.offset > 0) ui.debug(`bundle2-input-part: total payload size ${payload.offset}\n`);
  }
  return { ...part, payload: StreamReader.ofChunks(chunks()) };
}

/** A part in the middle of another may speak to the user, but not touch the repository. */
export function processInterrupt(ui: Ui, arrived: IncomingPart): void {
  const part = traced(ui, arrived);
  ui.debug("bundle2-input-stream-interrupt: opening out of band context\n");
  const handler = selectHandler(ui, part);
  if (handler && !("notify" in handler)) {
    throw new Abort(`${part.type}: no repo access from stream interruption`);
  }
  handler?.notify(ui, part);
  part.payload.drain();
  ui.debug("bundle2-input-stream-interrupt: closing out of band context\n");
}

function processPart(operation: BundleOperation, part: IncomingPart): void {
  const { repo: { ui }, reply, options: { captureOutput = true } } = operation;
  const handler = selectHandler(ui, part);
  if (!handler) return part.payload.drain();
  const capturing = captureOutput && reply !== undefined;
  if (capturing) ui.channels.startCapture({ errors: true, children: true });
  try {
    if ("notify" in handler) handler.notify(ui, part);
    else handler.process(operation, part);
    part.payload.drain();
  } finally {
    const data = capturing ? ui.channels.endCapture() : "";
    if (data !== "") {
      reply!.addPart("output", { data, mandatory: false })
        .addParameter("in-reply-to", String(part.id), false);
    }
  }
}

/** Processes the parts in order. After a failure, the rest of the bundle is read and ignored. */
export function processBundle(operation: BundleOperation, reader: BundleReader): void {
  const { ui } = operation.repo;
  const parts = reader.parts((part) => processInterrupt(ui, part));
  const parameters = reader.parameters.size > 0 ? ` ${reader.parameters.size} params` : "";
  const mode = operation.options.transaction ? "with-transaction" : "no-transaction";
  ui.debug(`bundle2-input-bundle:${parameters} ${mode}\n`);
  let count = 0;
  try {
    for (const part of parts) {
      count++;
      processPart(operation, traced(ui, part));
    }
  } catch (error) {
    count += reader.skipRest();
    throw error;
  } finally {
    ui.debug(`bundle2-input-bundle: ${count} parts total\n`);
  }
}
