/** Combines the plans made against several common ancestors: each plan bids on each path. */
import { type ByteString, compareBytes } from "../../formats/bytes.ts";
import type { Ui } from "../../system/ui.ts";
import { describeStep, type Plan, type Step, STEP_CODES, type StepKind } from "./steps.ts";

interface Preference {
  readonly winner: StepKind;
  readonly name: string;
  /** A kind that has to be among the bids as well. */
  readonly against?: StepKind;
  /** Whether all bids of the winning kind have to agree. */
  readonly unanimous?: boolean;
}

/** The first that applies settles a path whose bids differ. */
const PREFERENCES: readonly Preference[] = [
  { winner: "keep", name: "keep" },
  { winner: "keepAbsent", name: "keep absent" },
  { winner: "changedDeleted", name: "changed/deleted", against: "keepNew" },
  { winner: "keepNew", name: "keep new" },
  { winner: "deletedChanged", name: "delete/changed", against: "get" },
  { winner: "get", name: "get", unanimous: true },
];

function allAgree(bids: readonly Step[]): boolean {
  const facts = (step: Step): string => JSON.stringify(Object.entries(step).sort());
  return bids.every((bid) => facts(bid) === facts(bids[0]));
}

function winningBid(ui: Ui, path: ByteString, bids: readonly Step[]): Step {
  const listed = bids.toSorted((a, b) => compareBytes(STEP_CODES[a.kind], STEP_CODES[b.kind]));
  const code = STEP_CODES[bids[0].kind];
  ui.debug(` list of bids for ${path}:\n`);
  for (const bid of listed) ui.debug(`   ${describeStep(bid)}\n`);
  if (allAgree(bids)) {
    ui.note(` ${path}: consensus for ${code}\n`);
    return bids[0];
  }
  const byKind = Map.groupBy(bids, (bid) => bid.kind);
  for (const { winner, name, against, unanimous } of PREFERENCES) {
    const winners = byKind.get(winner);
    if (!winners || (against && !byKind.has(against)) || (unanimous && !allAgree(winners))) {
      continue;
    }
    ui.note(` ${path}: picking '${name}' action\n`);
    return winners[0];
  }
  ui.note(` ${path}: multiple bids for merge action:\n`);
  for (const bid of listed) ui.note(`  ${describeStep(bid)}\n`);
  ui.warn(` ${path}: ambiguous merge - picked ${code} action\n`);
  return bids[0];
}

export function holdAuction(ui: Ui, plans: readonly Plan[]): Plan {
  ui.note(`\nauction for merging merge bids (${plans.length} ancestors)\n`);
  const bids = Map.groupBy(plans.flatMap((plan) => [...plan.steps]), ([path]) => path);
  const steps = new Map<ByteString, Step>();
  for (const path of [...bids.keys()].sort()) {
    steps.set(path, winningBid(ui, path, bids.get(path)!.map(([, step]) => step)));
  }
  ui.note("end of auction\n\n");
  return {
    steps,
    commitNotes: new Map(plans.flatMap((plan) => [...plan.commitNotes])),
    divergent: plans.map((plan) => plan.divergent).reduce((a, b) => b.size < a.size ? b : a),
    renamedAndDeleted: plans.map((plan) => plan.renamedAndDeleted)
      .reduce((a, b) => b.size > a.size ? b : a),
  };
}
