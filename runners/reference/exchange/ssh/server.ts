/** `hg serve --stdio`: wire commands on standard input, their answers on standard output. */
import { type ByteString, toBytes } from "../../formats/bytes.ts";
import { type Chunks, regroup, StreamReader } from "../../formats/stream_reader.ts";
import type { ByteSink } from "../../formats/streams.ts";
import { isCommandName } from "../../formats/wire/signatures.ts";
import {
  decodeUpload,
  encodeCounted,
  MAX_LINE_SIZE,
  readArguments,
} from "../../formats/wire/ssh.ts";
import type { Repository } from "../../repository/repository.ts";
import type { Ui } from "../../system/ui.ts";
import { runWireCommand } from "../server/commands.ts";
import type { Response, Session } from "../server/session.ts";
import { viewForClients } from "../server/view.ts";

const WRITE_SIZE = 64 * 1024;

function encodeResponse(ui: Ui, response: Response): ByteString | Chunks {
  switch (response.kind) {
    case "text":
      return encodeCounted(response.text);
    case "stream":
    case "bundle":
      return regroup(response.chunks, WRITE_SIZE);
    case "pushed":
      return encodeCounted("") + encodeCounted(String(response.result));
    case "raced":
      return encodeCounted(response.message);
    case "error":
      ui.warn(`${response.message}\n-\n`);
      return "\n";
  }
}

function answerRequests(repo: Repository, input: StreamReader, output: ByteSink): void {
  const { ui } = repo;
  const send = (data: ByteString | Chunks): void => {
    for (const piece of typeof data === "string" ? [toBytes(data)] : data) {
      // Messages go first, so that the client shows them before it acts on the answer.
      ui.flush();
      output.write(piece);
    }
  };
  const session: Session = {
    repo: viewForClients(repo),
    transport: "ssh",
    clientUrl: `remote:ssh:${(ui.env.get("SSH_CLIENT") ?? "").split(" ")[0]}`,
    clientCapabilities: [],
    transportCapabilities: () => new Map([["protocaps", ""]]),
    // Whoever may run the command has the access that the file system gives.
    authorize: () => {},
    upload(): Chunks {
      send(encodeCounted(""));
      return decodeUpload(input);
    },
  };
  for (let name; (name = input.line(MAX_LINE_SIZE).slice(0, -1)) !== "";) {
    if (!isCommandName(name)) send(encodeCounted(""));
    else send(encodeResponse(ui, runWireCommand(session, name, readArguments(input, name))));
  }
}

/** Hooks and messages must not touch the protocol's streams, so they get standard error alone. */
export function serveStandardStreams(repo: Repository): void {
  const { stdin, stdout, stderr } = repo.ui.channels.streams;
  repo.ui.withStreams(
    { stdin: { read: () => 0 }, stdout: stderr },
    () => answerRequests(repo, StreamReader.from(stdin), stdout),
  );
}
