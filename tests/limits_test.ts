/** Each limit in docs/limits.md: what lies past it is refused by name, with little memory and time. */
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { createHash } from "node:crypto";
import { deflateSync } from "node:zlib";
import { Capture } from "../harness/execute/capture.ts";
import { RequestReader } from "../runners/reference/exchange/http/request_reader.ts";
import { toBytes, toByteString } from "../runners/reference/formats/bytes.ts";
import { encodeFrame } from "../runners/reference/formats/frames/frame.ts";
import { readResponseHead } from "../runners/reference/formats/http/response.ts";
import { int32Bytes, StreamReader } from "../runners/reference/formats/stream_reader.ts";
import { HGCONFORM, HGREF, type Outcome, Sandbox } from "./support/sandbox.ts";
import { serve } from "./validate/servers.ts";

/** 1 GiB of data, and 20 s of processor time, which a busy machine does not use up. */
const CAPS = 'ulimit -d 1048576; ulimit -t 20; exec "$@"';

function capped(sandbox: Sandbox, argv: readonly string[], input?: string): Outcome {
  return sandbox.run(["sh", "-ec", CAPS, "sh", ...argv], { input });
}

const MIB = 1 << 20;
const int32 = (value: number): string => toByteString(int32Bytes(value));
const nested = (open: string, core: string, close: string, depth: number): string =>
  open.repeat(depth) + core + close.repeat(depth);

/** Files `0` to `count`, of which each names the next `times` times. */
function chain(count: number, times: number, line: (next: number) => string): Files {
  return Object.fromEntries(
    Array.from({ length: count + 1 }, (_, n) => [n, n < count ? line(n + 1).repeat(times) : ""]),
  );
}

/** A zstd frame (RFC 8878) of `start`, then `mebibytes` of zeros in run-length blocks. */
function zstdBomb(start: string, mebibytes: number, windowLog = 20): string {
  const header = (size: number, type: number): string =>
    [...int32(size << 3 | type << 1)].reverse().slice(0, 3).join("");
  return `\x28\xb5\x2f\xfd\0${String.fromCharCode(windowLog - 10 << 3)}` +
    header(start.length, 0) + start + `${header(MIB / 8, 1)}\0`.repeat(8 * mebibytes) + "\x01\0\0";
}

const part = (type: string): string =>
  int32(type.length + 7) + String.fromCharCode(type.length) + type + "\0".repeat(6);
const BUNDLE2 = "HG20\0\0\0\0";
const ZSTD_BUNDLE2 = `HG20${int32(14)}Compression=ZS`;

/** A packed bundle that claims one file, and a bundle2 that does. */
const packed = (entries: string): string =>
  `HGS1UN${[0, 1, 0, 1].map(int32).join("")}\0\x09revlogv1\0${entries}`;
function stream2(entries: string): string {
  const params = Object.entries({ bytecount: "1", filecount: "1", requirements: "revlogv1" })
    .flat();
  const sizes = String.fromCharCode(...params.map(({ length }) => length));
  const header = `\x07STREAM2\0\0\0\0\x03\0${sizes}${params.join("")}`;
  return BUNDLE2 + [header, entries, "", ""].map((text) => int32(text.length) + text).join("");
}

/** Over 2 GiB of one changeset, which is kept only once. */
function endlessChangegroup(): string {
  const [parents, start] = ["\0".repeat(40), `${"0".repeat(40)}\ntest\n0 0\n\n`];
  const node = createHash("sha1").update(parents + start).update(Buffer.alloc(MIB)).digest(
    "binary",
  );
  const head = node + parents + node + [0, 0, start.length + MIB].map(int32).join("") + start;
  const frame = zstdBomb(part("CHANGEGROUP"), 0);
  const blocks = zstdBomb(int32(4 + head.length + MIB).repeat(2) + head, 1).slice(6, -3);
  return frame.slice(0, -3) + blocks.repeat(2049) + frame.slice(-3);
}

/** An inline revlog whose one revision claims five bytes. */
function revlog(chunk: string): string {
  return `\0\x01\0\x01\0\0\0\0${[chunk.length, 5, 0, 0, -1, -1].map(int32).join("")}` +
    "n".repeat(20) + "\0".repeat(12) + chunk;
}

