/** Faults in what a server answers, which are the same over HTTP and SSH. */
import type { ByteString } from "../../runners/reference/formats/bytes.ts";
import type { Call, Change } from "./gateway.ts";

export interface Fault extends Change {
  readonly name: string;
  /** The requirement, without its `server.`. */
  readonly breaks: string;
  /** What the failure must say, in its output or as its cause. */
  readonly says: RegExp;
  readonly pushes?: true;
  /** The server never answers, so the time limit has to be short. */
  readonly stalls?: true;
  /** As `user:password`. */
  readonly login?: string;
}

export function on(command: string, alter: (text: ByteString, call: Call) => ByteString): Change {
  return { answer: (text, call) => call.command === command && alter(text, call) };
}

export function advertising(alter: (text: ByteString) => ByteString): Change {
  return { answer: (text, { command }) => /^(capabilities|hello)$/.test(command) && alter(text) };
}

function ignoring(command: string, argument: string): Change {
  return { call: (call) => void (call.command === command && call.args.delete(argument)) };
}

function rewriting(command: string, name: string, alter: (value: string) => string): Change {
  return {
    call({ command: called, args }) {
      if (called === command && args.has(name)) args.set(name, alter(args.get(name)!));
    },
  };
}

/** Makes a part of a push advisory and unknown, so that the server passes over it. */
function overlooking(type: string): Change {
  return { call: (call) => void (call.data = call.data.replace(type, "x".repeat(type.length))) };
}

export function fault(name: string, breaks: string, says: RegExp, change: Change): Fault {
  return { name, breaks, says, ...change };
}

export function pushFault(name: string, breaks: string, says: RegExp, change: Change): Fault {
  return { name, breaks, says, pushes: true, ...change };
}

const NODE = /[0-9a-f]{40}/;
const OTHER_NODE = "7".repeat(40);

