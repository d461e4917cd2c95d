import assert from "node:assert/strict";
import {
  inspectBundle,
  type Inspection,
} from "../runners/reference/exchange/inspection/inspect.ts";
import { decodeCapabilities } from "../runners/reference/formats/bundle2/capabilities.ts";
import { BundleWriter } from "../runners/reference/formats/bundle2/writer.ts";
import { toBytes, toByteString } from "../runners/reference/formats/bytes.ts";
import { collect, StreamReader } from "../runners/reference/formats/stream_reader.ts";
import { HGCONFORM, Sandbox } from "./support/sandbox.ts";

function bundleOf(fill: (writer: BundleWriter) => unknown): string {
  const writer = new BundleWriter();
  fill(writer);
  return toByteString(collect(writer.chunks()));
}

function inspect(bundle: string, capabilities?: string): Inspection {
  const reader = capabilities === undefined ? undefined : decodeCapabilities(capabilities);
  return inspectBundle(StreamReader.ofBytes(toBytes(bundle)), reader);
}

const EMPTY_CHANGEGROUP = "\0".repeat(12);

const ORDINARY = bundleOf((writer) => {
  writer.setCompression("GZ");
  writer.addPart("changegroup", { data: EMPTY_CHANGEGROUP }).addParameter("version", "02");
  writer.addPart("phase-heads", { data: "\0".repeat(24) });
  writer.addPart("novelty", { mandatory: false, data: "abc" });
});

Deno.test("inspect lists parts with their sizes, and lets an unknown advisory one pass", () => {
  const { verdict, compression, size, parts } = inspect(ORDINARY);
  assert.deepEqual([verdict, compression, size], ["supported", "gzip", ORDINARY.length]);
  assert.deepEqual(parts.map(({ type, size, lacking }) => [type, size, lacking]), [
    ["changegroup", 12, []],
    ["phase-heads", 24, []],
    ["novelty", 3, ["this part type"]],
  ]);
});

Deno.test("inspect names all that the reference would refuse, not just the first", () => {
  const { unsupported } = inspect(bundleOf((writer) => {
    writer.addParameter("Shiny");
    writer.addPart("obsmarkers");
    writer.addPart("output").addParameter("colour", "red");
    writer.addPart("changegroup").addParameter("version", "04");
    writer.addPart("remote-changegroup").addParameter("url", "ftp://localhost/a");
  }));
  assert.deepEqual(unsupported, [
    "stream parameter Shiny",
    "part 0 (obsmarkers): this part type",
    "part 1 (output): parameter colour",
    "part 2 (changegroup): capability changegroup=04",
    "part 3 (remote-changegroup): capability remote-changegroup=ftp",
  ]);
});

Deno.test("inspect judges by given capabilities", () => {
  assert.equal(inspect(ORDINARY, "HG20\nchangegroup=01,02\nphases=heads").verdict, "supported");
  assert.deepEqual(inspect(ORDINARY, "HG20\nchangegroup=01").unsupported, [
    "part 0 (changegroup): capability changegroup=02",
    "part 1 (phase-heads): capability phases=heads",
  ]);
});

Deno.test("inspect reports damage with its offset", () => {
  const bad = bundleOf((writer) => writer.addPart("changegroup", { data: "\0\0\0\x02 and more" }));
  assert.deepEqual(inspect(bad).damage, {
    offset: bad.indexOf(" and more"),
    decompressedOffset: null,
    message: "invalid chunk length 2",
  });
  for (let size = 4; size < ORDINARY.length; size++) {
    assert.equal(inspect(ORDINARY.slice(0, size)).damage?.offset, size);
  }
  assert.equal(inspect(`${ORDINARY}x`).damage?.offset, ORDINARY.length);
});

Deno.test("hgconform inspect exits with 0, 1 or 2", () => {
  using sandbox = new Sandbox();
  sandbox.write("good.hg", ORDINARY);
  const good = sandbox.run([HGCONFORM, "inspect", "good.hg"]);
  assert.match(
    good.stdout,
    /^part 1: phase-heads \(mandatory\).*\nsupported by the reference\n$/ms,
  );
  assert.equal(good.code, 0);
  const old = ["--json", "--capabilities", "lookup bundle2=HG20%0Achangegroup%3D01%2C02"];
  const judged = sandbox.run([HGCONFORM, "inspect", "-", ...old], { input: ORDINARY });
  assert.deepEqual([judged.code, JSON.parse(judged.stdout).unsupported.length], [1, 1]);
  const other = sandbox.run([HGCONFORM, "inspect", ".hgrc"]);
  assert.deepEqual([other.code, other.stderr], [2, "hgconform: .hgrc: not a Mercurial bundle\n"]);
});