type Files = Readonly<Record<string, string>>;

interface Use {
  /** For hgref, in a repository. */
  readonly args: readonly string[];
  readonly files?: Files;
  readonly input?: string;
}

const log = (revset: string): Use => ({ args: ["log", "-r", revset] });
const render = (template: string): Use => ({ args: ["log", "-r", "null", "-T", template] });
const select = (fileset: string): Use => ({ args: ["status", `set:${fileset}`] });
const unbundle = (bytes: string): Use => ({ args: ["unbundle", "b"], files: { b: bytes } });
const hgrcs = (count: number, times: number): Use => ({
  args: ["root"],
  files: { ...chain(count - 1, times, (n) => `%include ${n}\n`), ".hg/hgrc": "%include ../0\n" },
});
const styles = (count: number, times: number): Use => ({
  args: ["log", "--style", "./0"],
  files: chain(count, times, (n) => `%include ${n}\nchangeset = ''\n`),
});
const patterns = (count: number, times: number): Use => ({
  args: ["status", "-I", "include:0"],
  files: chain(count - 1, times, (n) => `include:${n}\n`),
});
const aliases = (count: number): Use => ({
  args: ["log", "-r", "a0"],
  files: {
    ".hg/hgrc": `[revsetalias]\na${count} = null\n` +
      Array.from({ length: count }, (_, n) => `a${n} = a${n + 1} + a${n + 1}\n`).join(""),
  },
});
const calls = (count: number): Use => ({
  ...render("{t0}"),
  files: {
    ".hg/hgrc": "[templates]\n" +
      Array.from({ length: count }, (_, n) => `t${n} = {t${n + 1}}\n`).join(""),
  },
});
const chunk = (make: () => string) => (): Use => ({
  args: ["debugdata", "-c", "0"],
  files: { ".hg/store/00changelog.i": revlog(make()) },
});

