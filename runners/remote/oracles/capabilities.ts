/** What a server says of itself. */
import { type ByteString, toByteString } from "../../reference/formats/bytes.ts";
import { percentDecode } from "../../reference/formats/strings.ts";
import { decodeBundleManifest } from "../../reference/formats/wire/clone_bundles.ts";
import { capabilityWords } from "../../reference/formats/wire/values.ts";
import { demand, demandSame, quote } from "../findings.ts";
import { parseCapabilities } from "../history/survey.ts";
import type { Peer } from "../peer.ts";
import type { Session } from "../session.ts";
import type { Exchange } from "../transport/transport.ts";
import type { StringOracle } from "./oracle.ts";

/** Mercurial gives up on a handshake after 500 lines, of which 4 are the answers. */
const LONGEST_BANNER = 496;

export const capabilities: StringOracle = async (text, _, session) => {
  const listed = capabilityWords(parseCapabilities(text));
  const earlier = capabilityWords(await (await session.state()).capabilities.get());
  demandSame("capabilities, against an earlier answer", listed, earlier);
  return "the capabilities";
};

/** A gateway may adjust the one list that clients read, so another need not be the same. */
export const otherCapabilities: StringOracle = async (text, _, session) => {
  const listed = new Set(capabilityWords(parseCapabilities(text)));
  const usual = new Set(capabilityWords(await (await session.state()).capabilities.get()));
  demand(usual.size === 0 || !listed.isDisjointFrom(usual), `not the capabilities: ${quote(text)}`);
  const [odd] = listed.symmetricDifference(usual);
  if (odd) session.note(`the commands that list the capabilities disagree on ${quote(odd, 40)}`);
  return "the capabilities";
};

export const hello: StringOracle = (text, args, session) => {
  const line = /^capabilities: (.*)\n/m.exec(text)?.[1];
  demand(line !== undefined, `no whole line starts with "capabilities: " in ${quote(text)}`);
  return otherCapabilities(line, args, session);
};

/** The answers to `hello` and `between`, after any banner. */
export function handshake({ body, breakdown }: Exchange, session: Session): Promise<string> {
  demand(!breakdown, breakdown?.message ?? "");
  const text = toByteString(body);
  const start = text.lastIndexOf("\ncapabilities: ") + 1;
  demand(start > 0 && text.endsWith("\n1\n\n"), `the handshake ends in ${quote(text.slice(-90))}`);
  const [before, answer] = [text.slice(0, start), text.slice(start, -"1\n\n".length)];
  const isCounted = before.endsWith(`${answer.length}\n`);
  demand(isCounted, `hello gives ${answer.length} bytes after ${quote(before.slice(-20))}`);
  const lines = before.split("\n").length - 2;
  demand(lines <= LONGEST_BANNER, `the banner has ${lines} lines, more than clients put up with`);
  return hello(answer, new Map(), session);
}

export const clonebundles: StringOracle = (text) => {
  for (const { url } of decodeBundleManifest(text)) {
    demand(/^[a-z][\w+.-]*:\S/i.test(url), `the manifest has ${quote(url)} in place of a URL`);
  }
  return Promise.resolve("a manifest");
};

const list = (item: string): RegExp => new RegExp(`^(${item})(,(${item}))*$`);

/** For each capability with a value, what that must be. */
const VALUES: Readonly<Record<string, readonly [string, (value: ByteString) => boolean]>> = {
  bundle2: [
    "URL-quoted lines with HG20 among them",
    (value) =>
      /^([\w.~/-]|%[0-9a-f]{2})+$/i.test(value) &&
      percentDecode(value).split("\n").includes("HG20"),
  ],
  compression: ["a list of formats", (value) => list("[\\w%.-]+").test(value)],
  httpheader: ["a length", (value) => /^\d+(,|$)/.test(value) && parseInt(value) > 15],
  httpmediatype: [
    "a list of versions with directions",
    (value) => list("\\d+\\.\\d+[rt]x|min[rt]x=\\d+\\.\\d+").test(value),
  ],
  streamreqs: ["a list of requirements", (value) => list("[\\w.-]+").test(value)],
  unbundle: ["a list of bundle types", (value) => value === "" || list("HG\\w+").test(value)],
};

export function advertised(name: string, peer: Peer): string {
  if (!Object.hasOwn(VALUES, name)) {
    demand(peer.advertises(name), `${name} is not advertised`);
    return "advertised";
  }
  peer.needs(name);
  const [form, holds] = VALUES[name], value = peer.capabilities.get(name)!;
  demand(holds(value), `${name} is ${quote(value)}, not ${form}`);
  return form;
}
