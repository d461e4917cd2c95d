/** Help, written as minirst and formatted for the terminal. */
import type { ByteString } from "../../formats/bytes.ts";
import { splitWords } from "../../formats/strings.ts";
import type { Ui } from "../../system/ui.ts";
import { parseMinirst } from "../../text/minirst/parse.ts";
import { formatPlain } from "../../text/minirst/plain.ts";
import type { OptionSpecs } from "../command.ts";
import { GLOBAL_OPTIONS } from "../dispatch/arguments.ts";
import { type CatalogEntry, commandCatalog, findCommand } from "../dispatch/catalog.ts";
import { BUILT_IN_EXTENSIONS } from "../dispatch/extensions.ts";
import { type Topic, TOPICS } from "./help_topics.ts";

const DEFAULT_TEXT_WIDTH = 78;

function render(ui: Ui, paragraphs: readonly (ByteString | false | undefined)[]): ByteString {
  const wanted = ui.config.int("ui", "textwidth") ?? DEFAULT_TEXT_WIDTH;
  const width = Math.min(wanted > 0 ? wanted : Infinity, ui.terminalWidth - 2);
  const { encoding } = ui;
  return formatPlain(
    parseMinirst(paragraphs.filter(Boolean).join("\n\n"), { encoding }),
    width,
    encoding,
  );
}

function indented(text: ByteString): ByteString {
  return text.trim().replace(/^(?=.)/gm, "    ");
}

function optionList(ui: Ui, heading: string, specs: OptionSpecs): string | false {
  const shown = Object.entries(specs).filter(([, spec]) => ui.verbose || !spec.hidden);
  const lines = shown.map(([name, { short, type, value = "VALUE", help }]) => {
    const argument = type === "flag" ? "" : ` ${value}${type === "list" ? " [+]" : ""}`;
    return `${short ? `-${short}, ` : ""}--${name}${argument}  ${help}`;
  });
  const repeats = shown.some(([, spec]) => spec.type === "list") ? " ([+] can be repeated)" : "";
  return lines.length > 0 && `${heading}${repeats}:\n\n${lines.join("\n")}`;
}

async function summaryOf(entry: CatalogEntry): Promise<ByteString> {
  if ("load" in entry) return (await entry.load()).default.summary;
  const definition = splitWords(entry.definition).join(" ");
  return definition[0] === "!"
    ? `shell alias for: ${definition.slice(1)}`
    : `alias for: hg ${definition}`;
}

async function commandPage(ui: Ui, entry: CatalogEntry, full: boolean): Promise<ByteString> {
  const [name, ...aliases] = entry.names;
  if (!("load" in entry)) {
    const [synopsis, text] = ["help", "doc"].map((key) => ui.config.get("alias", `${name}:${key}`));
    return render(ui, [`hg ${name} ${synopsis ?? ""}`, await summaryOf(entry), text]);
  }
  const { default: command } = await entry.load();
  const showsGlobals = full && ui.verbose;
  return render(ui, [
    `hg ${name} ${command.synopsis}`,
    full && !ui.quiet && aliases.length > 0 && `aliases: ${aliases.join(", ")}`,
    command.summary,
    full && !ui.quiet && command.description && indented(command.description),
    !ui.quiet && optionList(ui, "options", command.options),
    showsGlobals && optionList(ui, "global options", GLOBAL_OPTIONS),
    !full && `(use 'hg ${name} -h' to show more help)`,
  ]);
}

export function describeCommand(ui: Ui, entry: CatalogEntry): Promise<ByteString> {
  return commandPage(ui, entry, true);
}

/** The short page that follows a wrong call. */
export function describeUsage(ui: Ui, name: ByteString): Promise<ByteString> {
  return commandPage(ui, findCommand(commandCatalog(ui.config), name, ui.config), false);
}

export function describeDisabled(ui: Ui, name: ByteString, extension: string): ByteString {
  return render(ui, [
    `'${name}' is provided by the following extension:`,
    `    :${extension}: ${BUILT_IN_EXTENSIONS.get(extension)}`,
    `(enable it with '--config extensions.${extension}=' or in an hgrc)`,
  ]);
}

export function describeTopic(ui: Ui, { title, text }: Topic): ByteString {
  return render(ui, [`${title}\n${'"'.repeat(title.length)}`, indented(text)]);
}

/** The commands and topics; with a `word`, those that mention it. Empty if there are none. */
export async function describeAll(ui: Ui, word: ByteString = ""): Promise<ByteString> {
  const entries = commandCatalog(ui.config)
    .filter(({ names: [name] }) => ui.debugging || word !== "" || !name.startsWith("debug"));
  const commands = await Promise.all(
    entries.map(async (e) => ` :${e.names[0]}: ${await summaryOf(e)}`),
  );
  const topics = TOPICS.map(({ names, title }) => ` :${names[0]}: ${title}`);
  const [commandLines, topicLines] = [commands.sort(), topics]
    .map((lines) =>
      lines.filter((line) => line.toLowerCase().includes(word.toLowerCase())).join("\n")
    );
  if (commandLines + topicLines === "") return "";
  return render(ui, [
    word === "" && !ui.quiet && "Mercurial Distributed SCM",
    commandLines && `list of commands:\n\n${commandLines}`,
    topicLines && `additional help topics:\n\n${topicLines}`,
    ui.verbose && optionList(ui, "global options", GLOBAL_OPTIONS),
  ]);
}
