/** Parts by which the two sides talk: output, errors, replies and variables. */
import { toByteString } from "../../../formats/bytes.ts";
import { decodeCapabilities } from "../../../formats/bundle2/capabilities.ts";
import { PushkeyFailed, RemoteAbort, UnknownFeature } from "../../../formats/bundle2/errors.ts";
import type { IncomingPart } from "../../../formats/bundle2/reader.ts";
import { BundleWriter } from "../../../formats/bundle2/writer.ts";
import { splitLines, upperAscii } from "../../../formats/strings.ts";
import { badResponse } from "../../../formats/wire/errors.ts";
import type { PartResult } from "../operation.ts";
import { integerParameter, type PartHandlers, textParameter } from "./handler.ts";

function resultIn(part: IncomingPart): PartResult {
  const result = integerParameter(part, "return");
  return { result, inReplyTo: integerParameter(part, "in-reply-to") };
}

export const MESSAGE_PARTS: PartHandlers = {
  "output": {
    parameters: [],
    notify(ui, { payload }) {
      for (const line of splitLines(toByteString(payload.rest()))) ui.status(`remote: ${line}\n`);
    },
  },
  "replycaps": {
    parameters: [],
    process(operation, { payload }) {
      const capabilities = decodeCapabilities(toByteString(payload.rest()));
      operation.reply ??= new BundleWriter(capabilities, (line) => operation.repo.ui.debug(line));
    },
  },
  "reply:changegroup": {
    parameters: ["return", "in-reply-to"],
    process: ({ records }, part) => void records.changegroups.push(resultIn(part)),
  },
  "reply:pushkey": {
    parameters: ["return", "in-reply-to"],
    process: ({ records }, part) => void records.pushkeys.push(resultIn(part)),
  },
  "pushvars": {
    parameters: [],
    process({ repo, hookArguments }, { parameters }) {
      if (!repo.ui.config.bool("push", "pushvars.server")) return;
      for (const [key, value] of parameters) hookArguments.set(`USERVAR_${upperAscii(key)}`, value);
    },
  },
  "error:abort": {
    parameters: ["message", "hint"],
    notify(_, part) {
      throw new RemoteAbort(textParameter(part, "message"), { hint: part.parameters.get("hint") });
    },
  },
  "error:pushkey": {
    parameters: ["namespace", "key", "new", "old", "ret", "in-reply-to"],
    notify(_, part) {
      const { parameters } = part;
      throw new PushkeyFailed({
        partId: integerParameter(part, "in-reply-to"),
        namespace: parameters.get("namespace"),
        key: parameters.get("key"),
        newValue: parameters.get("new"),
        oldValue: parameters.get("old"),
        result: parameters.get("ret"),
      });
    },
  },
  "error:unsupportedcontent": {
    parameters: ["parttype", "params"],
    notify(_, { parameters }) {
      throw new UnknownFeature(parameters.get("parttype"), parameters.get("params")?.split("\0"));
    },
  },
  "error:pushraced": {
    parameters: ["message"],
    notify(_, part) {
      throw badResponse(textParameter(part, "message"), "push failed:");
    },
  },
};
