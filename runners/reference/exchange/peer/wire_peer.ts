import { type ByteString, encodeUtf8, isUtf8 } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import type { Node } from "../../formats/node.ts";
import type { Chunks, StreamReader } from "../../formats/stream_reader.ts";
import { parseInteger, splitLines, splitOnce } from "../../formats/strings.ts";
import { decodeBatchAnswers, encodeBatchCalls } from "../../formats/wire/batch.ts";
import { badResponse } from "../../formats/wire/errors.ts";
import { encodeExpectedHeads, type ExpectedHeads } from "../../formats/wire/expected_heads.ts";
import { type BundleRequest, encodeBundleRequest } from "../../formats/wire/getbundle.ts";
import { decodeKeys } from "../../formats/wire/keys.ts";
import type { CommandName } from "../../formats/wire/signatures.ts";
import {
  type Arguments,
  type BranchMap,
  type Capabilities,
  decodeBranchMap,
  decodeKnown,
  decodeLookup,
  decodeNodeLines,
} from "../../formats/wire/values.ts";
import type { Ui } from "../../system/ui.ts";
import type { KeyUpdate } from "../pushkey.ts";
import type { Peer, Segment } from "./peer.ts";
import { traceRequest, type Transport } from "./transport.ts";

const PAIRS_PER_REQUEST = 8;

type Fields = Readonly<Record<string, ByteString>>;
type Request = readonly [command: CommandName, fields?: Fields];

function asArguments(fields: Fields = {}): Arguments {
  return new Map(Object.entries(fields));
}

function decodeLines(text: ByteString, count: number, width?: number): Node[][] {
  const lines = decodeNodeLines(text);
  const wrongWidth = width !== undefined && lines.some((line) => line.length !== width);
  if (lines.length !== count || wrongWidth) throw badResponse(text);
  return lines;
}

function foundNode(text: ByteString): Node {
  const result = decodeLookup(text);
  if ("error" in result) throw new Abort(result.error);
  return result.node;
}

/** A repository at the other end of a transport. */
export class WirePeer implements Peer {
  readonly canPush = true;
  readonly capabilities: Capabilities;
  readonly limitsArguments: boolean;

  constructor(
    private readonly ui: Ui,
    readonly url: ByteString,
    private readonly transport: Transport,
  ) {
    this.capabilities = transport.capabilities;
    this.limitsArguments = transport.limitsArguments;
  }

