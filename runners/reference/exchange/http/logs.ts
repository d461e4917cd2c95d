/** The access and error logs of `hg serve`, in the form that real Mercurial writes. */
import { type ByteString, compareBytes, toBytes } from "../../formats/bytes.ts";
import type { RequestHead } from "../../formats/http/message.ts";
import type { ByteSink } from "../../formats/streams.ts";
import { openFile } from "../../system/files.ts";
import type { Ui } from "../../system/ui.ts";
import { currentDate, formatDate } from "../../text/date.ts";

export class ServerLogs {
  readonly #access: ByteSink;
  readonly #errors: ByteSink;

  /** A log without a file, or with `-`, goes to the matching standard stream. */
  constructor(ui: Ui) {
    const open = (setting: string, fallback: ByteSink): ByteSink => {
      const path = ui.config.get("web", setting);
      return path && path !== "-" ? openFile(ui.resolve(path), "append") : fallback;
    };
    this.#access = open("accesslog", ui.channels.streams.stdout);
    this.#errors = open("errorlog", ui.channels.streams.stderr);
  }

  #write(log: ByteSink, client: ByteString, text: ByteString): void {
    const time = formatDate(currentDate(), "%d/%b/%Y %H:%M:%S");
    // What a client sent must not start a line of its own, or steer a terminal.
    log.write(toBytes(`${client} - - [${time}] ${text.replace(/[\0-\x1f\x7f]/g, "?")}\n`));
  }

  access(client: ByteString, { line, headers }: RequestHead, status: number): void {
    const extras = [...headers].filter(([name]) => name.startsWith("x-"))
      .sort(([a], [b]) => compareBytes(a, b)).map(([name, value]) => ` ${name}:${value}`);
    this.#write(this.#access, client, `"${line}" ${status} -${extras.join("")}`);
  }

  error(client: ByteString, message: ByteString): void {
    this.#write(this.#errors, client, message);
  }
}
