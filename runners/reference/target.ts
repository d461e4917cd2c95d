import { dirname, join } from "node:path";
import { TargetError } from "../../harness/errors.ts";
import { isExecutable, shellQuote, writeShellScript } from "../../harness/execute/programs.ts";
import { INSTALL_ROOT, SUITE_VERSION } from "../../harness/suite.ts";
import type { Target } from "../../harness/target.ts";
import { withWorkers } from "./resident/target.ts";

export interface ReferenceOptions {
  /** False forces a process for each command, in place of warm workers. Default: true. */
  readonly resident?: boolean;
}

/** hgref, the reference implementation. */
export function referenceTarget({ resident = true }: ReferenceOptions = {}): Target {
  return resident ? withWorkers(processPerCommand()) : processPerCommand();
}

function processPerCommand(): Target {
  return {
    start({ bin }) {
      const launcher = join(INSTALL_ROOT, "bin", "hgref");
      if (!isExecutable(launcher)) {
        return Promise.reject(new TargetError(`cannot start hgref: ${launcher} is not executable`));
      }
      writeShellScript(bin, "hg", `exec ${shellQuote(launcher)} "$@"`);
      return Promise.resolve({
        info: { name: "reference", product: "hgref", version: SUITE_VERSION },
        env: { DENO_DIR: denoCache() },
        features: { rust: false },
      });
    },
  };
}

/** Each case has a HOME of its own, where Deno would compile hgref anew and leave files. */
function denoCache(): string {
  const { DENO_DIR, XDG_CACHE_HOME, HOME = dirname(INSTALL_ROOT) } = Deno.env.toObject();
  const caches = Deno.build.os === "darwin" ? "Library/Caches" : ".cache";
  return DENO_DIR || join(XDG_CACHE_HOME || join(HOME, caches), "deno");
}
