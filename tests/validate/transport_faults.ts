/** Faults in how answers travel. */
import { gzipSync } from "node:zlib";
import { toBytes, toByteString } from "../../runners/reference/formats/bytes.ts";
import { advertising, type Fault, fault, on, pushFault } from "./faults.ts";
import { type Change, HANG_UP, type HttpCall, type HttpReply, type Line } from "./gateway.ts";
import { reply } from "./http_gateway.ts";

const HTML = { "content-type": "text/html" };
const LOGIN = "robot:swordfish";

function typed(type: string): Change {
  return { reply: ({ headers }) => headers.set("content-type", type) };
}

function prefixed(bytes: string): Change {
  return { reply: (answer) => answer.body = bytes + answer.body };
}

function stripping(pattern: RegExp): Change {
  return {
    request({ headers }) {
      for (const name of [...headers.keys()]) if (pattern.test(name)) headers.delete(name);
    },
  };
}

function sending(command: string, send: (framed: string, line: Line) => Promise<void>): Change {
  return { send: (framed, line, call) => call.command === command && send(framed, line) };
}

async function cut(framed: string, line: Line): Promise<void> {
  await line.write(framed.slice(0, -20));
  throw HANG_UP;
}

export async function flood(start: string, piece: string, line: Line): Promise<void> {
  await line.write(start);
  while (true) await line.write(piece.repeat(0x10000 / piece.length));
}

const silence = (): Promise<void> => Promise.resolve();

function urlCache(): Change {
  const cache = new Map<string, HttpReply>();
  return {
    request: ({ target }) => cache.get(target),
    reply: (answer, { target }) => cache.set(target, answer),
  };
}

/** Lets a request in if its first credentials are right. `refusal` answers one without any. */
function guarding(guards: (request: HttpCall) => boolean, refusal: () => HttpReply): Change {
  return {
    request: (request) =>
      guards(request) && request.headers.get("authorization") !== `Basic ${btoa(LOGIN)}` &&
      refusal(),
  };
}

/** The start of an answer that ends with its connection, up to the last digit of its type. */
export const OPEN_ENDED = "HTTP/1.1 200 OK\r\ncontent-type: application/mercurial-0.";

export function httpFaults(): Fault[] {
  return [
    fault("no Content-Type", "http.string", /drops the Content-Type/, {
      reply: ({ headers }) => headers.delete("content-type"),
    }),
    fault("the Content-Type is HTML", "http.string", /replaces or extends/, typed("text/html")),
    fault(
      "the Content-Type has a charset",
      "http.string",
      /replaces or extends/,
      typed("application/mercurial-0.1; charset=utf-8"),
    ),
    fault(
      "CGI headers are in the body",
      "capabilities.form",
      /CGI headers/,
      prefixed("Status: 200 OK\r\nContent-Type: application/mercurial-0.1\r\n\r\n"),
    ),
    fault("a byte-order mark", "capabilities.form", /byte-order mark/, prefixed("\xef\xbb\xbf")),
    fault("a blank line before each body", "capabilities.form", /stray bytes/, prefixed("\n")),
    fault("bytes follow a compressed stream", "http.stream", /stray bytes/, {
      reply: (answer, { call }) => answer.body += call.command === "getbundle" ? "done\n" : "",
    }),
    fault("gzip on top", "http.string", /compresses answers unasked/, {
      reply(answer) {
        answer.headers.set("content-encoding", "gzip");
        answer.body = toByteString(gzipSync(toBytes(answer.body)));
      },
    }),
    fault("X-HgArg is stripped", "header.strings", /strips.*X-HgArg/, stripping(/^x-hgarg-/)),
    fault(
      "X-HgArg is stripped after the fourth",
      "header.count",
      /after the first few/,
      stripping(/^x-hgarg-([5-9]|\d\d)/),
    ),
    fault("headers are limited to 1000 bytes", "header.size", /limit on headers/, {
      request: ({ headers }) =>
        [...headers.values()].some(({ length }) => length > 1000) && reply(431),
    }),
    fault("headers are cut at 512 bytes", "header.size", /strips.*X-HgArg/, {
      request: ({ headers }) =>
        headers.forEach((value, name) => headers.set(name, value.slice(0, 512))),
    }),
    fault("all headers are limited to 8 KiB", "header.discovery", /limit on headers/, {
      request: ({ headers }) =>
        [...headers].join().length > 8192 && reply(400, "Request Header Too Large", HTML),
    }),
    fault("a cache keys on the URL", "header.distinct", /cache keys on the URL/, urlCache()),
    fault("X-HgProto is stripped", "compression.zstd", /X-HgProto/, stripping(/^x-hgproto-/)),
    fault("zstd goes to any client", "compression.zlib", /"zstd" is unasked/, {
      request: ({ headers }) =>
        void (headers.has("x-hgproto-1") && headers.set("x-hgproto-1", "0.2 comp=zstd")),
    }),
    fault("X-HgArgs-Post is stripped", "post.strings", /X-HgArgs-Post/, {
      ...advertising((text) => text.replace("known", "known httppostargs")),
      ...stripping(/^x-hgargs-post/),
    }),
    fault("the query is decoded twice", "query.encoding", /arrived changed/, {
      call: ({ args }) =>
        void (args.has("key") && args.set("key", args.get("key")!.replace("%41", "A"))),
    }),
    fault(
      "the connection closes in a stream",
      "clone.intact",
      /cut short/,
      sending("getbundle", cut),
    ),
    fault("a stream is cut, and framed as whole", "clone.intact", /cut short/, {
      reply: (answer, { call }) =>
        call.command === "getbundle" && (answer.body = answer.body.slice(0, -9)),
    }),
    fault(
      "the Content-Length is too small",
      "http.keep-alive",
      /bytes follow the end of the body/,
      {
        send: (framed, line, { command }) =>
          command === "capabilities" && line.write(`${framed} more`),
      },
    ),
    fault("getbundle is advertised, but not routed", "clone.intact", /status is 404/, {
      request: ({ call }) => call.command === "getbundle" && reply(404, "Not Found", HTML),
    }),
    fault("a gateway times out on stream clones", "stream.v1", /gets no answer from its server/, {
      request: ({ call }) => call.command === "stream_out" && reply(504, "Timeout", HTML),
    }),
    fault("bundle2 is demanded, but not advertised", "clone.intact", /demands bundle2/, {
      ...advertising((text) => text.replace(/ bundle2=\S+/, "")),
      request: ({ call }) =>
        call.command === "getbundle" &&
        reply(200, "bundle2 required\n", { "content-type": "application/hg-error" }),
    }),
    fault("errors become pages with status 200", "http.unknown-command", /Content-Type is/, {
      reply: (answer) => answer.status !== 200 && Object.assign(answer, reply(200, "<html>", HTML)),
    }),
    fault("other clients are turned away", "http.user-agent", /access rule/, {
      request: ({ headers }) => !headers.get("user-agent")!.startsWith("mercurial/") && reply(403),
    }),
    {
      ...fault(
        "a 401 without a challenge",
        "http.challenge",
        /no WWW-Authenticate/,
        guarding(() => true, () => reply(401)),
      ),
      login: LOGIN,
    },
    {
      ...fault(
        "branchmap never answers",
        "branchmap.heads",
        /hangs/,
        sending("branchmap", silence),
      ),
      stalls: true,
    },
    {
      ...fault(
        "a stream stops halfway",
        "stream.v1",
        /hangs/,
        sending("stream_out", (framed, line) => line.write(framed.slice(0, 500))),
      ),
      stalls: true,
    },
    fault(
      "heads has no end",
      "heads.list",
      /without end/,
      sending("heads", (_, line) => flood(`${OPEN_ENDED}1\r\n\r\n`, "0", line)),
    ),
    fault(
      "a bundle has no end",
      "getbundle.up-to-date",
      /without end/,
      sending("getbundle", (_, line) =>
        flood(
          `${OPEN_ENDED}2\r\n\r\n\x04noneHG20\0\0\0\0\0\0\0\x0d\x06output\0\0\0\0\0\0`,
          "\0\0\x0f\xfc".padEnd(4096, "."),
          line,
        )),
    ),
    fault(
      "the headers have no end",
      "known.absent",
      /more than 200 headers/,
      sending("known", (_, line) => flood("HTTP/1.1 200 OK\r\n", "x-a: b\r\n", line)),
    ),

    pushFault("bodies are limited to 1 MiB", "push.large", /client_max_body_size/, {
      request: ({ body }) => body.length > 1 << 20 && reply(413),
    }),
    pushFault("POST is blocked", "push.first", /blocks or redirects POST/, {
      request: ({ method }) => method === "POST" && reply(405),
    }),
    pushFault("GET may write", "push.get", /accepted/, {
      request: (request) => void (request.method = "POST"),
    }),
    {
      ...pushFault(
        "a push without credentials loses its connection",
        "push.challenge",
        /authentication retry/,
        guarding(({ method }) => method === "POST", () => {
          throw HANG_UP;
        }),
      ),
      login: LOGIN,
    },
  ];
}

