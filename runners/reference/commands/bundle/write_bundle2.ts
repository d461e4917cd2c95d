/** A driver command: see docs/drivers/bundle2.md. */
import { writeChunks } from "../../exchange/bundle/files.ts";
import { makeChangegroup } from "../../exchange/changegroup/make.ts";
import { outgoingFromRoots } from "../../exchange/changegroup/outgoing.ts";
import { nodesOf } from "../../exchange/graph.ts";
import { BundleWriter } from "../../formats/bundle2/writer.ts";
import { type ByteString, fromHex, toBytes, toByteString } from "../../formats/bytes.ts";
import { isChangegroupVersion } from "../../formats/changegroup.ts";
import { findEngine } from "../../formats/compression/engines.ts";
import { Abort, refuseInput } from "../../formats/errors.ts";
import { type Chunks, StreamReader } from "../../formats/stream_reader.ts";
import {
  lowerAscii,
  splitLines,
  splitOnce,
  trimStart,
  unescapeBytes,
} from "../../formats/strings.ts";
import { selectRevs } from "../../query/revset/select.ts";
import type { Repository } from "../../repository/repository.ts";
import { defineCommand } from "../command.ts";

/** A bundle being described; `payload` holds the pieces of its latest part. */
interface Draft {
  readonly repo: Repository | undefined;
  readonly writer: BundleWriter;
  payload: Chunks[];
}

/** A sender whose payload source fails: the bundle written so far is the point of the exercise. */
class SourceFailure extends Abort {}

function addParameter({ writer }: Draft, text: ByteString, mandatory: boolean): void {
  const [key, value = ""] = splitOnce(unescapeBytes(text), "=");
  writer.parts.at(-1)!.addParameter(key, value, mandatory);
}

function changegroupOf(repo: Repository | undefined, text: ByteString): Chunks {
  const [version, revset = "all()"] = splitOnce(text, " ");
  if (!repo || !isChangegroupVersion(version)) refuseInput("needs a repository, and 01, 02 or 03");
  const nodes = nodesOf(repo, selectRevs(repo, [revset]));
  return makeChangegroup(repo, outgoingFromRoots(repo, nodes, nodes), version, "driver");
}

function* joined(pieces: readonly Chunks[]): Generator<Uint8Array> {
  for (const piece of pieces) yield* piece;
}

type Directive = (draft: Draft, text: ByteString) => void;

const BUNDLE_DIRECTIVES: ReadonlyMap<string, Directive> = new Map<string, Directive>([
  ["stream", ({ writer }, text) => writer.addParameter(...splitOnce(unescapeBytes(text), "="))],
  ["compress", ({ writer }, text) => {
    writer.setCompression(
      (findEngine("bundleType", text) ?? refuseInput("unknown type")).bundleType,
    );
  }],
  ["part", (draft, type) => {
    const data = joined(draft.payload = []);
    draft.writer.addPart(type, { mandatory: type !== lowerAscii(type), data });
  }],
]);

const PART_DIRECTIVES: ReadonlyMap<string, Directive> = new Map<string, Directive>([
  ["mandatory", (draft, text) => addParameter(draft, text, true)],
  ["advisory", (draft, text) => addParameter(draft, text, false)],
  ["text", ({ payload }, text) => payload.push([toBytes(unescapeBytes(text))])],
  ["hex", ({ payload }, text) => {
    const digits = text.replaceAll(" ", "");
    if (!/^([0-9a-f]{2})*$/i.test(digits)) refuseInput("not pairs of hexadecimal digits");
    payload.push([fromHex(digits)]);
  }],
  ["changegroup", ({ payload, repo }, text) => payload.push(changegroupOf(repo, text))],
  ["fail", ({ payload }, text) =>
    payload.push({
      [Symbol.iterator]() {
        throw new SourceFailure(text);
      },
    })],
]);

function follow(draft: Draft, line: ByteString): void {
  const [word, text = ""] = splitOnce(trimStart(line), " ");
  if (word === "") return;
  const inPart = draft.writer.parts.length > 0 ? PART_DIRECTIVES.get(word) : undefined;
  (BUNDLE_DIRECTIVES.get(word) ?? inPart ?? refuseInput(`unexpected '${word}'`))(draft, text);
}

export default defineCommand({
  summary: "write a bundle2 with the parts that standard input describes",
  synopsis: "FILE",
  options: {},
  arity: [1, 1],
  repository: "optional",
  run({ ui, repo, args: [file] }) {
    const draft: Draft = { repo, writer: new BundleWriter(), payload: [] };
    const script = toByteString(StreamReader.from(ui.channels.streams.stdin).rest());
    for (const [index, line] of splitLines(script).entries()) {
      try {
        follow(draft, line);
      } catch (error) {
        throw error instanceof Abort ? new Abort(`line ${index + 1}: ${error.message}`) : error;
      }
    }
    let failure: SourceFailure | undefined;
    function* untilFailure(): Generator<Uint8Array> {
      try {
        yield* draft.writer.chunks();
      } catch (error) {
        if (!(error instanceof SourceFailure)) throw error;
        failure = error;
      }
    }
    writeChunks(ui.resolve(file), untilFailure(), file);
    if (failure) throw failure;
  },
});
