import { type ByteString, toByteString } from "../../formats/bytes.ts";
import { StreamReader } from "../../formats/stream_reader.ts";
import { splitLines } from "../../formats/strings.ts";
import { type Descriptor, readable } from "../../system/descriptor.ts";
import { isSystemError } from "../../system/libc.ts";
import { type Child, spawn } from "../../system/process.ts";
import { childEnvironment } from "../../system/shell.ts";
import type { Ui } from "../../system/ui.ts";

const BUFFER_SIZE = 64 * 1024;

/** A running ssh command. What it writes to standard error is shown whenever we wait for it. */
export class SshPipes {
  readonly input: StreamReader = StreamReader.from({ read: (into) => this.#read(into) });
  /** Before the handshake has ended, a message may be the reason for a failure, so `-q` shows it. */
  channel: "warn" | "status" = "warn";
  readonly #child: Child;
  readonly #buffer: Uint8Array = new Uint8Array(BUFFER_SIZE);
  /** Undefined after its end. */
  #errors: Descriptor | undefined;
  #partialLine: ByteString = "";

  constructor(private readonly ui: Ui, command: ByteString) {
    ui.flush();
    this.#child = spawn(["/bin/sh", "-c", command], {
      cwd: ui.cwd,
      env: childEnvironment(ui, ui.config.items("sshenv")),
      stdin: "pipe",
      stdout: "pipe",
      stderr: "pipe",
    });
    this.#errors = this.#child.stderr;
  }

  #relayOnce(errors: Descriptor): void {
    const count = errors.read(this.#buffer);
    const text = this.#partialLine + toByteString(this.#buffer, 0, count);
    const end = count === 0 || text.length > BUFFER_SIZE ? text.length : text.lastIndexOf("\n") + 1;
    this.#partialLine = text.slice(end);
    for (const line of splitLines(text.slice(0, end))) this.ui[this.channel](`remote: ${line}\n`);
    this.ui.flush();
    if (count === 0) this.#errors = void errors.close();
  }

  /** Shows the messages that have arrived, without waiting for more. */
  relayMessages(): void {
    while (this.#errors && readable([this.#errors], 0).length > 0) this.#relayOnce(this.#errors);
  }

  #read(into: Uint8Array): number {
    const answers = this.#child.stdout!;
    while (this.#errors && !readable([this.#errors, answers]).includes(answers)) {
      this.#relayOnce(this.#errors);
    }
    const count = answers.read(into);
    this.relayMessages();
    return count;
  }

  /** A server that has gone is noticed by the next read, which also shows its last words. */
  write(data: ByteString | Uint8Array): void {
    this.relayMessages();
    try {
      this.#child.stdin!.write(data);
    } catch (error) {
      if (!isSystemError(error, "EPIPE")) throw error;
    }
  }

  close(): void {
    this.#child.stdin!.close();
    this.#child.stdout!.close();
    while (this.#errors) this.#relayOnce(this.#errors);
    this.#child.wait();
  }
}
