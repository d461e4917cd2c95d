/** What the user is told about an upgrade before anything is changed. */
import type { Requirements } from "../../repository/requirements.ts";
import type { Ui } from "../../system/ui.ts";
import type { RevlogChoice, UpgradePlan } from "./plan.ts";
import { type Action, OPTIMISATIONS } from "./variants.ts";

const SELECTION_NAMES = {
  filelogs: "all-filelogs",
  manifest: "all-manifestlogs",
  changelog: "changelog",
} as const;

/** Says which revlogs are processed although no optimisation was to touch them. */
export function explainSelection(ui: Ui, { forced }: UpgradePlan, choice: RevlogChoice): void {
  if (forced === undefined) return;
  const { kinds, by } = forced;
  for (const kind of kinds) {
    if (choice[kind] === undefined) {
      const name = SELECTION_NAMES[kind];
      ui.status(`note:    selecting ${name} for processing to change: ${by.name}\n`);
    } else if (!choice[kind]) {
      const option = `--no-${kind}`.padStart(14);
      ui.warn(`warning: ignoring ${option}, as upgrade is changing: ${by.name}\n`);
    }
  }
  if (kinds.some((kind) => choice[kind] === false)) ui.warn("\n");
  else if (kinds.some((kind) => choice[kind] === undefined)) ui.status("\n");
}

function paragraphs(actions: readonly Action[], text: "reason" | "effect"): string {
  return actions.map((action) => `${action.name}\n   ${action[text]}\n\n`).join("");
}

export function describeChanges(ui: Ui, plan: UpgradePlan): void {
  const { before, after, optimisations } = plan;
  const line = (label: string, names: Requirements): string =>
    names.size === 0 ? "" : `   ${label}: ${[...names].sort().join(", ")}\n`;
  ui.write(`requirements\n${line("preserved", before.intersection(after))}`);
  ui.write(
    `${line("removed", before.difference(after))}${line("added", after.difference(before))}\n`,
  );
  if (optimisations.length > 0) {
    ui.write(`optimisations: ${optimisations.map(({ name }) => name).join(", ")}\n\n`);
  }
  ui.status(paragraphs([...plan.added, ...optimisations], "effect"));
  const revlogs = [...plan.revlogs].map((kind) => `  - ${kind.replace(/^file/, "all-file")}\n`);
  if (revlogs.length === 0) ui.write("no revlogs to process\n\n");
  else ui.write(`processed revlogs:\n${revlogs.sort().join("")}\n`);
}

/** The whole output without `--run`. */
export function describePlan(ui: Ui, plan: UpgradePlan): void {
  const section = (heading: string, actions: readonly Action[]): string =>
    actions.length === 0 ? "" : `${heading}:\n\n${paragraphs(actions, "reason")}`;
  const declined = plan.missing.filter((v) => v.standard && !plan.added.includes(v));
  const lacks = "repository lacks features";
  const deficiencies = section(`${lacks} recommended by current config options`, plan.added) +
    section(`${lacks} used by the default config options`, declined);
  ui.status(`${deficiencies || "(no format upgrades found in existing repository)"}\n`);
  ui.status('performing an upgrade with "--run" will make the following changes:\n\n');
  describeChanges(ui, plan);
  const unused = OPTIMISATIONS.filter((each) => !plan.optimisations.includes(each));
  ui.status(
    section('additional optimizations are available by specifying "--optimize <name>"', unused),
  );
}
