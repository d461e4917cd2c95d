/** Imports point one way, and the reference reaches the world only through system/. */
import assert from "node:assert/strict";
import { dirname, join } from "node:path";
import { INSTALL_ROOT } from "../harness/suite.ts";

const REFERENCE = "runners/reference/";
const REFERENCE_LAYERS = [
  "formats",
  "text",
  "system",
  "repository",
  "query",
  "operations",
  "exchange",
  "rewriting",
  "commands",
];

/** The top folders that each may import from, besides itself. */
const MAY_IMPORT: Readonly<Record<string, readonly string[]>> = {
  "harness": ["package.json"],
  "reports": ["harness"],
  "runners": ["harness"],
  "cli": ["harness", "reports", "runners"],
  "mod.ts": ["harness", "reports", "runners"],
};

/** The place of a file among the reference's layers; -1 for its entry points and all else. */
function layerOf(path: string): number {
  return REFERENCE_LAYERS.findIndex((layer) => path.startsWith(`${REFERENCE}${layer}/`));
}

function importFault(path: string, specifier: string): string | undefined {
  const layer = layerOf(path), top = path.split("/")[0];
  if (!specifier.startsWith(".")) {
    if (specifier === "commander" && top !== "cli") return "only cli/ knows the argument parser";
    if (layer >= 0 && /^(dax|node:(fs|child_process|process))\b/.test(specifier)) {
      return "the reference reaches files and processes through system/";
    }
    return /^(https?|jsr|npm):/.test(specifier) ? "packages come from package.json" : undefined;
  }
  const imported = join(dirname(path), specifier);
  if (layer >= 0) {
    const isBelow = layerOf(imported) >= 0 && layerOf(imported) <= layer;
    return isBelow || imported === "package.json"
      ? undefined
      : "a layer imports only those before it";
  }
  if (path === `${REFERENCE}main.ts` && imported.startsWith("harness/")) {
    return "hgref does not import the harness";
  }
  const allowed = [top, ...MAY_IMPORT[top]].includes(imported.split("/")[0]);
  return allowed ? undefined : `${top} may not import it`;
}

const EFFECTS =
  /\bconsole\.\w+|\bDeno\.(?:env|args|cwd|chdir|exit|Command|std(?:in|out|err)|\w+Sync|open|(?:read|write)\w+)\b/g;
const PURE = /^(harness\/(transcript|match)|runners\/reference\/(formats|text))\//;

function faultsOf(path: string, source: string): string[] {
  const code = source.replace(/^\s*(\/\/|\/?\*).*$/gm, "");
  const imports = code.matchAll(
    /(?:^(?:import|export)\b[^;"]*?\bfrom |^import |\bimport\(\s*)"([^"]+)"/gm,
  );
  const faults = [...imports].flatMap(([, specifier]) => {
    const fault = importFault(path, specifier);
    return fault ? [`${path} imports ${specifier}: ${fault}`] : [];
  });
  const layer = REFERENCE_LAYERS[layerOf(path)];
  if (layer && layer !== "system" || PURE.test(path)) {
    faults.push(...(code.match(EFFECTS) ?? []).map((name) => `${path} uses ${name}`));
  }
  return faults;
}

function* sources(path: string): Generator<string> {
  if (path.endsWith(".ts") && !path.endsWith("_test.ts")) yield path;
  else if (Deno.statSync(join(INSTALL_ROOT, path)).isDirectory) {
    for (const { name } of Deno.readDirSync(join(INSTALL_ROOT, path))) {
      yield* sources(`${path}/${name}`);
    }
  }
}

Deno.test("the tree keeps its layers", () => {
  const paths = Object.keys(MAY_IMPORT).flatMap((top) => [...sources(top)]);
  assert.ok(paths.some((path) => layerOf(path) >= 0));
  assert.deepEqual(
    paths.flatMap((path) => faultsOf(path, Deno.readTextFileSync(join(INSTALL_ROOT, path)))),
    [],
  );
});

Deno.test("each rule catches a breach", () => {
  for (
    const [path, source] of [
      ["harness/run.ts", 'import { x } from "../runners/resolve.ts";'],
      ["harness/run.ts", 'import {\n  Command,\n} from "commander";'],
      ["reports/json.ts", 'export * from "../runners/resolve.ts";'],
      ["runners/resolve.ts", 'const x = await import("../cli/run.ts");'],
      ["cli/run.ts", 'import "jsr:@std/fs";'],
      ["harness/match/glob.ts", 'Deno.readFileSync("x");'],
      [`${REFERENCE}main.ts`, 'import "../../harness/run.ts";'],
      [`${REFERENCE}formats/a.ts`, 'import type { Ui } from "../system/ui.ts";'],
      [`${REFERENCE}commands/a.ts`, 'import "../../../harness/run.ts";'],
      [`${REFERENCE}commands/a.ts`, 'import "node:fs";'],
      [`${REFERENCE}commands/a.ts`, 'Deno.env.get("HOME");'],
    ]
  ) assert.equal(faultsOf(path, source).length, 1, `${path}: ${source}`);
});
