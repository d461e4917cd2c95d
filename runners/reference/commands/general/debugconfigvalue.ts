import type { ByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import { splitOnce } from "../../formats/strings.ts";
import type { Config } from "../../text/config/config.ts";
import { defineCommand } from "../command.ts";

type Reader = (config: Config, section: ByteString, name: ByteString) => readonly unknown[];

const READERS: ReadonlyMap<string, Reader> = new Map<string, Reader>([
  ["bool", (config, section, name) => [config.optionalBool(section, name)]],
  ["int", (config, section, name) => [config.int(section, name)]],
  ["bytes", (config, section, name) => [config.size(section, name)]],
  ["list", (config, section, name) => config.list(section, name).map((item) => `<${item}>`)],
  [
    "suboptions",
    (config, section, name) =>
      [...config.subOptions(section, name)].map((pair) => pair.join("=")).sort(),
  ],
]);

export default defineCommand({
  summary: "read a setting as bool, int, bytes, list or suboptions",
  synopsis: "TYPE SECTION.NAME",
  options: {},
  arity: [2, 2],
  repository: "optional",
  run({ ui, args: [type, key] }) {
    const read = READERS.get(type);
    if (read === undefined) throw new Abort(`unknown type: ${type}`);
    const [section, name = ""] = splitOnce(key, ".");
    for (const value of read(ui.config, section, name)) ui.write(`${value ?? "unset"}\n`);
  },
});
