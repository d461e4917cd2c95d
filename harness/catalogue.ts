import { dirname, join } from "node:path";
import type { CaseFile } from "./discover.ts";
import { InputError } from "./errors.ts";
import { loadRequirements } from "./requirements.ts";
import type { Requirement } from "./result.ts";
import { isInside, SERVER_CASES, SUITE_ROOT } from "./suite.ts";

export type Catalogue = ReadonlyMap<string, Requirement>;

/** The folders of the built-in suite, in order. */
export function suiteFolders(): string[] {
  return [...Deno.readDirSync(SUITE_ROOT)].filter(({ isDirectory }) => isDirectory)
    .map(({ name }) => join(SUITE_ROOT, name)).sort();
}

/**
 * The requirements that a run of `files` reports on: those in the files' folders, and the built-in
 * ones that they name. A run of some built-in cases reports on the whole suite, so that what it
 * left out shows as untested.
 */
export async function loadCatalogue(
  files: readonly CaseFile[],
  warn: (message: string) => void,
): Promise<Catalogue> {
  const catalogue = new Map<string, Requirement>();
  const folders = new Set(files.map(({ path }) => dirname(path)));
  for (const folder of folders) {
    for (const requirement of await loadRequirements(folder)) {
      if (catalogue.has(requirement.id)) {
        throw new InputError(`${folder}/requirements.toml: ${requirement.id} is defined twice`);
      }
      catalogue.set(requirement.id, requirement);
    }
  }

  const wholeSuite = files.some(({ path, builtIn }) => builtIn && !isInside(path, SERVER_CASES));
  const named = new Set(files.flatMap(({ checks }) => checks).filter((id) => !catalogue.has(id)));
  const others = wholeSuite || named.size > 0 ? suiteFolders() : [];
  for (const folder of others.filter((folder) => !folders.has(folder))) {
    try {
      for (const requirement of await loadRequirements(folder)) {
        const wanted = named.has(requirement.id) || wholeSuite && folder !== SERVER_CASES;
        if (wanted && !catalogue.has(requirement.id)) catalogue.set(requirement.id, requirement);
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      warn(error.message);
    }
  }
  return new Map(
    [...catalogue].sort(([, a], [, b]) => Number(a.area > b.area) - Number(a.area < b.area)),
  );
}
