/** The wire commands, as a server runs them over either transport. */
import { type ByteString, compareBytes } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import type { Node } from "../../formats/node.ts";
import { decodeBatchCalls, encodeBatchAnswers } from "../../formats/wire/batch.ts";
import { BadRequest } from "../../formats/wire/errors.ts";
import { encodeKeys } from "../../formats/wire/keys.ts";
import {
  type CommandName,
  isCommandName,
  OTHER_ARGUMENTS,
  SIGNATURES,
} from "../../formats/wire/signatures.ts";
import {
  type Arguments,
  decodeNodeArgument,
  encodeBranchMap,
  encodeKnown,
  encodeLookup,
  encodeNodeLines,
} from "../../formats/wire/values.ts";
import { isKnown } from "../graph.ts";
import { listKeys, pushKey } from "../pushkey.ts";
import { describeServer } from "./capabilities.ts";
import { makeDescendantsChangegroup } from "./getbundle.ts";
import { branchMapOf, echoArguments, lookupNode, marksBetween, segmentsBelow } from "./queries.ts";
import { type Response, type Session, withOutput } from "./session.ts";
import { getBundle, streamOut, unbundle } from "./transfers.ts";

/** A string is a plain answer. The declared arguments are all there. */
type Handler = (session: Session, args: Arguments) => ByteString | Response;

const WRITING: readonly CommandName[] = ["pushkey", "unbundle"];
const UNBATCHABLE: readonly CommandName[] = [
  "batch",
  "changegroup",
  "changegroupsubset",
  "getbundle",
  "stream_out",
  "unbundle",
];

function nodes(args: Arguments, name: string): Node[] {
  return decodeNodeArgument(args.get(name)!);
}

function batch(session: Session, args: Arguments): ByteString | Response {
  const answers: ByteString[] = [];
  for (const call of decodeBatchCalls(args.get("cmds")!)) {
    if (!isCommandName(call.command) || UNBATCHABLE.includes(call.command)) {
      throw new BadRequest(`${call.command} is not a command that a batch can hold`);
    }
    const response = runWireCommand(session, call.command, call.args);
    if (response.kind !== "text") return response;
    answers.push(response.text);
  }
  return encodeBatchAnswers(answers);
}

function between({ repo }: Session, args: Arguments): ByteString {
  return encodeNodeLines(
    args.get("pairs")!.split(" ").map((text) => {
      const pair = decodeNodeArgument(text, "-");
      if (pair.length !== 2) throw new BadRequest(`malformed pair of nodes: '${text}'`);
      return marksBetween(repo, pair[0], pair[1]);
    }),
  );
}

function changegroup({ repo }: Session, roots: Node[], heads?: Node[]): Response {
  const chunks = makeDescendantsChangegroup(repo, roots, heads, "serve");
  return { kind: "bundle", chunks, compressible: true };
}

function lookup({ repo }: Session, args: Arguments): ByteString {
  try {
    return encodeLookup({ node: lookupNode(repo, repo.ui.encoding.toLocal(args.get("key")!)) });
  } catch (error) {
    if (error instanceof Abort) return encodeLookup({ error: error.message });
    throw error;
  }
}

function pushkey(session: Session, args: Arguments): ByteString {
  const [namespace, key, old, next] = SIGNATURES.pushkey.map((name) => args.get(name)!);
  const [accepted, output] = withOutput(
    session,
    () => pushKey(session.repo, { namespace, key, old, new: next }),
  );
  return `${Number(accepted)}\n${output}`;
}

function debugWireArguments({ repo }: Session, args: Arguments): ByteString {
  const taken = ["one", "two", "three", "four"];
  const others = [...args.keys()].filter((name) => !taken.includes(name));
  if (others.length > 0) {
    repo.ui.warn(`warning: debugwireargs ignored unexpected arguments ${others.join(",")}\n`);
  }
  return echoArguments(new Map([...args].filter(([name]) => taken.includes(name))));
}

const HANDLERS: Readonly<Record<CommandName, Handler>> = {
  batch,
  between,
  branches: ({ repo }, args) => encodeNodeLines(segmentsBelow(repo, nodes(args, "nodes"))),
  branchmap: ({ repo }) => encodeBranchMap(branchMapOf(repo)),
  capabilities: describeServer,
  changegroup: (session, args) => changegroup(session, nodes(args, "roots")),
  changegroupsubset: (session, args) =>
    changegroup(session, nodes(args, "bases"), nodes(args, "heads")),
  clonebundles: ({ repo }) => repo.hg.readText("clonebundles.manifest") ?? "",
  debugwireargs: debugWireArguments,
  getbundle: getBundle,
  heads: ({ repo }) => encodeNodeLines([repo.heads()]),
  hello: (session) => `capabilities: ${describeServer(session)}\n`,
  known: ({ repo }, args) => encodeKnown(nodes(args, "nodes").map((node) => isKnown(repo, node))),
  listkeys: ({ repo }, args) =>
    encodeKeys([...listKeys(repo, args.get("namespace")!)].sort(([a], [b]) => compareBytes(a, b))),
  lookup,
  protocaps(session, args) {
    if (session.transport === "ssh") session.clientCapabilities = args.get("caps")!.split(" ");
    return "OK";
  },
  pushkey,
  stream_out: streamOut,
  unbundle,
};

/** Each call is authorized by itself, so a batch cannot smuggle in a write. */
export function runWireCommand(session: Session, name: CommandName, args: Arguments): Response {
  session.authorize(WRITING.includes(name) ? "push" : "pull");
  const declared: readonly string[] = SIGNATURES[name];
  const absent = declared.find((key) => key !== OTHER_ARGUMENTS && !args.has(key));
  if (absent !== undefined) throw new BadRequest(`${name} lacks its argument ${absent}`);
  const answer = HANDLERS[name](session, args);
  return typeof answer === "string" ? { kind: "text", text: answer } : answer;
}
