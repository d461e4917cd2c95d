/**
 * Gives each parser damaged input, and expects a value or an error of our own.
 * Usage: fuzz.ts [--inputs N] [--seed N] [PARSER]...
 */
import { parseArgs } from "node:util";
import { causeOf, InputError } from "../harness/errors.ts";
import { Random } from "../harness/generate/random.ts";
import { Sandbox } from "../tests/support/sandbox.ts";
import { commandSubjects, FUZZ_HGRC } from "./fuzz/command_subjects.ts";
import { mutate } from "./fuzz/mutate.ts";
import type { Subject } from "./fuzz/subject.ts";
import { TEXT_SUBJECTS } from "./fuzz/text_subjects.ts";
import { WIRE_SUBJECTS } from "./fuzz/wire_subjects.ts";

export interface FuzzTally {
  accepted: number;
  refused: number;
  /** Each foreign error, with the shortest input that gave it. */
  readonly faults: Map<string, string>;
}

export async function fuzz(subject: Subject, inputs: number, seed: number): Promise<FuzzTally> {
  const random = new Random(seed);
  const tally: FuzzTally = { accepted: 0, refused: 0, faults: new Map() };
  for (let count = 0; count < inputs; count++) {
    const changes = random.pick(subject.generated ? [0, 0, 0, 0, 1, 2] : [0, 1, 1, 1, 2, 2, 3, 6]);
    const input = mutate(subject.sample(random), subject.sample(random), changes, random);
    try {
      tally[await subject.accepts(input) ? "accepted" : "refused"]++;
    } catch (error) {
      const fault = String(error).split("\n")[0].replace(/\d+/g, "N");
      const shortest = tally.faults.get(fault)?.length ?? Infinity;
      if (input.length < shortest) tally.faults.set(fault, input);
    }
  }
  return tally;
}

/** Gives `work` every subject by its name, and removes their files afterwards. */
export async function withSubjects<T>(
  work: (subjects: ReadonlyMap<string, Subject>) => Promise<T>,
): Promise<T> {
  using sandbox = new Sandbox(FUZZ_HGRC);
  const all = { ...TEXT_SUBJECTS, ...WIRE_SUBJECTS, ...await commandSubjects(sandbox) };
  return await work(new Map(Object.entries(all)));
}

async function main(subjects: ReadonlyMap<string, Subject>): Promise<boolean> {
  const { values, positionals } = parseArgs({
    args: Deno.args,
    allowPositionals: true,
    options: {
      inputs: { type: "string", default: "5000" },
      seed: { type: "string", default: "1" },
    },
  });
  if (!/^[1-9]\d*$/.test(values.inputs) || !/^\d+$/.test(values.seed)) {
    throw new InputError("--inputs and --seed take whole numbers");
  }
  let faults = 0;
  for (const name of positionals.length > 0 ? positionals : subjects.keys()) {
    const subject = subjects.get(name);
    if (!subject) throw new InputError(`${name} is none of: ${[...subjects.keys()].join(", ")}`);
    const tally = await fuzz(subject, Number(values.inputs), Number(values.seed));
    console.log(
      `${name}: ${tally.accepted} accepted, ${tally.refused} refused, ${tally.faults.size} faults`,
    );
    for (const [fault, input] of tally.faults) {
      console.log(`  ${fault}\n  ${JSON.stringify(input)}`);
    }
    faults += tally.faults.size;
  }
  return faults === 0;
}

if (import.meta.main) {
  try {
    Deno.exit(await withSubjects(main) ? 0 : 1);
  } catch (error) {
    console.error(`fuzz: ${causeOf(error)}`);
    Deno.exit(2);
  }
}