  #require(capability: string, purpose: string): void {
    if (this.capabilities.has(capability)) return;
    throw new Abort(
      `cannot ${purpose}; remote repository does not support the '${capability}' capability`,
    );
  }

  #call(...[command, fields]: Request): ByteString {
    return this.transport.call(command, asArguments(fields));
  }

  #callAll(requests: readonly Request[]): ByteString[] {
    if (requests.length < 2 || !this.capabilities.has("batch")) {
      return requests.map((request) => this.#call(...request));
    }
    const calls = requests.map(([command, fields]) => ({ command, args: asArguments(fields) }));
    traceRequest(this.ui, () => [
      "batched-content",
      ...calls.map(({ command, args }) => `   - ${command} (${args.size} arguments)`),
    ]);
    const text = this.#call("batch", { cmds: encodeBatchCalls(calls) });
    const answers = decodeBatchAnswers(text);
    if (answers.length !== requests.length) throw badResponse(text);
    return answers;
  }

  #showOutput(output: ByteString): void {
    for (const line of splitLines(output, true)) this.ui.status(`remote: ${line}`);
  }

  #lookupRequest(key: ByteString): Request {
    this.#require("lookup", "look up remote revision");
    return ["lookup", { key: this.ui.encoding.fromLocal(key) }];
  }

  /** Lists a namespace, and makes the `others` in the same round trip. */
  #listKeysWith(
    namespace: ByteString,
    others: readonly Request[],
  ): [keys: Map<ByteString, ByteString>, answers: ByteString[]] {
    if (!this.capabilities.has("pushkey")) return [new Map(), this.#callAll(others)];
    this.ui.debug(`preparing listkeys for "${namespace}"\n`);
    const [text, ...answers] = this.#callAll([["listkeys", { namespace }], ...others]);
    this.ui.debug(`received listkey for "${namespace}": ${text.length} bytes\n`);
    return [decodeKeys(text), answers];
  }

  heads(): Node[] {
    return decodeLines(this.#call("heads"), 1)[0];
  }

  known(nodes: readonly Node[]): boolean[] {
    return decodeKnown(this.#call("known", { nodes: nodes.join(" ") }), nodes.length);
  }

  headsAndKnown(nodes: readonly Node[]): { heads: Node[]; known: boolean[] } {
    const [heads, known] = this.#callAll([["heads"], ["known", { nodes: nodes.join(" ") }]]);
    return { heads: decodeLines(heads, 1)[0], known: decodeKnown(known, nodes.length) };
  }

  lookup(key: ByteString): Node {
    return foundNode(this.#call(...this.#lookupRequest(key)));
  }

  bookmarksAndLookups(keys: readonly ByteString[]): ReturnType<Peer["bookmarksAndLookups"]> {
    const lookups = keys.map((key) => this.#lookupRequest(key));
    const [bookmarks, answers] = this.#listKeysWith("bookmarks", lookups);
    return { bookmarks, nodes: () => answers.map(foundNode) };
  }

  branchMap(): BranchMap {
    // The oldest servers send names in their own encoding, which is taken to be Latin-1.
    return new Map(Array.from(
      decodeBranchMap(this.#call("branchmap")),
      ([name, heads]) => [isUtf8(name) ? name : encodeUtf8(name), heads],
    ));
  }

  listKeys(namespace: ByteString): Map<ByteString, ByteString> {
    return this.#listKeysWith(namespace, [])[0];
  }

  pushKey(update: KeyUpdate): boolean {
    if (!this.capabilities.has("pushkey")) return false;
    this.ui.debug(`preparing pushkey for "${update.namespace}:${update.key}"\n`);
    const [first, output = ""] = splitOnce(this.#call("pushkey", { ...update }), "\n");
    const result = parseInteger(first);
    if (result === undefined) throw badResponse(first, "push failed (unexpected response):");
    this.#showOutput(output);
    return result !== 0;
  }

  segments(heads: readonly Node[]): Segment[] {
    return decodeLines(this.#call("branches", { nodes: heads.join(" ") }), heads.length, 4)
      .map(([head, root, p1, p2]) => [head, root, p1, p2]);
  }

  between(pairs: readonly (readonly [Node, Node])[]): Node[][] {
    const marks: Node[][] = [];
    while (marks.length < pairs.length) {
      const some = pairs.slice(marks.length, marks.length + PAIRS_PER_REQUEST);
      const text = this.#call("between", { pairs: some.map((pair) => pair.join("-")).join(" ") });
      marks.push(...decodeLines(text, some.length));
    }
    return marks;
  }

  cloneBundles(): ByteString {
    return this.#call("clonebundles");
  }

  echo(args: Arguments): ByteString {
    return this.transport.call(
      "debugwireargs",
      new Map([...args].filter(([name]) => name !== "five")),
    );
  }

  getBundle(request: BundleRequest): StreamReader {
    this.#require("getbundle", "look up remote changes");
    const bundlecaps = request.bundlecaps?.toSorted();
    return this.transport.fetchBundle("getbundle", encodeBundleRequest({ ...request, bundlecaps }));
  }

  changegroup(roots: readonly Node[], heads: readonly Node[] | undefined): StreamReader {
    if (heads === undefined) {
      return this.transport.fetchBundle("changegroup", asArguments({ roots: roots.join(" ") }));
    }
    this.#require("changegroupsubset", "look up remote changes");
    const args = asArguments({ bases: roots.join(" "), heads: heads.join(" ") });
    return this.transport.fetchBundle("changegroupsubset", args);
  }

  streamOut(): StreamReader {
    return this.transport.fetchRaw("stream_out");
  }

  #expecting(heads: ExpectedHeads): Arguments {
    return asArguments({
      heads: encodeExpectedHeads(heads, this.capabilities.has("unbundlehash")),
    });
  }

  pushChangegroup(changegroup: Chunks, heads: ExpectedHeads): number {
    const { result, output } = this.transport.sendChangegroup(this.#expecting(heads), changegroup);
    if (result === "") throw badResponse(output, "push failed:");
    const code = parseInteger(result);
    if (code === undefined) throw badResponse(result, "push failed (unexpected response):");
    this.#showOutput(output);
    return code;
  }

  pushBundle2(bundle: Chunks): StreamReader {
    // The bundle's own parts check for races.
    return this.transport.sendBundle2(this.#expecting("force"), bundle);
  }

  close(): void {
    this.transport.close();
  }

  [Symbol.dispose](): void {
    this.close();
  }
}
