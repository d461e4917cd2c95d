/** Runs another program as the merge tool. */
import type { ByteString } from "../../../formats/bytes.ts";
import { unsupported } from "../../../formats/errors.ts";
import { shortNode } from "../../../formats/node.ts";
import { type Field, Rows } from "../../../query/templates/values.ts";
import { renderChangeset } from "../../../query/templates/render.ts";
import { workingCopy } from "../../../repository/working/working_copy.ts";
import { runShell } from "../../../system/shell.ts";
import { unquoteTemplate } from "../../../text/template/parse.ts";
import { type ToolChoice, toolFlag, toolSetting } from "./choose.ts";
import type { ContentTool } from "./internal.ts";
import { toolLabels } from "./labels.ts";
import { DEFAULT_ARGUMENTS, fillArguments, ScratchFiles } from "./scratch_files.ts";
import { type FileMerge, shownPath } from "./version.ts";

type Labels = readonly ByteString[];

/** The role of each version, in the order of the labels, and its name in the environment. */
const ROLES = [["local", "MY"], ["other", "OTHER"], ["base", "BASE"]] as const;

function nodeOf(merge: FileMerge, role: "local" | "other" | "base"): string {
  return role === "local" ? merge.localNode : merge[role].changeset.node;
}

function toolEnvironment(merge: FileMerge, labels: Labels): Map<ByteString, ByteString> {
  const env = new Map([["HG_FILE", merge.local.path]]);
  for (const [index, [role, name]] of ROLES.entries()) {
    env.set(`HG_${name}_NODE`, shortNode(nodeOf(merge, role)));
    env.set(`HG_${name}_ISLINK`, merge[role].flag === "l" ? "1" : "0");
    env.set(`HG_${name}_LABEL`, labels[index]);
  }
  return env;
}

function announce(
  merge: FileMerge,
  labels: Labels,
  toolpath: ByteString,
  toolargs: ByteString,
): void {
  const { repo, local, localNode } = merge;
  const template = repo.ui.config.get("command-templates", "pre-merge-tool-output");
  if (!template) return;
  const sides = ROLES.map(([name], index): [string, Field] => {
    const { path, flag } = merge[name];
    const changeset = name === "local" ? workingCopy(repo) : merge[name].changeset;
    const node = nodeOf(merge, name);
    const fields = { name, path, node, label: labels[index], islink: flag === "l" };
    return [name, new Rows([{ fields, changeset }], undefined, true)];
  });
  const fields = {
    ...Object.fromEntries(sides),
    node: localNode,
    path: local.path,
    toolpath,
    toolargs,
  };
  repo.ui.status(renderChangeset(workingCopy(repo), unquoteTemplate(template), fields));
}

function launch(merge: FileMerge, { name, command }: ToolChoice, labels: Labels): boolean {
  const { repo, local, other, base } = merge;
  const { ui } = repo;
  const template = toolSetting(ui, name, "args") ?? DEFAULT_ARGUMENTS;
  const { disk } = workingCopy(repo);
  const output = disk.audited(local.path);
  using scratch = new ScratchFiles(ui);
  const args = fillArguments(template, {
    local: template.includes("$output") ? scratch.add("local", local.path, local.data!) : output,
    base: scratch.add("base", base.path, base.data!),
    other: scratch.add("other", other.path, other.data!),
    output,
    labellocal: labels[0],
    labelother: labels[1],
    labelbase: labels[2],
  });
  if (toolFlag(ui, name, "gui")) {
    ui.status(`running merge tool ${name} for file ${shownPath(merge)}\n`);
  }
  ui.debug(`launching merge tool: ${command} ${args}\n`);
  announce(merge, labels, command, args);
  const env = toolEnvironment(merge, labels);
  const code = runShell(ui, `${command} ${args}`, { cwd: repo.root, env });
  disk.revision++;
  ui.debug(`merge tool returned: ${code}\n`);
  return code === 0;
}

export function externalTool(choice: ToolChoice): ContentTool {
  if (choice.command.startsWith("python:")) throw unsupported("merge tools written in Python");
  return {
    kind: "content",
    premerge: true,
    failure: (path) => `merging ${path} failed!\n`,
    run: (merge, details) => launch(merge, choice, toolLabels(merge, details)),
  };
}
