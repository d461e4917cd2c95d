import { loadCatalogue } from "./catalogue.ts";
import { discover } from "./discover.ts";
import { InputError } from "./errors.ts";
import type { Requirement } from "./result.ts";
import { HG_SYNTAX } from "./transcript/parse.ts";

/** The first step below a `Checks:` line, and how many steps that line ties. */
export interface Check {
  readonly path: string;
  readonly line: number;
  readonly steps: number;
}

export interface Coverage {
  readonly requirements: readonly (Requirement & { readonly checks: readonly Check[] })[];
  /** Ids that steps are tied to, and that nothing defines. */
  readonly unknown: ReadonlyMap<string, readonly Check[]>;
}

/** Which steps check which requirement, found without running anything. */
export async function coverageOf(paths: readonly string[]): Promise<Coverage> {
  const files = discover(paths, HG_SYNTAX);
  const catalogue = await loadCatalogue(files, (message) => {
    throw new InputError(message);
  });
  const checks = new Map<string, Check[]>();
  for (const { name, transcript } of files) {
    if (transcript instanceof Error) throw new InputError(`${name}: ${transcript.message}`);
    let ids: readonly string[] = [];
    let check: { path: string; line: number; steps: number } | undefined;
    for (const [index, line] of transcript.lines.entries()) {
      if (line.kind === "checks") [ids, check] = [line.words, undefined];
      if (line.kind !== "command" && line.kind !== "python") continue;
      if (!check) {
        check = { path: name, line: index + 1, steps: 0 };
        for (const id of ids) checks.set(id, [...checks.get(id) ?? [], check]);
      }
      check.steps++;
    }
  }
  return {
    requirements: [...catalogue.values()].map((one) => ({
      ...one,
      checks: checks.get(one.id) ?? [],
    })),
    unknown: new Map([...checks].filter(([id]) => !catalogue.has(id))),
  };
}
