import { join } from "node:path";
import { shellQuote, writeShellScript } from "../../../harness/execute/programs.ts";
import { INSTALL_ROOT } from "../../../harness/suite.ts";
import type { Target } from "../../../harness/target.ts";
import { WorkerPool } from "./pool.ts";
import { shimScript } from "./slot.ts";

/** Room for a case's pipeline or ssh server. A command that finds no free slot runs cold. */
const SLOTS_PER_JOB = 3;

/** Makes the `hg` of a reference target a shim for warm workers, where the platform allows. */
export function withWorkers(cold: Target): Target {
  return {
    async start(place) {
      const running = await cold.start(place);
      const launcher = join(INSTALL_ROOT, "bin", "hgref");
      const slots = place.jobs * SLOTS_PER_JOB;
      const pool = await WorkerPool.start({
        directory: place.scratch,
        slots,
        worker: [join(INSTALL_ROOT, "bin", "hgref-worker"), launcher],
        // The time zone of a process is fixed, and this is the one that cases get.
        env: { ...running.env, TZ: "GMT" },
      });
      if (pool === undefined) return running;
      writeShellScript(
        place.bin,
        "hg",
        shimScript(shellQuote(place.scratch), slots, shellQuote(launcher)),
      );
      return { ...running, stop: () => pool.stop() };
    },
  };
}
