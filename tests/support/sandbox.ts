/** A temporary directory with a fixed hgrc, in which real hg, hgref and shell commands run. */
import { fileURLToPath } from "node:url";
import { runCommand } from "../../runners/reference/commands/dispatch.ts";
import { encodeUtf8, toBytes, toByteString } from "../../runners/reference/formats/bytes.ts";
import { runCaptured } from "../../runners/reference/system/process.ts";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url)).replace(/\/$/, "");
export const HGREF = `${ROOT}/bin/hgref`;
export const HGCONFORM = `${ROOT}/bin/hgconform`;

const HGRC = `[ui]
username = test
interactive = False
detailed-exit-code = True
[devel]
default-date = 0 0
`;

export interface RunOptions {
  readonly cwd?: string;
  readonly env?: Readonly<Record<string, string>>;
  readonly input?: string | Uint8Array;
}

export interface Outcome {
  readonly code: number;
  readonly stdout: string;
  readonly stderr: string;
}

/**
 * Arguments and output are byte strings. Each runner returns `{ code, stdout, stderr }` and takes
 * `{ cwd, env, input }`, where `cwd` is relative to the sandbox. Use it with `using`.
 */
export class Sandbox {
  path = Deno.realPathSync(Deno.makeTempDirSync({ prefix: "hgconform-test-" }));
  env = new Map([
    ["PATH", encodeUtf8(Deno.env.get("PATH") ?? "")],
    ["HOME", this.path],
    ["HGRCPATH", `${this.path}/.hgrc`],
    ["HGENCODING", "utf-8"],
    ["LC_ALL", "C"],
    ["TZ", "GMT"],
    ["DENO_DIR", Deno.env.get("DENO_DIR") ?? `${Deno.env.get("HOME")}/.cache/deno`],
  ]);

  constructor(hgrc = "") {
    this.write(".hgrc", HGRC + hgrc);
  }

  write(name: string, content: string | Uint8Array) {
    const path = `${this.path}/${name}`;
    Deno.mkdirSync(path.slice(0, path.lastIndexOf("/")), { recursive: true });
    Deno.writeFileSync(path, typeof content === "string" ? toBytes(content) : content);
  }

  read(name: string) {
    return toByteString(Deno.readFileSync(`${this.path}/${name}`));
  }

  #place({ cwd = "", env = {} }: RunOptions) {
    return {
      cwd: cwd ? `${this.path}/${cwd}` : this.path,
      env: new Map([...this.env, ...Object.entries(env)]),
    };
  }

  /** Runs any program. */
  run(argv: readonly string[], options: RunOptions = {}): Outcome {
    if (options.input !== undefined) {
      this.write(".input", options.input);
      argv = ["sh", "-c", 'exec "$@" < "$0"', `${this.path}/.input`, ...argv];
    }
    const { code, stdout, stderr } = runCaptured(argv, this.#place(options));
    return { code, stdout: toByteString(stdout), stderr: toByteString(stderr) };
  }

  /** Runs a shell script, in which `hg` is real Mercurial and `$HGREF` the reference. */
  sh(script: string, options: RunOptions = {}): Outcome {
    const env = { HGREF: encodeUtf8(HGREF), ...options.env };
    return this.run(["sh", "-ec", script], { ...options, env });
  }

  /** Runs real Mercurial. */
  hg(args: readonly string[], options: RunOptions = {}): Outcome {
    return this.run(["hg", ...args], options);
  }

  /** Runs the reference in this process, which takes milliseconds. */
  async hgref(args: readonly string[], options: RunOptions = {}): Promise<Outcome> {
    const result = { code: 0, stdout: "", stderr: "" };
    const { input = "" } = options;
    let unread = typeof input === "string" ? toBytes(input) : input;
    const read = (into: Uint8Array) => {
      const piece = unread.subarray(0, into.length);
      into.set(piece);
      unread = unread.subarray(piece.length);
      return piece.length;
    };
    result.code = await runCommand({
      ...this.#place(options),
      args,
      launcher: encodeUtf8(HGREF),
      stdin: { read },
      stdout: { write: (bytes) => result.stdout += toByteString(bytes) },
      stderr: { write: (bytes) => result.stderr += toByteString(bytes) },
    });
    return result;
  }

  [Symbol.dispose]() {
    Deno.removeSync(this.path, { recursive: true });
  }
}

/** The output of a command of the reference that must exit with 0. */
export async function succeed(sandbox: Sandbox, cwd: string, ...args: string[]): Promise<string> {
  const { code, stdout, stderr } = await sandbox.hgref(args, { cwd });
  if (code !== 0) throw new Error(`hgref ${args.join(" ")} in ./${cwd}: ${stdout}${stderr}`);
  return stdout;
}
