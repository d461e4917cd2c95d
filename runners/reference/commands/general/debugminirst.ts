import { toByteString } from "../../formats/bytes.ts";
import { readAll } from "../../system/descriptor.ts";
import { formatHtml } from "../../text/minirst/html.ts";
import { parseMinirst } from "../../text/minirst/parse.ts";
import { formatPlain } from "../../text/minirst/plain.ts";
import { defineCommand } from "../command.ts";

export default defineCommand({
  summary: "format minirst from standard input",
  synopsis: "[--width N] [--keep NAME]... [--html] [--pruned]",
  options: {
    width: { type: "number", value: "N", default: 80, help: "wrap at this column" },
    keep: { type: "list", value: "NAME", help: "show the containers of this name" },
    html: { type: "flag", help: "write HTML" },
    pruned: { type: "flag", help: "list the containers left out, in place of the text" },
  },
  arity: [0, 0],
  repository: "none",
  run({ ui, ui: { encoding }, options }) {
    const text = toByteString(readAll(ui.channels.streams.stdin));
    const document = parseMinirst(text, { encoding, keep: options.keep });
    if (options.pruned) ui.write(document.pruned.map((name) => `${name}\n`).join(""));
    else if (options.html) ui.write(formatHtml(document));
    else ui.write(formatPlain(document, options.width, encoding));
  },
});