/** A use that must work, where one is cheap; a use past the limit; and the message for it. */
const LIMITS: Readonly<Record<string, readonly [Use | null, Use | (() => Use), RegExp]>> = {
  "revset nesting": [
    log(nested("last(", "null", ")", 500)),
    log(nested("(", "null", ")", 50_000)),
    /nested more than 500 deep/,
  ],
  "revset operators": [
    log(`null${"&null".repeat(1000)}`),
    log(`null${"^".repeat(100_000)}`),
    /more than 1000 operators in a row/,
  ],
  "alias expansion": [aliases(10), aliases(60), /expands to too large an expression/],
  "fileset nesting": [
    select(nested("not ", "a", "", 500)),
    select(nested("!", "a", "", 100_000)),
    /nested more than 500 deep/,
  ],
  "fileset operators": [
    select(`a${"&a".repeat(1000)}`),
    select(`a${"-a".repeat(50_000)}`),
    /more than 1000 operators in a row/,
  ],
  "template nesting": [
    render(`{${nested("strip(", "rev", ")", 490)}}`),
    render(`{${nested("(", "rev", ")", 50_000)}}`),
    /nested more than 500 deep/,
  ],
  "template operators": [
    render(`{rev${"|strip".repeat(490)}}`),
    render(`{1${"+1".repeat(50_000)}}`),
    /nested more than 500 deep/,
  ],
  "quoted templates": [
    render(nested('{"', "a", '"}', 49)),
    render(nested('{"', "a", '"}', 20_000)),
    /nested more than 50 deep/,
  ],
  "templates that call each other": [calls(150), calls(201), /nest more than 200 deep/],
  "hgrc nesting": [hgrcs(64, 1), hgrcs(65, 1), /63:1: cannot include 64 \(more than 64 nested/],
  "hgrc includes": [hgrcs(10, 2), hgrcs(60, 2), /more than 10000 includes/],
  "style nesting": [styles(64, 1), styles(65, 1), /more than 64 nested includes/],
  "style includes": [null, styles(60, 2), /more than 10000 includes/],
  "pattern file nesting": [patterns(64, 1), patterns(65, 1), /more than 64 nested includes/],
  "pattern file includes": [null, patterns(60, 2), /more than 10000 includes/],
  "a file without an end": [
    null,
    { args: ["root"], files: { ".hg/hgrc": "%include /dev/zero\n" } },
    /\/dev\/zero: no end within 268435456 bytes/,
  ],
  "CBOR nesting": [
    null,
    { args: ["graft", "-c"], files: { ".hg/graftstate": `1\n${"\x81".repeat(MIB)}` } },
    /nested more than 200 deep/,
  ],
  "stream parameters": [null, unbundle(`HG20${int32(MIB + 1)}`), /param size too large: 1048577/],
  "a part header": [null, unbundle(BUNDLE2 + int32(261_383)), /header size too large: 261383/],
  "interrupts": [
    null,
    unbundle(BUNDLE2 + (part("a") + int32(-1)).repeat(50_000)),
    /nested more than 32 deep/,
  ],
  "a payload chunk that is only claimed": [
    null,
    unbundle(BUNDLE2 + part("OUTPUT") + int32(2 ** 31 - 1)),
    /got 0 bytes, expected 2147483647/,
  ],
  "a revision that is only claimed": [
    null,
    unbundle(`HG10UN${int32(2 ** 31 - 1)}${"\0".repeat(80)}`),
    /got 0 bytes, expected 2147483563/,
  ],
  "a changegroup chunk": [null, unbundle(`HG10UN${int32(2 ** 31)}`), /invalid chunk length/],
  "a file name": [null, unbundle(`HG10UN${"\0".repeat(8)}${int32(MIB)}`), /file name of 1048572/],
  "a file name in a packed bundle": [
    null,
    { args: ["debugapplystreamclonebundle", "b"], files: { b: packed("n".repeat(MIB)) } },
    /larger than the limit of 65536 bytes/,
  ],
  "a file name in a stream": [null, unbundle(stream2("s\x81\x80\x04\0")), /name of 65537 bytes/],
  "a bundle as a repository": [
    null,
    () => ({ args: ["log", "-R", "b"], files: { b: ZSTD_BUNDLE2 + endlessChangegroup() } }),
    /more than 2 GiB cannot be used as a repository/,
  ],
  "a decompressed part": [
    null,
    unbundle(ZSTD_BUNDLE2 + zstdBomb(part("OUTPUT") + int32(2 ** 31 - 1), 2047)),
    /larger than the limit of 16777216 bytes/,
  ],
  "a zstd window": [null, unbundle(ZSTD_BUNDLE2 + zstdBomb("", 1, 28)), /zstd.*too much memory/i],
  "a zstd revlog chunk": [null, chunk(() => zstdBomb("", 4096)), /expands past 67108929 bytes/],
  "a zlib revlog chunk": [
    null,
    chunk(() => toByteString(deflateSync(Buffer.alloc(65 * MIB), { level: 1 }))),
    /expands past 67108929 bytes/,
  ],
  "an ssh line": [
    null,
    { args: ["-R", ".", "serve", "--stdio"], input: "x".repeat(MIB) },
    /larger than the limit of 65536 bytes/,
  ],
  "ssh arguments": [
    null,
    { args: ["-R", ".", "serve", "--stdio"], input: `lookup\nkey ${64 * MIB}\n` },
    /argument key passes the limit of 67108864 bytes/,
  ],
};

async function prepared({ files = {} }: Use): Promise<Sandbox> {
  const sandbox = new Sandbox();
  await sandbox.hgref(["init"]);
  for (const [name, content] of Object.entries(files)) sandbox.write(name, content);
  return sandbox;
}

for (const [name, [within, beyond, message]] of Object.entries(LIMITS)) {
  Deno.test(`hgref's limit: ${name}`, async () => {
    if (within) {
      using sandbox = await prepared(within);
      const { code, stderr } = await sandbox.hgref(within.args);
      assert.equal(code, 0, stderr.slice(0, 200));
    }
    const use = typeof beyond === "function" ? beyond() : beyond;
    using sandbox = await prepared(use);
    const { code, stderr } = capped(sandbox, [HGREF, ...use.args], use.input);
    assert.notEqual(code, 0);
    assert.match(stderr.slice(0, 400), message);
  });
}

const TRANSCRIPT_LIMITS: Readonly<Record<string, readonly [string, RegExp]>> = {
  "lines": ["\n".repeat(32 * MIB), /a.t:2000001: error: .* limit of 2000000 lines/],
  "nested #if": ["#if true\n".repeat(100_000), /a.t:101: error: #if is nested more than 100/],
  "nested groups": [`  $ true\n  ${"(".repeat(MIB)} (re)\n`, /more than 200 nested groups/],
  "bytes of output": ["  $ cat /dev/zero\n", /a.t:1: error: .* limit of 32 MiB for a step/],
  "lines of output": ["  $ yes\n", /a.t:1: error: .* limit of 1000000 lines for a step/],
};

for (const [name, [text, message]] of Object.entries(TRANSCRIPT_LIMITS)) {
  Deno.test(`a transcript's limit: ${name}`, () => {
    using sandbox = new Sandbox();
    sandbox.write("a.t", text);
    const { code, stdout, stderr } = capped(sandbox, [HGCONFORM, "run", "--target=true", "a.t"]);
    assert.equal(code, 1, stderr.slice(0, 400));
    assert.match(stdout.slice(0, 400), message);
  });
}

Deno.test("steps that are each within their limit can pass a case's", () => {
  const capture = new Capture("\x1e");
  for (let step = 0; step < 5; step++) capture.add(`${"a".repeat(30 * MIB)}\x1e${step}_0\n`);
  assert.deepEqual([capture.segments.length, capture.overflow], [4, "128 MiB for a file"]);
});

Deno.test("large input within the limits is read under the same caps", async () => {
  const size = 16 * MIB;
  const lines = `${part("REPLYCAPS")}${int32(size)}${"\n".repeat(size)}${"\0".repeat(8)}`;
  using sandbox = await prepared(unbundle(BUNDLE2 + lines));
  assert.equal(capped(sandbox, [HGREF, "unbundle", "b"]).code, 0);
  assert.equal(capped(sandbox, [HGREF, "log", "-r", `null${"+null".repeat(20_000)}`]).code, 0);
  const { stdout } = capped(sandbox, [HGREF, "debugminirst", "--width=50"], "x".repeat(2_000_000));
  assert.ok(stdout === `${"x".repeat(50)}\n`.repeat(40_000));
});

Deno.test("an HTTP head without an end is refused by client and server", async () => {
  const field = toBytes(`Name: ${"v".repeat(1000)}\r\n`);
  const endless = (first: string): StreamReader => {
    let count = 0;
    return new StreamReader(() => count++ === 0 ? toBytes(first) : field);
  };
  const [answer, request] = [endless("HTTP/1.1 200 OK\r\n"), endless("GET / HTTP/1.1\r\n")];
  assert.throws(() => readResponseHead(answer), /head is too long/);
  const server = new RequestReader({ read: (into) => Promise.resolve(request.read(into)) });
  await assert.rejects(() => server.head(), /headers are too long/);
  for (const { offset } of [answer, request]) assert.ok(Math.abs(offset - MIB) <= field.length);
});

Deno.test("posted arguments past the limit are refused before they are read", async () => {
  using sandbox = await prepared({ args: [] });
  await using server = await serve(sandbox, [], HGREF);
  const post = async (size: number): Promise<string> => {
    const init = { method: "POST", headers: { "X-HgArgs-Post": `${size}` }, body: "key=null" };
    const response = await fetch(`${server.options.url}?cmd=lookup`, init);
    return `${response.status} ${await response.text()}`;
  };
  assert.match(await post(8), /^200 1 0{40}/);
  assert.match(await post(64 * MIB + 1), /^400 .*pass the limit of 67108864 bytes/s);
});

Deno.test("a frame holds as much as its length field can say, and no more", () => {
  const header = { request: 1, stream: 1, streamFlags: 0, type: 2, flags: 0 };
  const encode = (size: number) => encodeFrame({ ...header, payload: new Uint8Array(size) });
  assert.deepEqual([...encode(16 * MIB - 1).subarray(0, 4)], [255, 255, 255, 1]);
  assert.throws(() => encode(16 * MIB), /a frame cannot hold 16777216 bytes/);
});

Deno.test("the cap on memory holds", () => {
  using sandbox = new Sandbox();
  const allocate = (size: number): Outcome =>
    capped(sandbox, [Deno.execPath(), "eval", `new Uint8Array(${size})`]);
  assert.equal(allocate(100 * MIB).code, 0);
  assert.match(allocate(1100 * MIB).stderr, /allocation failed/i);
});
