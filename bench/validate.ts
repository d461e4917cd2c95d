/** A read-only validation beside one clone, of a small repository that `hg serve` serves. */
import { join } from "node:path";
import { alternate, expect, HGCONFORM, requireProgram, timed } from "./measure.ts";
import type { Row } from "./row.ts";

/** 50 changesets with a named branch, a merge, two heads and a bookmark. */
const SERVE_REPOSITORY = `hg init repo
hg -R repo debugbuilddag --new-file '+20:fork +10:main *fork @stable +10 @default /main +6 *fork +1'
hg -R repo bookmark -r tip feature
hg -R repo serve -a 127.0.0.1 -p 0 -d --print-url --pid-file pid -A access.log`;

export const validation: Row = {
  name: "validate",
  runs: 5,
  async measure(bench) {
    const hg = requireProgram("mercurial", "hg");
    const { output } = await timed(bench, ["sh", "-ec", SERVE_REPOSITORY]);
    const read = (name: string): string => Deno.readTextFileSync(join(bench.folder, name));
    try {
      const url = `http://127.0.0.1:${/:(\d+)\//.exec(output)![1]}/`;
      let clones = 0;
      const [ours, usage] = await alternate(bench.runs, [
        () => timed(bench, [HGCONFORM, "validate", url]),
        () => timed(bench, [hg, "clone", url, `clone-${++clones}`]),
      ]);
      expect(!/cmd=(unbundle|pushkey)/.test(read("access.log")), "the validation tried to write");
      const beside = { name: "hg clone", usage };
      return [{ work: "`validate`, read-only, 50 changesets", ours, beside, goal: { time: 10 } }];
    } finally {
      Deno.kill(Number(read("pid")));
    }
  },
};
