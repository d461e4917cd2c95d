/** The shell commands of `[encode]` and `[decode]`, between stored and checked-out content. */
import type { ByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import { temporaryDirectory } from "../../system/editor.ts";
import { randomSuffix, readFile, removeFileIfPresent, writeFile } from "../../system/files.ts";
import { joinPath } from "../../system/paths.ts";
import { describeExit, runCaptured } from "../../system/process.ts";
import { childEnvironment } from "../../system/shell.ts";
import type { Ui } from "../../system/ui.ts";
import type { Matcher } from "../../text/patterns/matcher.ts";
import type { Repository } from "../repository.ts";
import { repoMatcher } from "./match.ts";

type Rules = readonly (readonly [Matcher, command: ByteString])[];

/** A `tempfile:` command names INFILE and OUTFILE; any other reads and writes its own streams. */
function runFilter(ui: Ui, command: ByteString, data: Uint8Array): Uint8Array {
  const [input, output] = ["in", "out"]
    .map((role) => joinPath(temporaryDirectory(ui), `hg-filter-${role}-${randomSuffix()}`));
  const usesFiles = command.startsWith("tempfile:");
  const script = usesFiles
    ? command.slice("tempfile:".length).replaceAll("INFILE", input).replaceAll("OUTFILE", output)
    : `exec <"$0" >"$1"; ${command.replace(/^pipe:/, "")}`;
  try {
    writeFile(input, data, "create", 0o600);
    writeFile(output, "", "create", 0o600);
    const place = { env: childEnvironment(ui), cwd: ui.cwd };
    const { code, stdout, stderr } = runCaptured(["/bin/sh", "-c", script, input, output], place);
    ui.write(stdout);
    ui.warn(stderr);
    if (usesFiles && code !== 0) {
      throw new Abort(`command '${script}' failed: ${describeExit(code)}`);
    }
    return readFile(output);
  } finally {
    for (const scratch of [input, output]) removeFileIfPresent(scratch);
  }
}

export class ContentFilters {
  readonly #rules = new Map<string, Rules>();

  constructor(readonly repo: Repository) {}

  /** From the working directory to the store. */
  encode(path: ByteString, data: Uint8Array): Uint8Array {
    return this.#apply("encode", path, data);
  }

  /** From the store to the working directory. */
  decode(path: ByteString, data: Uint8Array): Uint8Array {
    return this.#apply("decode", path, data);
  }

  #apply(section: string, path: ByteString, data: Uint8Array): Uint8Array {
    const { repo, repo: { ui } } = this;
    if (!this.#rules.has(section)) {
      const rules = ui.config.items(section).filter(([, command]) => command !== "!");
      const options = { cwd: "", defaultKind: "glob" } as const;
      this.#rules.set(
        section,
        rules.map(([glob, command]) => [repoMatcher(repo, [glob], options), command]),
      );
    }
    const command = this.#rules.get(section)!.find(([matcher]) => matcher.matches(path))?.[1];
    if (command === undefined) return data;
    ui.debug(`filtering ${path} through ${command}\n`);
    return runFilter(ui, command, data);
  }
}
