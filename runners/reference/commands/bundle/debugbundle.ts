import { specOfBundle } from "../../exchange/bundle/describe_spec.ts";
import { openBundleFile } from "../../exchange/bundle/files.ts";
import { changegroupIn } from "../../exchange/bundle/parts/history.ts";
import { processInterrupt } from "../../exchange/bundle/process.ts";
import { decodePhaseHeads, PHASES_ON_THE_WIRE } from "../../formats/bundle2/payloads.ts";
import type { IncomingPart, StreamParameters } from "../../formats/bundle2/reader.ts";
import type { ByteString } from "../../formats/bytes.ts";
import { ChangegroupReader } from "../../formats/changegroup.ts";
import { Abort } from "../../formats/errors.ts";
import type { Ui } from "../../system/ui.ts";
import { defineCommand } from "../command.ts";

const INDENT = "    ";

function showChangegroup(ui: Ui, reader: ChangegroupReader, indent: string, all: boolean): void {
  if (!all) {
    for (const { node } of reader.group()) ui.write(`${indent}${node}\n`);
    return;
  }
  const showGroup = (name: ByteString): void => {
    ui.write(`\n${indent}${name}\n`);
    for (const { node, p1, p2, link, base, delta } of reader.group()) {
      ui.write(`${indent}${node} ${p1} ${p2} ${link} ${base} ${delta.length}\n`);
    }
  };
  ui.write(`${indent}format: id, p1, p2, cset, delta base, len(delta)\n`);
  showGroup("changelog");
  showGroup("manifest");
  for (const directory of reader.directories()) showGroup(directory);
  for (const path of reader.files()) showGroup(path);
}

function braces(parameters: StreamParameters): ByteString {
  const keys = [...parameters.keys()].sort();
  return `{${keys.map((key) => `${key}: ${parameters.get(key) ?? "None"}`).join(", ")}}`;
}

function showPart(ui: Ui, part: IncomingPart, all: boolean): void {
  const mandatory = part.mandatory ? "True" : "False";
  ui.write(`${part.type} -- ${braces(part.parameters)} (mandatory: ${mandatory})\n`);
  if (ui.quiet) return;
  if (part.type === "changegroup") showChangegroup(ui, changegroupIn(part), INDENT, all);
  if (part.type !== "phase-heads") return;
  for (const [phase, nodes] of decodePhaseHeads(part.payload.rest())) {
    for (const node of nodes) ui.write(`${INDENT}${node} ${PHASES_ON_THE_WIRE.get(phase)}\n`);
  }
}

export default defineCommand({
  summary: "list what a bundle holds",
  synopsis: "FILE",
  options: {
    all: { type: "flag", short: "a", help: "list every revision of a changegroup" },
    "part-type": { type: "list", value: "TYPE", help: "list only parts of this type" },
    spec: { type: "flag", help: "print only the bundle's specification" },
  },
  arity: [1, 1],
  repository: "none",
  run({ ui, args: [file], options: { all = false, spec, "part-type": types } }) {
    using bundle = openBundleFile(ui, file);
    if (spec) return ui.write(`${specOfBundle(bundle)}\n`);
    if (bundle.kind === "stream") {
      throw new Abort(`${file}: a packed bundle has no changesets to list`, { hint: "try --spec" });
    }
    if (bundle.kind === "changegroup") {
      return showChangegroup(ui, new ChangegroupReader(bundle.stream, bundle.version), "", all);
    }
    const parts = bundle.reader.parts((part) => processInterrupt(ui, part));
    ui.write(`Stream params: ${braces(bundle.reader.parameters)}\n`);
    for (const part of parts) {
      if (types.length === 0 || types.includes(part.type)) showPart(ui, part, all);
    }
  },
});