export const ANSWER_FAULTS: readonly Fault[] = [
  fault(
    "bundle2 is advertised without getbundle",
    "capabilities.getbundle",
    /getbundle is not advertised/,
    advertising((text) => text.replace(" getbundle", "")),
  ),
  fault(
    "the value of bundle2 is not quoted",
    "capabilities.bundle2",
    /not URL-quoted/,
    advertising((text) => text.replaceAll("%3D", "=")),
  ),
  fault(
    "clonebundles is advertised, and its manifest is a sentence",
    "clonebundles.manifest",
    /malformed attribute/,
    {
      ...advertising((text) => text.replace("known", "known clonebundles")),
      call: ({ command }) => command === "clonebundles" ? "no such file\n" : undefined,
    },
  ),
  fault(
    "heads leaves one out",
    "heads.complete",
    /changesets: \d+ unexpected/,
    on("heads", (text) => text.slice(41)),
  ),
  fault("heads has no line end", "heads.list", /no line end/, on("heads", (text) => text.trim())),
  fault(
    "known claims every node",
    "known.absent",
    /called known/,
    on("known", (text) => text.replaceAll("0", "1")),
  ),
  fault(
    "known denies every node",
    "known.present",
    /called unknown/,
    on("known", (text) => text.replaceAll("1", "0")),
  ),
  fault(
    "known answers in reverse",
    "known.order",
    /is called/,
    on("known", (text) => [...text].reverse().join("")),
  ),
  fault(
    "known ends in a newline",
    "known.order",
    /stray bytes/,
    on("known", (text) => `${text}\n`),
  ),
  fault(
    "branchmap leaves closed branches out",
    "branchmap.heads",
    /1 missing.*finished/,
    on(
      "branchmap",
      (text) => text.split("\n").filter((line) => !/^finished/.test(line)).join("\n"),
    ),
  ),
  fault(
    "branchmap does not encode names",
    "branchmap.heads",
    /not a list of nodes/,
    on("branchmap", (text) => text.replaceAll("%20", " ")),
  ),
  fault(
    "between lists nothing",
    "between.range",
    /it lists ""/,
    on("between", (text) => text.replace(/[^\n]/g, "")),
  ),
  fault(
    "branches swaps the parents",
    "branches.base",
    /it lists/,
    on("branches", (text) => text.replace(/(\w+) (\w+)\n/g, "$2 $1\n")),
  ),
  fault(
    "lookup finds whatever it is asked",
    "lookup.unknown",
    /in no repository/,
    rewriting("lookup", "key", (key) => key.startsWith("hgconform") ? "tip" : key),
  ),
  fault(
    "lookup gives the tip for a bookmark",
    "lookup.bookmark",
    /gives \w+, not/,
    rewriting("lookup", "key", (key) => key.startsWith("mark") ? "tip" : key),
  ),
  fault(
    "lookup knows no tags",
    "lookup.tag",
    /does not find "release 1"/,
    rewriting("lookup", "key", (key) => key.replace("release", "missing")),
  ),
  fault(
    "a bookmark is on a changeset that is not served",
    "listkeys.bookmarks",
    /does not serve/,
    on(
      "listkeys",
      (text, { args }) =>
        args.get("namespace") === "bookmarks" ? text.replace(NODE, OTHER_NODE) : text,
    ),
  ),
  fault(
    "listkeys hides the drafts",
    "getbundle.phases",
    /public changesets/,
    on("listkeys", (text, { args }) => args.get("namespace") === "phases" ? "" : text),
  ),
  fault(
    "an unknown namespace has the bookmarks",
    "listkeys.unknown",
    /has keys/,
    rewriting("listkeys", "namespace", (name) => name.startsWith("hgc") ? "bookmarks" : name),
  ),
  fault(
    "a byte of a file changes",
    "clone.intact",
    /"data\/three" does not have that hash/,
    on("getbundle", (text) => text.replace("text of three", "text of thrEe")),
  ),
  fault(
    "a file comes under another name",
    "clone.intact",
    /lacks revision \w+ of "data\/short"/,
    on("getbundle", (text) => text.replace("\0\0\0\x09short", "\0\0\0\x09shore")),
  ),
  fault(
    "getbundle ignores common",
    "getbundle.common",
    /changesets: \d+ unexpected/,
    ignoring("getbundle", "common"),
  ),
  fault(
    "getbundle ignores heads",
    "getbundle.heads",
    /changesets: \d+ unexpected/,
    ignoring("getbundle", "heads"),
  ),
  fault("getbundle ignores cg", "getbundle.cg", /unexpected/, ignoring("getbundle", "cg")),
  fault(
    "getbundle ignores bookmarks",
    "getbundle.bookmarks",
    /2 missing/,
    ignoring("getbundle", "bookmarks"),
  ),
  fault(
    "getbundle ignores listkeys",
    "getbundle.listkeys",
    /no listkeys part/,
    ignoring("getbundle", "listkeys"),
  ),
  fault(
    "getbundle ignores phases",
    "getbundle.phases",
    /0 phase-heads parts/,
    ignoring("getbundle", "phases"),
  ),
  fault(
    "getbundle sends version 02 to any client",
    "getbundle.version-01",
    /has version 02/,
    rewriting("getbundle", "bundlecaps", (caps) => caps.replace("%3D01%0A", "%3D02%0A")),
  ),
  fault(
    "a bundle has an unknown mandatory part",
    "getbundle.bookmarks",
    /mandatory part "bookmarkz"/,
    on("getbundle", (text) => text.replace("BOOKMARKS", "BOOKMARKZ")),
  ),
  fault(
    "changegroupsubset ignores bases",
    "changegroupsubset.range",
    /unexpected/,
    rewriting("changegroupsubset", "bases", () => "0".repeat(40)),
  ),
  fault("stream clones are advertised, but refused", "stream.v1", /refuses one/, {
    call: ({ command }) => command === "stream_out" ? "1\n" : undefined,
  }),
  fault(
    "a byte of a streamed revlog changes",
    "stream.v2",
    /does not have that hash/,
    on(
      "getbundle",
      (text, { args }) => args.has("stream") ? text.replace("of three", "of thrEe") : text,
    ),
  ),
  fault(
    "streamreqs leaves generaldelta out",
    "stream.v1",
    /needs generaldelta/,
    advertising((text) => text.replace("generaldelta,", "")),
  ),
  fault(
    "batch does not escape its answers",
    "batch.escaped-answers",
    /not escaped/,
    on("batch", (text) => text.replaceAll(":e", "=")),
  ),
  fault(
    "batch does not undo the escapes in arguments",
    "batch.escaped-arguments",
    /arrived changed/,
    rewriting("batch", "cmds", (cmds) => cmds.replaceAll(":", ":c")),
  ),
  fault(
    "batch answers only its first command",
    "batch.known",
    /1 answers to a batch of 2/,
    on("batch", (text) => text.split(";")[0]),
  ),

  pushFault("unbundle ignores the expected heads", "race.heads", /accepted/, {
    call: ({ command, args }) => void (command === "unbundle" && args.set("heads", "666f726365")),
  }),
  pushFault(
    "check:heads is passed over",
    "race.check-heads",
    /accepted/,
    overlooking("CHECK:HEADS"),
  ),
  pushFault(
    "an unknown mandatory part is passed over",
    "refusal.mandatory-part",
    /accepted/,
    overlooking("HGCONFORM:UNKNOWN"),
  ),
  pushFault(
    "a bookmarks part is passed over",
    "bookmark.part",
    /bookmarks afterwards: 1 missing/,
    overlooking("BOOKMARKS"),
  ),
  pushFault("a push is acknowledged and lost", "push.gzip", /changesets afterwards: 1 missing/, {
    call: ({ data }) => data.startsWith("HG10GZ") ? "1\n" : undefined,
  }),
  pushFault(
    "a push is refused and kept",
    "push.bzip2",
    /refused, the changesets afterwards: 1 unexpected/,
    on("unbundle", (text, { data }) => data.startsWith("HG10BZ") ? "0\n" : text),
  ),
  pushFault("pushkey is acknowledged and lost", "bookmark.create", /afterwards: 1 missing/, {
    call: ({ command }) => command === "pushkey" ? "1\n" : undefined,
  }),
];
