/** The client's side of the SSH transport. */
import type { ByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import { NULL_NODE } from "../../formats/node.ts";
import { type Chunks, regroup, type StreamReader } from "../../formats/stream_reader.ts";
import { badResponse } from "../../formats/wire/errors.ts";
import type { CommandName } from "../../formats/wire/signatures.ts";
import { encodeRequest, encodeUpload, MAX_LINE_SIZE } from "../../formats/wire/ssh.ts";
import {
  type Arguments,
  type Capabilities,
  decodeCapabilities,
} from "../../formats/wire/values.ts";
import { runShell } from "../../system/shell.ts";
import type { Ui } from "../../system/ui.ts";
import { CLIENT_COMPRESSIONS, PARTIAL_PULL } from "../compression.ts";
import type { PeerOptions } from "../peer/open.ts";
import { traceRequest, type Transport } from "../peer/transport.ts";
import { sshCommands } from "./command_line.ts";
import { SshPipes } from "./pipes.ts";

const MAX_BANNER_LINES = 500;
const UPLOAD_PIECE_SIZE = 32 * 1024;
const NO_ARGUMENTS: Arguments = new Map();

/**
 * A login may print anything before Mercurial starts. The answer to `between` for the null pair
 * is always the same two lines, and they mark the end of both the banner and `hello`'s answer.
 */
function shakeHands(ui: Ui, pipes: SshPipes): Capabilities | undefined {
  const pairs = `${NULL_NODE}-${NULL_NODE}`;
  traceRequest(ui, () => ["hello+between", `  pairs: ${pairs.length} bytes`]);
  ui.debug("sending hello command\nsending between command\n");
  pipes.write(
    encodeRequest("hello", NO_ARGUMENTS) +
      encodeRequest("between", new Map([["pairs", pairs]])),
  );
  let capabilities: Capabilities | undefined;
  for (let count = 0, previous = ""; count < MAX_BANNER_LINES; count++) {
    const line = pipes.input.line(MAX_LINE_SIZE);
    if (line === "") break;
    if (previous === "1\n" && line === "\n") return capabilities;
    ui.debug(`remote: ${line}`);
    const listed = /^capabilities:(.*)/.exec(line)?.[1];
    if (listed !== undefined) capabilities = decodeCapabilities(listed);
    previous = line;
  }
  return undefined;
}

class SshTransport implements Transport {
  readonly limitsArguments = false;

  constructor(
    private readonly ui: Ui,
    private readonly pipes: SshPipes,
    readonly capabilities: Capabilities,
  ) {}

  #readCounted(): ByteString {
    const line = this.pipes.input.line(MAX_LINE_SIZE);
    if (/^\d{1,15}\n$/.test(line)) return this.pipes.input.text(parseInt(line, 10));
    this.close();
    if (line !== "\n") throw badResponse(line);
    throw new Abort("remote error", { kind: "remote", hint: "check previous remote output" });
  }

  #upload(bundle: Chunks): void {
    for (const piece of encodeUpload(regroup(bundle, UPLOAD_PIECE_SIZE))) this.pipes.write(piece);
  }

  call(command: CommandName, args: Arguments): ByteString {
    this.fetchBundle(command, args);
    return this.#readCounted();
  }

  fetchBundle(command: CommandName, args: Arguments): StreamReader {
    traceRequest(this.ui, () => [
      command,
      ...[...args.keys()].sort().map((name) => `  ${name}: ${args.get(name)!.length} bytes`),
    ]);
    this.ui.debug(`sending ${command} command\n`);
    this.pipes.write(encodeRequest(command, args));
    return this.pipes.input;
  }

  fetchRaw(command: CommandName): StreamReader {
    return this.fetchBundle(command, NO_ARGUMENTS);
  }

  sendChangegroup(
    args: Arguments,
    changegroup: Chunks,
  ): { result: ByteString; output: ByteString } {
    let refusal = this.call("unbundle", args);
    if (refusal === "") {
      this.#upload(changegroup);
      refusal = this.#readCounted();
    }
    return { result: refusal === "" ? this.#readCounted() : "", output: refusal };
  }

  sendBundle2(args: Arguments, bundle: Chunks): StreamReader {
    const refusal = this.call("unbundle", args);
    if (refusal !== "") throw new Abort(`unexpected remote reply: ${refusal}`);
    this.#upload(bundle);
    return this.pipes.input;
  }

  close(): void {
    this.pipes.close();
  }
}

export function connectSsh(ui: Ui, location: ByteString, options: PeerOptions): Transport {
  const commands = sshCommands(location, {
    ssh: options.ssh || ui.config.get("ui", "ssh") || "ssh",
    remoteHg: options.remotecmd || ui.config.get("ui", "remotecmd") || "hg",
  });
  if (options.create) {
    ui.debug(`running ${commands.init}\n`);
    if (runShell(ui, commands.init, { env: ui.config.items("sshenv") }) !== 0) {
      throw new Abort("could not create remote repo");
    }
  }
  ui.debug(`running ${commands.serve}\n`);
  const pipes = new SshPipes(ui, commands.serve);
  try {
    const capabilities = shakeHands(ui, pipes);
    if (!capabilities?.size) {
      throw new Abort("no suitable response from remote hg", {
        hint: ui.config.get("ui", "ssherrorhint"),
      });
    }
    pipes.channel = "status";
    const transport = new SshTransport(ui, pipes, capabilities);
    if (capabilities.has("protocaps")) {
      transport.call("protocaps", new Map([["caps", `${CLIENT_COMPRESSIONS} ${PARTIAL_PULL}`]]));
    }
    return transport;
  } catch (error) {
    pipes.close();
    throw error;
  }
}
