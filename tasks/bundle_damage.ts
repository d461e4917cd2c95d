/**
 * Cuts bundles at every byte and changes every byte, and checks that hgref applies each whole, with
 * a clean verify, or leaves the repository as it was. Usage: deno task damage [STRIDE]
 */
import { cpSync, rmSync } from "node:fs";
import { Random } from "../harness/generate/random.ts";
import { Sandbox, succeed } from "../tests/support/sandbox.ts";

export interface DamageTally {
  applied: number;
  refused: number;
  readonly faults: string[];
}

const DAMAGED_SPECS: readonly string[] = [
  "none-v1",
  "gzip-v1",
  "none-v2;phases=yes",
  "none-v2;cg.version=03",
  "bzip2-v2",
  "zstd-v2",
  "none-v2;stream=v2",
  "packed1",
];

/** Every file of a repository with its content. */
function snapshot(sandbox: Sandbox, folder: string): string[] {
  return [...Deno.readDirSync(`${sandbox.path}/${folder}`)].flatMap(({ name, isDirectory }) => {
    const path = `${folder}/${name}`;
    return isDirectory ? snapshot(sandbox, path) : [`${path} ${sandbox.read(path)}`];
  }).sort();
}

/** `source` has three changesets; `pristine` has the first, which the bundles hold too. */
async function prepare(sandbox: Sandbox): Promise<void> {
  await succeed(sandbox, "", "init", "empty");
  await succeed(sandbox, "", "init", "source");
  for (const [index, name] of ["a", "b", "a"].entries()) {
    sandbox.write(`source/${name}`, `the first line\nversion ${index}\n`);
    await succeed(sandbox, "source", "commit", "-Am", `change ${index}`);
    if (index === 0) {
      cpSync(`${sandbox.path}/source`, `${sandbox.path}/pristine`, { recursive: true });
    }
  }
}

function* damaged(
  good: Uint8Array,
  stride: number,
  random: Random,
): Generator<[string, Uint8Array]> {
  for (let at = random.between(0, stride - 1); at < good.length; at += stride) {
    yield [`cut at ${at}`, good.subarray(0, at)];
    const mask = random.pick([1, 3, 0x20, 0x80, good[at] || 0xff, random.between(1, 255)]);
    yield [`byte ${at} ^ ${mask}`, good.with(at, good[at] ^ mask)];
  }
}

/** A stream needs an empty repository, and a packed bundle has commands of its own. */
function procedure(spec: string): { start: string; make: string[]; apply: string } {
  if (spec === "packed1") {
    return {
      start: "empty",
      make: ["debugcreatestreamclonebundle"],
      apply: "debugapplystreamclonebundle",
    };
  }
  const start = spec.includes("stream") ? "empty" : "pristine";
  return { start, make: ["bundle", "-a", "-t", spec], apply: "unbundle" };
}

async function damageOne(
  sandbox: Sandbox,
  spec: string,
  variants: (good: Uint8Array) => Iterable<[string, Uint8Array]>,
  tally: DamageTally,
): Promise<void> {
  const { start, make, apply } = procedure(spec);
  const reset = (): string => {
    rmSync(`${sandbox.path}/target`, { recursive: true, force: true });
    cpSync(`${sandbox.path}/${start}`, `${sandbox.path}/target`, { recursive: true });
    return snapshot(sandbox, "target").join();
  };
  const history = (folder: string) => succeed(sandbox, folder, "log", "-T", "{node}\n");
  const [whole, untouched] = [await history("source"), await history(start)];
  const before = reset();
  await succeed(sandbox, "source", ...make, "../good.hg");
  for (const [how, bytes] of variants(Deno.readFileSync(`${sandbox.path}/good.hg`))) {
    sandbox.write("bad.hg", bytes);
    const { code, stderr } = await sandbox.hgref([apply, "../bad.hg"], { cwd: "target" });
    if (code !== 0 && /^abort: /m.test(stderr) && snapshot(sandbox, "target").join() === before) {
      tally.refused++;
      continue;
    }
    const verified = code === 0 && (await sandbox.hgref(["verify"], { cwd: "target" })).code === 0;
    if (verified && [whole, untouched].includes(await history("target"))) tally.applied++;
    else tally.faults.push(`${spec}, ${how}: exit ${code}, ${stderr}`);
    reset();
  }
}

/** Tries every `stride`th byte. */
export async function damageBundles(stride: number, seed = 1): Promise<DamageTally> {
  using sandbox = new Sandbox("[experimental]\nchangegroup3 = yes\n[phases]\npublish = no\n");
  await prepare(sandbox);
  const tally: DamageTally = { applied: 0, refused: 0, faults: [] };
  const random = new Random(seed);
  for (const spec of DAMAGED_SPECS) {
    await damageOne(sandbox, spec, (good) => damaged(good, stride, random), tally);
  }
  return tally;
}

if (import.meta.main) {
  const { applied, refused, faults } = await damageBundles(Number(Deno.args[0] ?? 1));
  console.log(
    [...faults, `${applied} applied, ${refused} refused, ${faults.length} faults`].join("\n"),
  );
  Deno.exit(faults.length > 0 ? 1 : 0);
}
