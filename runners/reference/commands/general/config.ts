import type { ByteString } from "../../formats/bytes.ts";
import { Abort, unsupported } from "../../formats/errors.ts";
import { type Fields, listField, openFormatter } from "../../query/formatter.ts";
import { FloatText } from "../../query/templates/values.ts";
import type { Repository } from "../../repository/repository.ts";
import { globalConfigFiles, SYSTEM_CONFIG, userConfigFiles } from "../../system/config_files.ts";
import { editFile } from "../../system/editor.ts";
import { exists, writeFile } from "../../system/files.ts";
import type { Ui } from "../../system/ui.ts";
import { defaultValue } from "../../text/config/defaults.ts";
import { defineCommand } from "../command.ts";
import { atMostOne, TEMPLATE_OPTIONS } from "../options.ts";

const STARTER = "# Settings for Mercurial; 'hg help config' describes this file.\n[ui]\n" +
  "# username = Your Name <you@example.com>\n";

const FILE_OPTIONS = ["local", "global", "shared", "non-shared"] as const;

function candidates(
  ui: Ui,
  repo: Repository | undefined,
  which: typeof FILE_OPTIONS[number] | undefined,
): ByteString[] {
  if (which === undefined) return userConfigFiles(ui.env);
  if (which === "global") return [SYSTEM_CONFIG];
  const refusal = (cause: string): Abort => new Abort(cause, { kind: "input" });
  if (repo === undefined) throw refusal(`can't use --${which} outside a repository`);
  if (which !== "shared") return [repo.hg.join(which === "local" ? "hgrc" : "hgrc-not-shared")];
  if (repo.shared.path !== repo.hg.path) return [repo.shared.join("hgrc")];
  throw refusal("repository is not shared; can't use --shared");
}

function edit(ui: Ui, files: ByteString[]): void {
  const file = files.find((path) => exists(path));
  if (file === undefined) writeFile(files[0], STARTER, "create");
  editFile(ui, file ?? files[0], {}, "input");
}

function defaultField(section: ByteString, name: ByteString): Fields {
  const value = defaultValue(section, name);
  if (value === undefined) return {};
  if (!(value instanceof Object)) return { defaultvalue: value };
  return {
    defaultvalue: "float" in value ? new FloatText(value.float) : listField("value", value),
  };
}

export default defineCommand({
  summary: "show the settings in force, or edit a file of them",
  synopsis: "[-u] [NAME]...",
  description: "A NAME is a section or ``section.name``. A single ``section.name`` prints only " +
    "its value. The exit code is 1 if nothing has that name.",
  options: {
    untrusted: { type: "flag", short: "u", help: "also read a repository's untrusted hgrc" },
    "exp-all-known": { type: "flag", help: "not supported", hidden: true },
    edit: { type: "flag", short: "e", help: "edit the user's file" },
    local: { type: "flag", short: "l", help: "edit the repository's file" },
    source: { type: "flag", help: "say where each value was set" },
    shared: { type: "flag", help: "edit the share source's file", hidden: true },
    "non-shared": { type: "flag", help: "edit the file that shares do not read", hidden: true },
    global: { type: "flag", short: "g", help: "edit the system's file" },
    ...TEMPLATE_OPTIONS,
  },
  repository: "optional",
  async run({ ui, repo, args, options }) {
    if (options["exp-all-known"]) throw unsupported("--exp-all-known");
    const which = atMostOne(options, ...FILE_OPTIONS);
    if (options.edit || which) return edit(ui, candidates(ui, repo, which));
    if (options.untrusted && repo) ui.readConfig(repo.hg.join("hgrc"), repo.root);
    for (const file of Object.values(globalConfigFiles(ui.world)).flat()) {
      ui.debug(`read config from: ${file}\n`);
    }
    const out = await openFormatter(ui, "config", options.template);
    const valueOnly = args.length === 1 && args[0].includes(".");
    let found = false;
    for (const section of ui.config.sections()) {
      for (const [key, value] of ui.config.items(section)) {
        const name = `${section}.${key}`;
        if (args.length > 0 && !args.includes(section) && !args.includes(name)) continue;
        const { source } = ui.config.entry(section, key)!;
        const origin = ui.debugging || options.source ? `${source || "none"}: ` : "";
        const line = `${origin}${valueOnly ? "" : `${name}=`}${value.replaceAll("\n", "\\n")}\n`;
        out.item({ name, source, value, ...defaultField(section, key) }, line);
        found = true;
      }
    }
    out.end();
    return found ? 0 : 1;
  },
});
