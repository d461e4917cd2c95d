import { shellQuote } from "../../../harness/execute/programs.ts";
import { type ByteString, toByteString } from "../../reference/formats/bytes.ts";
import { type Access, SECRET_VARIABLES } from "../access/access.ts";
import { decodePart } from "../access/address.ts";
import { Inbox } from "./inbox.ts";

const KEPT_STDERR = 4096;
const GRACE_MILLISECONDS = 1000;

/** The shell command with which Mercurial would reach the repository. */
export function sshCommand({ url, ssh, remoteCommand }: Access): string {
  const host = url.hostname.replace(/^\[|\]$/g, "");
  const login = url.username ? `${decodePart(url.username)}@${host}` : host;
  const path = decodePart(url.pathname.slice(1)) || ".";
  const remote = `${remoteCommand} -R ${shellQuote(path)} serve --stdio`;
  return [ssh, ...url.port ? ["-p", url.port] : [], shellQuote(login), shellQuote(remote)].join(
    " ",
  );
}

/** One run of the user's ssh command. */
export class SshProcess {
  readonly inbox: Inbox;
  /** The start of what came on standard error since this was last emptied. */
  stderr: ByteString = "";
  readonly #child: Deno.ChildProcess;
  readonly #input: WritableStreamDefaultWriter<Uint8Array>;
  readonly #readers: ReadableStreamDefaultReader<Uint8Array>[];
  readonly #stderrEnd: Promise<void>;

  constructor(command: string) {
    const env = Deno.env.toObject();
    for (const name of SECRET_VARIABLES) delete env[name];
    this.#child = new Deno.Command("/bin/sh", {
      // With `exec`, stopping this process stops ssh itself.
      args: ["-c", /^\w+=/.test(command) ? `exec env ${command}` : `exec ${command}`],
      env,
      clearEnv: true,
      stdin: "piped",
      stdout: "piped",
      stderr: "piped",
    }).spawn();
    this.#input = this.#child.stdin.getWriter();
    const [output, errors] = [this.#child.stdout.getReader(), this.#child.stderr.getReader()];
    this.#readers = [output, errors];
    this.inbox = new Inbox(async () => (await output.read()).value);
    this.#stderrEnd = (async () => {
      for (let next = await errors.read(); !next.done; next = await errors.read()) {
        if (this.stderr.length < KEPT_STDERR) this.stderr += toByteString(next.value);
      }
    })().catch(() => {});
  }

  /** Does not wait; a server that has gone shows when its answer is read. */
  write(bytes: Uint8Array): void {
    this.#input.write(bytes).catch(() => {});
  }

  /** Ends the input, and gives the process a moment to say its last words. */
  async finish(): Promise<void> {
    this.#input.close().catch(() => {});
    this.#readers[0].cancel().catch(() => {});
    const timer = setTimeout(() => this.kill(), GRACE_MILLISECONDS);
    await Promise.all([this.#child.status, this.#stderrEnd]);
    clearTimeout(timer);
  }

  kill(): void {
    try {
      this.#child.kill("SIGKILL");
    } catch {
      // It has ended already.
    }
    for (const reader of this.#readers) reader.cancel().catch(() => {});
  }
}