function framing(command: string, alter: (framed: string) => string): Change {
  return sending(command, (framed, line) => line.write(alter(framed)));
}

export const SSH_FAULTS: readonly Fault[] = [
  fault("a terminal translates line ends", "ssh.handshake", /line ends are translated/, {
    send: (framed, line) => line.write(framed.replaceAll("\n", "\r\n")),
  }),
  fault(
    "a message follows hello",
    "ssh.handshake",
    /hello gives/,
    framing("hello", (framed) => `${framed}You have mail.\n`),
  ),
  fault(
    "the banner is longer than clients read",
    "ssh.handshake",
    /banner has 600 lines/,
    framing("hello", (framed) => "Read this.\n".repeat(600) + framed),
  ),
  fault(
    "hello has no label",
    "ssh.hello",
    /no whole line starts with/,
    on("hello", (text) => text.replace("capabilities: ", "")),
  ),
  fault(
    "a hook prints before an answer",
    "listkeys.bookmarks",
    /prints to standard output/,
    framing("listkeys", (framed) => `checking access\n${framed}`),
  ),
  fault(
    "a hook prints after a stream",
    "ssh.stream",
    /prints to standard output/,
    framing("getbundle", (framed) => `${framed}done\n`),
  ),
  fault(
    "a length leaves the line end out",
    "lookup.node",
    /bytes follow the answer/,
    framing("lookup", (framed) => framed.replace(/^43/, "42")),
  ),
  fault("the session ends in a stream", "clone.intact", /cut short/, sending("getbundle", cut)),
  fault(
    "an unknown command ends the session",
    "ssh.unknown-command",
    /connection closed/,
    sending("hgconformunknown", () => Promise.reject(HANG_UP)),
  ),
  fault("protocaps is advertised, but unknown", "ssh.protocaps", /^""/, on("protocaps", () => "")),
  fault("an empty command is answered", "ssh.quit", /not ended/, {
    call: ({ command }) => command === "" ? "" : undefined,
  }),
  {
    ...fault("branchmap never answers", "branchmap.heads", /hangs/, sending("branchmap", silence)),
    stalls: true,
  },
  fault(
    "a string has no end",
    "known.absent",
    /without end/,
    sending("known", (_, line) => flood("999999999999\n", "0", line)),
  ),
];
