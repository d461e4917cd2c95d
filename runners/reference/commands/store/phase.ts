import { Abort } from "../../formats/errors.ts";
import { type Rev, WORKING_REV } from "../../formats/node.ts";
import { selectRevs } from "../../query/revset/select.ts";
import { newCommitPhase, type Phase, phaseName } from "../../repository/phases.ts";
import type { Repository } from "../../repository/repository.ts";
import { workingCopy } from "../../repository/working/working_copy.ts";
import { defineCommand } from "../command.ts";

export default defineCommand({
  summary: "show or change the phases of changesets",
  synopsis: "[-p|-d|-s] [-f] [-r] [REV...]",
  options: {
    public: { type: "flag", short: "p", help: "make them public" },
    draft: { type: "flag", short: "d", help: "make them drafts" },
    secret: { type: "flag", short: "s", help: "make them secret" },
    force: { type: "flag", short: "f", help: "allow a move away from public" },
    rev: { type: "list", short: "r", value: "REV", help: "the changesets" },
  },
  run({ ui, repo, args, options }) {
    const wanted = [options.public, options.draft, options.secret]
      .flatMap((given, phase) => given ? [phase] : []);
    if (wanted.length > 1) throw new Abort("only one phase can be specified", { kind: "input" });
    const specs = [...args, ...options.rev];
    const parents = () => workingCopy(repo).parents().map(({ rev }) => rev);
    const revs = specs.length > 0 ? selectRevs(repo, specs) : parents();
    if (wanted.length === 1) return move(repo, revs, wanted[0], options.force ?? false);
    for (const rev of revs) {
      const phase = rev === WORKING_REV
        ? Math.max(newCommitPhase(ui), ...parents().map((parent) => repo.phases.phase(parent)))
        : repo.phases.phase(rev);
      ui.write(`${rev}: ${phaseName(phase)}\n`);
    }
  },
});

function move(repo: Repository, revs: readonly Rev[], phase: Phase, force: boolean): number {
  const { ui, phases } = repo;
  if (revs.length === 0) throw new Abort("empty revision set", { kind: "input" });
  if (revs.includes(WORKING_REV)) throw new Abort("working directory revision cannot be specified");
  const changed = repo.transact("phase", (tr) => {
    const advanced = phases.advance(tr, phase, revs).length;
    return advanced + (force ? phases.retract(tr, phase, revs).length : 0);
  });
  const refused = revs.filter((rev) => phases.phase(rev) < phase).length;
  if (refused > 0) ui.warn(`cannot move ${refused} changesets to a higher phase, use --force\n`);
  if (changed === 0) ui.warn("no phases changed\n");
  else if (refused > 0 || ui.verbose) ui.status(`phase changed for ${changed} changesets\n`);
  return refused > 0 ? 1 : 0;
}
