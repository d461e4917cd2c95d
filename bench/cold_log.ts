/** The start of one process: `log` of a few changesets that real Mercurial wrote. */
import { alternate, expect, HGREF, requireProgram, timed } from "./measure.ts";
import type { Row } from "./row.ts";

const MAKE_REPOSITORY = `hg init
for n in 1 2 3; do
  echo "line $n" >> notes
  hg commit -qAm "Add line $n to the notes, and say so at a length that is worth compressing"
done`;

export const coldLog: Row = {
  name: "cold",
  runs: 21,
  async measure(bench) {
    const hg = requireProgram("mercurial", "hg");
    await timed(bench, ["sh", "-ec", MAKE_REPOSITORY]);
    const { output } = await timed(bench, [hg, "log"]);
    expect((await timed(bench, [HGREF, "log"])).output === output, "the two logs differ");
    const [ours, usage] = await alternate(
      bench.runs,
      [HGREF, hg].map((program) => () => timed(bench, [program, "log"])),
    );
    const beside = { name: "hg log", usage };
    return [{ work: "one cold `hgref log`", ours, beside, goal: { time: 1 / 2 } }];
  },
};
