/** `[partial-merge-tools]`: programs that rewrite all three versions to remove some conflicts. */
import { type ByteString, compareBytes, equalBytes } from "../../../formats/bytes.ts";
import { Abort } from "../../../formats/errors.ts";
import { shellQuote, splitOnce } from "../../../formats/strings.ts";
import { repoMatcher } from "../../../repository/working/match.ts";
import { readFile } from "../../../system/files.ts";
import { runShell } from "../../../system/shell.ts";
import { DEFAULT_ARGUMENTS, fillArguments, ScratchFiles } from "./scratch_files.ts";
import type { FileMerge, Version } from "./version.ts";

const SECTION = "partial-merge-tools";

function toolsFor({ repo, local }: FileMerge): ByteString[] {
  const { config } = repo.ui;
  if (config.bool("merge", "disable-partial-tools")) return [];
  const order = (name: ByteString): number => config.int(SECTION, `${name}.order`) ?? 0;
  const applies = (name: ByteString): boolean =>
    !config.bool(SECTION, `${name}.disable`) &&
    repoMatcher(repo, config.list(SECTION, `${name}.patterns`), { cwd: "", defaultKind: "glob" })
      .matches(local.path);
  const names = new Set(config.items(SECTION).map(([key]) => splitOnce(key, ".")[0]));
  return [...names].filter(applies).sort((a, b) => order(a) - order(b) || compareBytes(a, b));
}

/** The merge with the versions that the tools leave. */
export function runPartialTools(merge: FileMerge): FileMerge {
  const tools = toolsFor(merge);
  if (tools.length === 0) return merge;
  const { ui, root } = merge.repo;
  using scratch = new ScratchFiles(ui);
  const [local, base, other] = (["local", "base", "other"] as const)
    .map((role) => scratch.add(role, merge[role].path, merge[role].data!));
  for (const name of tools) {
    const program = shellQuote(ui.config.get(SECTION, `${name}.executable`) ?? name);
    const template = ui.config.get(SECTION, `${name}.args`) ?? DEFAULT_ARGUMENTS;
    const args = fillArguments(template, { local, base, other });
    const code = runShell(ui, `${program} ${args}`, { cwd: root });
    if (code !== 0) {
      throw new Abort(`partial merge tool ${name} exited with code ${code}`, { kind: "state" });
    }
    if (equalBytes(readFile(local), readFile(other))) break;
  }
  const from = (version: Version, file: ByteString): Version => ({
    ...version,
    data: readFile(file),
  });
  return {
    ...merge,
    local: from(merge.local, local),
    base: from(merge.base, base),
    other: from(merge.other, other),
  };
}
