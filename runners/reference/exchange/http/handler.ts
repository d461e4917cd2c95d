/** Answers one HTTP request with a wire command. */
import { type ByteString, toBytes, toByteString } from "../../formats/bytes.ts";
import { findEngine, UNCOMPRESSED } from "../../formats/compression/engines.ts";
import { type RequestHead, sizeHeader } from "../../formats/http/message.ts";
import { type Chunks, StreamReader } from "../../formats/stream_reader.ts";
import { percentEncode, splitOnce } from "../../formats/strings.ts";
import { BadRequest } from "../../formats/wire/errors.ts";
import {
  COMPRESSED_MEDIA_TYPE,
  decodeForm,
  ERROR_MEDIA_TYPE,
  joinHeaders,
  RAW_MEDIA_TYPE,
} from "../../formats/wire/http_arguments.ts";
import { isCommandName } from "../../formats/wire/signatures.ts";
import type { Arguments, Capabilities } from "../../formats/wire/values.ts";
import type { Repository } from "../../repository/repository.ts";
import type { Ui } from "../../system/ui.ts";
import { clientFormats, serverEngines } from "../compression.ts";
import { runWireCommand } from "../server/commands.ts";
import type { Response, Session } from "../server/session.ts";
import { viewForClients } from "../server/view.ts";
import { authorizeAnonymous, HttpRefusal } from "./permissions.ts";

const MAX_POSTED_ARGUMENTS = 64 * 1024 * 1024;

export interface IncomingRequest extends RequestHead {
  readonly body: Chunks;
  readonly clientAddress: ByteString;
  readonly secure: boolean;
}

export interface Answer {
  readonly status: number;
  readonly reason: ByteString;
  readonly mediaType: string;
  readonly body: ByteString | Chunks;
}

function success(body: Answer["body"], mediaType: string = RAW_MEDIA_TYPE): Answer {
  return { status: 200, reason: "Script output follows", mediaType, body };
}

/** The body reads as a failed push, which is what the oldest clients show. */
export function failure(status: number, reason: ByteString, details: ByteString = reason): Answer {
  return { status, reason, mediaType: RAW_MEDIA_TYPE, body: `0\n${details}\n` };
}

function httpCapabilities(ui: Ui): Capabilities {
  const capabilities = new Map([
    ["httpheader", String(ui.config.int("server", "maxhttpheaderlen") ?? 1024)],
    ["httpmediatype", "0.1rx,0.1tx,0.2tx"],
    ["compression", serverEngines(ui).map(({ wireName }) => wireName).join(",")],
  ]);
  return ui.config.bool("experimental", "httppostargs")
    ? capabilities.set("httppostargs", "")
    : capabilities;
}

function readArguments({ headers }: RequestHead, query: Arguments, body: StreamReader): Arguments {
  const posted = sizeHeader(headers, "x-hgargs-post") ?? 0;
  if (posted > MAX_POSTED_ARGUMENTS) {
    throw new BadRequest(`the arguments pass the limit of ${MAX_POSTED_ARGUMENTS} bytes`);
  }
  const form = posted > 0 ? toByteString(body.takeUpTo(posted)) : joinHeaders("x-hgarg", headers);
  if (form.length < posted) {
    throw new BadRequest(`cannot read ${posted} bytes of arguments from the body`);
  }
  const args = new Map([...query, ...decodeForm(form)]);
  args.delete("cmd");
  return args;
}

/** The server's order of preference decides. With nothing in common, every client reads zlib. */
function compressBundle(
  { repo: { ui }, clientCapabilities }: Session,
  chunks: Chunks,
  worthwhile: boolean,
): Answer {
  const formats = clientFormats(clientCapabilities);
  const agreed = worthwhile
    ? serverEngines(ui).find(({ wireName }) => formats.includes(wireName))
    : UNCOMPRESSED;
  const named = clientCapabilities.includes("0.2") && agreed !== undefined;
  const engine = named ? agreed : findEngine("name", "zlib")!;
  const compressed = engine.compress(chunks, ui.config.int("server", `${engine.name}level`));
  if (!named) return success(compressed);
  function* labelled(): Chunks {
    yield toBytes(String.fromCharCode(engine.wireName.length) + engine.wireName);
    yield* compressed;
  }
  return success(labelled(), COMPRESSED_MEDIA_TYPE);
}

function encodeResponse(session: Session, response: Response): Answer {
  switch (response.kind) {
    case "text":
      return success(response.text);
    case "stream":
      return success(response.chunks);
    case "bundle":
      return compressBundle(session, response.chunks, response.compressible);
    case "pushed":
      return success(`${response.result}\n${response.output}`);
    case "raced":
      return success(`0\n${response.message}\n`);
    case "error":
      return success(response.message, ERROR_MEDIA_TYPE);
  }
}

export function answerRequest(repo: Repository, request: IncomingRequest): Answer {
  const query = decodeForm(splitOnce(request.target, "?")[1] ?? "");
  const command = query.get("cmd");
  if (command === undefined) return failure(404, "Not Found", "this server has no web pages");
  if (!isCommandName(command)) return failure(400, `no such method: ${percentEncode(command)}`);
  const body = StreamReader.ofChunks(request.body);
  const session: Session = {
    repo: viewForClients(repo),
    transport: "http",
    clientUrl: `remote:${request.secure ? "https" : "http"}:${
      percentEncode(request.clientAddress)
    }:`,
    clientCapabilities: joinHeaders("x-hgproto", request.headers).split(" "),
    transportCapabilities: () => httpCapabilities(repo.ui),
    authorize: (permission) => authorizeAnonymous(repo.ui.config, permission, request),
    upload: () => body.chunks(),
  };
  try {
    return encodeResponse(
      session,
      runWireCommand(session, command, readArguments(request, query, body)),
    );
  } catch (error) {
    if (error instanceof HttpRefusal) return failure(error.status, error.reason);
    if (error instanceof BadRequest) return failure(400, "Bad Request", error.message);
    throw error;
  }
}
