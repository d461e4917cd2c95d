import { EXCHANGE_ACTIONS } from "./exchange.ts";
import { editAndCommit, HISTORY_ACTIONS } from "./history.ts";
import { type Action, type GeneratedStep, RepositoryModel, shell } from "./model.ts";
import { finalChecks, QUERY_ACTIONS } from "./queries.ts";
import { Random } from "./random.ts";

const WEIGHTED_ACTIONS: readonly Action[1][] = [
  ...HISTORY_ACTIONS,
  ...EXCHANGE_ACTIONS,
  ...QUERY_ACTIONS,
]
  .flatMap(([weight, steps]) => Array(weight).fill(steps));

/** The steps of one sequence. They depend on the seed alone, and not on any target. */
export function generateSequence(seed: number): GeneratedStep[] {
  // Neighbouring seeds would give shifted copies of similar streams, so the seed is mixed first.
  const random = new Random(new Random(seed).between(0, 2 ** 32 - 1));
  const first = new RepositoryModel("a", random);
  const repos = [first];
  const opening = { random, repo: first, repos };
  const steps = [
    shell(`hg init ${first.name}`),
    ...editAndCommit(opening),
    ...editAndCommit(opening),
  ];
  for (let actions = random.between(4, 7); actions > 0; actions--) {
    steps.push(...random.pick(WEIGHTED_ACTIONS)({ random, repo: random.pick(repos), repos }));
  }
  return [...steps, ...repos.flatMap(finalChecks)];
}
