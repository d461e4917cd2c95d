import { basename, dirname } from "node:path";
import { fromText } from "../bytes.ts";
import { type Furnish, NEUTRAL_ENVIRONMENT } from "./dialect.ts";
import type { Workspace } from "./workspace.ts";

/** The variables of cram and prysk. prysk's `$TMPDIR` is accepted in expected output. */
export function cramDialect(workspace: Workspace, shell: string, preserveEnv: boolean): Furnish {
  const inherited = Deno.env.toObject();
  const shared = {
    ...inherited,
    ...!preserveEnv && { ...NEUTRAL_ENVIRONMENT, CDPATH: "", GREP_OPTIONS: "" },
    PATH: [workspace.bin, inherited.PATH].filter(Boolean).join(":"),
    TESTSHELL: shell,
  };
  return ({ file, folder, directory }) => {
    const temporary = `${folder}/tmp`;
    Deno.mkdirSync(temporary);
    return {
      env: {
        ...shared,
        TESTDIR: dirname(file),
        TESTFILE: basename(file),
        CRAMTMP: dirname(directory),
        PRYSK_TEMP: dirname(directory),
        TMPDIR: temporary,
        TEMP: temporary,
        TMP: temporary,
      },
      output: {
        dialect: "cram",
        recorded: (output) => output,
        accepted: (output) => output.replaceAll(fromText(temporary), () => "$TMPDIR"),
      },
    };
  };
}
