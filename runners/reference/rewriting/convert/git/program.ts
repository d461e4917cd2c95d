/** Runs git on one repository. No shell and no transport is involved. */
import { type ByteString, toByteString } from "../../../formats/bytes.ts";
import { StreamReader } from "../../../formats/stream_reader.ts";
import { isSystemError } from "../../../system/libc.ts";
import { type Child, runCaptured, spawn, type SpawnOptions } from "../../../system/process.ts";
import type { Ui } from "../../../system/ui.ts";

/** A git command that answers one request after another. */
export class GitSession implements Disposable {
  readonly #answers: StreamReader;

  constructor(private readonly child: Child) {
    this.#answers = StreamReader.from(child.stdout!);
  }

  /** If git has died, the answer is empty. */
  ask(request: ByteString): StreamReader {
    try {
      this.child.stdin!.write(request);
    } catch (error) {
      if (!isSystemError(error, "EPIPE")) throw error;
    }
    return this.#answers;
  }

  [Symbol.dispose](): void {
    this.child.stdin!.close();
    this.child.stdout!.close();
    this.child.wait();
  }
}

export class Git implements Disposable {
  readonly #sessions = new Map<string, GitSession>();
  readonly #options: SpawnOptions;
  /** The first line that the last `run` wrote to standard error; it names a damaged object. */
  complaint: ByteString | undefined;

  /** `directory` is absolute, and is only ever passed as the value of `--git-dir=`. */
  constructor(ui: Ui, readonly directory: ByteString) {
    // Where GIT_FLUSH is off, git would hold back an answer that we wait for.
    this.#options = { cwd: ui.cwd, env: new Map(ui.env).set("GIT_FLUSH", "1") };
  }

  #argv(args: readonly ByteString[]): ByteString[] {
    return ["git", `--git-dir=${this.directory}`, ...args];
  }

  /** The output, or undefined if the exit code is above `highestCode`. */
  run(args: readonly ByteString[], highestCode = 0): ByteString | undefined {
    const { code, stdout, stderr } = runCaptured(this.#argv(args), this.#options);
    this.complaint = toByteString(stderr).split("\n")[0] || undefined;
    return code >= 0 && code <= highestCode ? toByteString(stdout) : undefined;
  }

  /** The one running process for these arguments. */
  session(args: readonly ByteString[]): GitSession {
    const key = args.join("\0");
    if (!this.#sessions.has(key)) {
      const child = spawn(this.#argv(args), { ...this.#options, stdin: "pipe", stdout: "pipe" });
      this.#sessions.set(key, new GitSession(child));
    }
    return this.#sessions.get(key)!;
  }

  [Symbol.dispose](): void {
    for (const session of this.#sessions.values()) session[Symbol.dispose]();
    this.#sessions.clear();
  }
}
