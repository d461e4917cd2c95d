/** Completion scripts, made from the parser's own description of the command line. */
import type { Command, Option } from "commander";
import { basename } from "node:path";
import { suiteFolders } from "../harness/catalogue.ts";
import { shellQuote } from "../harness/execute/programs.ts";
import { isPresent } from "../harness/text_file.ts";
import { FORMAT_NAMES } from "../reports/formats.ts";
import type { SHELLS } from "./completions.ts";

export function completionScript(shell: typeof SHELLS[number], program: Command): string {
  return `${{ bash, zsh, fish }[shell](program).join("\n")}\n`;
}

function optionsOf(command: Command): Option[] {
  const help = command.createHelp();
  return [...help.visibleOptions(command), ...command.parent?.options.filter(isSetting) ?? []];
}

function isSetting(option: Option): boolean {
  return option.attributeName() === "settings";
}

function flagsOf({ short, long }: Option): string[] {
  return [short, long].filter((flag) => flag !== undefined);
}

/** The words that an option's value can be; undefined where it is a file or a program. */
function valuesOf(option: Option): readonly string[] | undefined {
  if (option.argChoices) return option.argChoices;
  if (option.name() === "report") return FORMAT_NAMES.map((format) => `${format}=`);
  if (option.name() === "only") {
    return suiteFolders().filter((folder) => isPresent(`${folder}/requirements.toml`))
      .map((folder) => basename(folder));
  }
  return /<(file|folder|program|command)>/.test(option.flags) ? undefined : [];
}

function wordsAfter(command: Command): readonly string[] | undefined {
  return command.parent
    ? command.registeredArguments[0]?.argChoices
    : command.commands.map((one) => one.name());
}

/** Where it offers nothing, bash completes file names. */
function bash(program: Command): string[] {
  const offer = (words: readonly string[]): string => `words=${shellQuote(words.join(" "))}`;
  const branch = (command: Command): string[] => [
    `    ${command.parent ? command.name() : '""'})`,
    '      case "$previous" in',
    ...optionsOf(command).filter(({ required }) => required)
      .map((option) => `        ${flagsOf(option).join("|")}) ${offer(valuesOf(option) ?? [])} ;;`),
    `        *) if [[ $word == -* ]]; then ${offer(optionsOf(command).flatMap(flagsOf))}`,
    `           else ${offer(wordsAfter(command) ?? [])}; fi ;;`,
    "      esac ;;",
  ];
  return [
    "_hgconform() {",
    "  local word=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD-1]} words= name= each",
    '  for each in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do',
    `    case $each in ${wordsAfter(program)!.join("|")}) name=$each; break ;; esac`,
    "  done",
    '  case "$name" in',
    ...[program, ...program.commands].flatMap(branch),
    "  esac",
    '  COMPREPLY=($(compgen -W "$words" -- "$word"))',
    "  [[ ${COMPREPLY[0]-} != *= ]] || compopt -o nospace 2> /dev/null",
    "  return 0",
    "}",
    "complete -o default -F _hgconform hgconform",
  ];
}

function zsh(program: Command): string[] {
  const action = (option: Option): string => {
    const values = valuesOf(option);
    if (option.name() !== "report") return values ? `(${values.join(" ")})` : "_files";
    return `{compset -P "*=" && _files || compadd -S "" -- ${
      values!.map((one) => `"${one}"`).join(" ")
    }}`;
  };
  const specifications = (command: Command): string =>
    optionsOf(command).flatMap((option) =>
      flagsOf(option).map((flag) =>
        `*${flag}[${option.description.replace(/[[\]\\:]/g, "\\$&")}]` +
        (option.required ? `:value:${action(option)}` : "")
      )
    ).map((text) => ` \\\n      ${shellQuote(text)}`).join("");
  const described = program.commands.map((one) => shellQuote(`${one.name()}:${one.description()}`));
  return [
    "#compdef hgconform",
    "_hgconform() {",
    "  local context state state_descr line; local -A opt_args",
    `  local -a subcommands=(${described.join(" ")})`,
    `  _arguments${specifications(program)} '1: :->name' '*:: :->rest' && return`,
    "  [[ $state == name ]] && { _describe subcommand subcommands; return }",
    "  case $words[1] in",
    ...program.commands.map((command) => {
      const words = wordsAfter(command);
      const rest = words ? `(${words.join(" ")})` : "_files";
      return `    ${command.name()}) _arguments${specifications(command)} '*:argument:${rest}' ;;`;
    }),
    "  esac",
    "}",
    'if [[ $funcstack[1] == _hgconform ]]; then _hgconform "$@"; else compdef _hgconform hgconform; fi',
  ];
}

function fish(program: Command): string[] {
  const quote = (text: string): string => `'${text.replace(/['\\]/g, "\\$&")}'`;
  const lineFor = (command: Command, ...words: (string | false | undefined)[]): string => {
    const condition = command.parent
      ? `__fish_seen_subcommand_from ${command.name()}`
      : "__fish_use_subcommand";
    return ["complete -c hgconform -n", quote(condition), ...words].filter(Boolean).join(" ");
  };
  return [program, ...program.commands].flatMap((command) => {
    const choices = command.parent && wordsAfter(command);
    return [
      ...command.commands.map((one) =>
        lineFor(command, "-f -a", one.name(), "-d", quote(one.description()))
      ),
      ...choices ? [lineFor(command, "-f -a", quote(choices.join(" ")))] : [],
      ...optionsOf(command).map((option) => {
        const values = valuesOf(option);
        return lineFor(
          command,
          option.short && `-s ${option.short.slice(1)}`,
          `-l ${option.name()}`,
          option.required && (values ? `-x -a ${quote(values.join(" "))}` : "-r"),
          `-d ${quote(option.description)}`,
        );
      }),
    ];
  });
}
