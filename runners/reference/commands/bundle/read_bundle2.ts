/** A driver command: see docs/drivers/bundle2.md. */
import { openBundleFile } from "../../exchange/bundle/files.ts";
import { processInterrupt } from "../../exchange/bundle/process.ts";
import { toByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import { escapeBytes, upperAscii } from "../../formats/strings.ts";
import { defineCommand } from "../command.ts";

export default defineCommand({
  summary: "print a bundle2's parameters, parts and payloads",
  synopsis: "FILE",
  options: {},
  arity: [1, 1],
  repository: "none",
  run({ ui, args: [file] }) {
    using bundle = openBundleFile(ui, file);
    if (bundle.kind !== "bundle2") throw new Abort("not a bundle2 file");
    const parts = bundle.reader.parts((part) => processInterrupt(ui, part));
    for (const [name, value] of bundle.reader.parameters) {
      ui.write(`stream ${escapeBytes(value === undefined ? name : `${name}=${value}`)}\n`);
    }
    for (const { type, id, mandatory, parameters, mandatoryKeys, payload } of parts) {
      ui.write(`part ${mandatory ? upperAscii(type) : type} #${id}\n`);
      for (const [key, value] of parameters) {
        const kind = mandatoryKeys.has(key) ? "mandatory" : "advisory";
        ui.write(`  ${kind} ${escapeBytes(`${key}=${value}`)}\n`);
      }
      const text = toByteString(payload.rest());
      if (text !== "") ui.write(`  text ${escapeBytes(text)}\n`);
    }
  },
});
