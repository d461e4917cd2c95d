/** The shell commands of `[encode]` and `[decode]`, between stored and checked-out content. */
import type { ByteString } from "../../formats/bytes.ts";
import { unsupported } from "../../formats/errors.ts";
import { temporaryDirectory } from "../../system/editor.ts";
import { openFile, randomSuffix, removeFile } from "../../system/files.ts";
import { joinPath } from "../../system/paths.ts";
import { runCaptured } from "../../system/process.ts";
import { childEnvironment } from "../../system/shell.ts";
import type { Matcher } from "../../text/patterns/matcher.ts";
import type { Repository } from "../repository.ts";
import { repoMatcher } from "./match.ts";

type Rules = readonly (readonly [Matcher, command: ByteString])[];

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
    if (command.startsWith("tempfile:")) throw unsupported(`tempfile: filters in [${section}]`);
    ui.debug(`filtering ${path} through ${command}\n`);
    const scratch = joinPath(temporaryDirectory(ui), `hg-filter-${randomSuffix()}`);
    using input = openFile(scratch, "create", 0o600);
    try {
      input.write(data);
      const script = `exec <"$0"; ${command.replace(/^pipe:/, "")}`;
      const place = { env: childEnvironment(ui), cwd: ui.cwd };
      const { stdout, stderr } = runCaptured(["/bin/sh", "-c", script, scratch], place);
      ui.warn(stderr);
      return stdout;
    } finally {
      removeFile(scratch);
    }
  }
}
