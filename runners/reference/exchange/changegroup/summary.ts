/** What a transaction says, once it has closed, about the history that came in. */
import { shortNode } from "../../formats/node.ts";
import { DRAFT, PUBLIC, SECRET } from "../../repository/phases.ts";
import type { Repository } from "../../repository/repository.ts";
import type { Transaction } from "../../repository/transaction.ts";

/** The sums over all changegroups of one transaction. */
export interface Arrivals {
  changesets: number;
  fileRevisions: number;
  files: number;
  heads: number;
}

const arrivalsByTransaction = (): WeakMap<Transaction, Arrivals> => new WeakMap();

function reportArrivals(repo: Repository, arrivals: Arrivals, verb: string): void {
  const { changesets, fileRevisions, files, heads } = arrivals;
  if (changesets + fileRevisions + files === 0) return;
  const change = heads === 0 ? "" : ` (${heads > 0 ? "+" : ""}${heads} heads)`;
  repo.ui.status(
    `${verb} ${changesets} changesets with ${fileRevisions} changes to ${files} files${change}\n`,
  );
}

function reportNewChangesets(repo: Repository, { firstNewRev }: Transaction): void {
  const { changelog, phases } = repo;
  if (firstNewRev >= changelog.length) return;
  const ends = new Set([firstNewRev, changelog.length - 1]);
  const range = Array.from(ends, (rev) => shortNode(changelog.node(rev))).join(":");
  const counts = ([[DRAFT, "drafts"], [SECRET, "secrets"]] as const).flatMap(([phase, name]) => {
    let count = 0;
    for (let rev = firstNewRev; rev < changelog.length; rev++) {
      if (phases.phase(rev) === phase) count++;
    }
    return count > 0 ? [`${count} ${name}`] : [];
  });
  repo.ui.status(`new changesets ${range}${counts.length > 0 ? ` (${counts.join(", ")})` : ""}\n`);
}

function reportPublished(repo: Repository, tr: Transaction, verb: string): void {
  let count = 0;
  for (const [rev, [, phase]] of tr.phaseMoves) {
    if (phase === PUBLIC && rev < tr.firstNewRev) count++;
  }
  if (count > 0) repo.ui.status(`${count} local changesets ${verb}\n`);
}

function arrivalsIn(repo: Repository, tr: Transaction): Arrivals {
  const known = repo.attachment(arrivalsByTransaction);
  if (!known.has(tr)) known.set(tr, { changesets: 0, fileRevisions: 0, files: 0, heads: 0 });
  return known.get(tr)!;
}

function report(repo: Repository, tr: Transaction, done: boolean): void {
  reportArrivals(repo, arrivalsIn(repo, tr), done ? "added" : "adding");
  if (repo.ui.quiet || !/^(pull|unbundle)/.test(tr.name)) return;
  reportNewChangesets(repo, tr);
  reportPublished(repo, tr, done ? "published" : "will be published");
}

/** Has `tr` report when it closes, once however often this is called; add to the result. */
export function summarizeOnClose(repo: Repository, tr: Transaction): Arrivals {
  tr.afterClose("00-summary", () => report(repo, tr, true));
  return arrivalsIn(repo, tr);
}

/** Says now what closing `tr` would bring, for a user who is asked to confirm it. */
export function previewSummary(repo: Repository, tr: Transaction): void {
  report(repo, tr, false);
}
