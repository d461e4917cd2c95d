import { splitOnce } from "../../formats/strings.ts";
import { defineCommand } from "../command.ts";
import { TEMPLATE_OPTIONS } from "../options.ts";
import config from "./config.ts";

export default defineCommand({
  summary: "set a value as a program would, without a source, and show it",
  synopsis: "SECTION.NAME VALUE",
  options: { source: { type: "flag", help: "say where the value was set" }, ...TEMPLATE_OPTIONS },
  arity: [2, 2],
  repository: "none",
  run({ ui, args: [key, value], options }) {
    const [section, name = ""] = splitOnce(key, ".");
    ui.setConfig(section, name, value);
    return config.run({ ui, repo: undefined, args: [key], options });
  },
});
