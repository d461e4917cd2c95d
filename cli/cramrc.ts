import { toText } from "../harness/bytes.ts";
import { causeOf, InputError } from "../harness/errors.ts";
import { decodeFile } from "../harness/transcript/form.ts";

/** The settings of cram and prysk that change how a transcript runs. */
export interface CramSettings {
  shell?: string;
  shellOpts?: string;
  indent?: number;
  preserveEnv?: boolean;
  keep?: boolean;
}

/** Reads .cramrc and .pryskrc (or `$CRAMRC`, `$PRYSKRC`), then the flags in `$CRAM`, `$PRYSK`. */
export function readCramSettings(): CramSettings {
  const settings: CramSettings = {};
  for (const tool of ["prysk", "cram"]) {
    const variable = tool.toUpperCase();
    const path = (Deno.env.get(`${variable}RC`) ?? `.${tool}rc`)
      .replace(/^~(?=\/)/, () => Deno.env.get("HOME") ?? "~");
    let section = "";
    readIfPresent(path).split(/\r?\n/).forEach((line, index) => {
      const place = `${path}:${index + 1}`;
      const header = /^\s*\[(.*)\]\s*$/.exec(line);
      const entry = /^\s*([\w-]+)\s*[=:](.*)$/.exec(line);
      if (header) section = header[1];
      else if (section !== tool || /^\s*([#;]|$)/.test(line)) return;
      else if (entry) apply(settings, entry[1].toLowerCase(), entry[2].trim(), place);
      else throw new InputError(`${place}: expected "name = value"`);
    });
    const words = splitWords(Deno.env.get(variable) ?? "");
    for (let word = words.shift(); word !== undefined; word = words.shift()) {
      const [, name = word === "-E" ? "preserve-env" : "", value] =
        /^--([\w-]+)(?:=(.*))?$/s.exec(word) ?? [];
      const takesValue = ["shell", "shell-opts", "indent"].includes(name);
      apply(settings, name, value ?? (takesValue ? words.shift() ?? "" : "true"), `$${variable}`);
    }
  }
  return settings;
}

/** Splits at spaces, except inside quotes. */
export function splitWords(text: string): string[] {
  return (text.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? [])
    .map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, "$1$2"));
}

/** Settings about cram's own display, such as `verbose`, have no meaning here. */
function apply(settings: CramSettings, key: string, value: string, place: string): void {
  const name = key.replaceAll("_", "-");
  const flag = (): boolean => {
    if (/^(1|yes|true|on|0|no|false|off)$/i.test(value)) return /^(1|yes|true|on)$/i.test(value);
    throw new InputError(`${place}: ${name} is "${value}", not true or false`);
  };
  if (name === "shell") settings.shell = value;
  else if (name === "shell-opts") settings.shellOpts = value;
  else if (name === "preserve-env") settings.preserveEnv = flag();
  else if (name === "keep-tmpdir") settings.keep = flag();
  else if (name === "indent") {
    if (!/^[1-9]\d?$/.test(value)) {
      throw new InputError(`${place}: indent is "${value}", not a number from 1 to 99`);
    }
    settings.indent = Number(value);
  }
}

function readIfPresent(path: string): string {
  try {
    return toText(decodeFile(Deno.readFileSync(path)).content);
  } catch (error) {
    if (error instanceof Deno.errors.NotFound) return "";
    throw new InputError(`cannot read ${path}: ${causeOf(error)}`);
  }
}
