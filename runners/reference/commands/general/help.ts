import { Abort } from "../../formats/errors.ts";
import { defineCommand } from "../command.ts";
import {
  commandCatalog,
  CommandLookupError,
  findCommand,
  providingExtension,
} from "../dispatch/catalog.ts";
import { describeAll, describeCommand, describeDisabled, describeTopic } from "./help_pages.ts";
import { TOPICS } from "./help_topics.ts";

export default defineCommand({
  summary: "list the commands, or explain a command or topic",
  synopsis: "[-ck] [TOPIC]",
  options: {
    command: { type: "flag", short: "c", help: "take TOPIC for a command" },
    keyword: { type: "flag", short: "k", help: "list what mentions TOPIC" },
  },
  arity: [0, 1],
  repository: "none",
  async run({ ui, args: [name], options }) {
    if (name === undefined || options.keyword || name === "debug") {
      const page = await describeAll(ui, name);
      if (page === "") {
        throw new Abort("no matches", { hint: "try 'hg help' for a list of topics" });
      }
      return ui.write(page);
    }
    const topic = TOPICS.find(({ names }) => names.includes(name));
    if (topic !== undefined && !options.command) return ui.write(describeTopic(ui, topic));
    try {
      ui.write(await describeCommand(ui, findCommand(commandCatalog(ui.config), name, ui.config)));
    } catch (error) {
      if (!(error instanceof CommandLookupError)) throw error;
      const extension = providingExtension(name);
      if (error.isAmbiguous) return ui.write(await describeAll(ui, ` :${name}`));
      if (extension !== undefined) return ui.write(describeDisabled(ui, name, extension));
      const hint = `try 'hg help --keyword ${name}'`;
      throw new Abort(`no such help topic: ${name}`, { hint, kind: "input" });
    }
  },
});
