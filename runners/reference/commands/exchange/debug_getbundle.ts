import { writeChunks } from "../../exchange/bundle/files.ts";
import { openPeer } from "../../exchange/peer/open.ts";
import { BundleWriter } from "../../formats/bundle2/writer.ts";
import { bundle1Chunks } from "../../formats/bundle_file.ts";
import { copyChangegroup } from "../../formats/changegroup.ts";
import { Abort } from "../../formats/errors.ts";
import type { Chunks } from "../../formats/stream_reader.ts";
import { lowerAscii } from "../../formats/strings.ts";
import { defineCommand } from "../command.ts";
import { fullNodes } from "./node_arguments.ts";

function asBundle2(data: Chunks): Chunks {
  const writer = new BundleWriter();
  writer.addPart("changegroup", { data }).addParameter("version", "01");
  return writer.chunks();
}

const CONTAINERS: ReadonlyMap<string, (changegroup: Chunks) => Chunks> = new Map([
  ["bundle2", asBundle2],
  ["bzip2", (changegroup) => bundle1Chunks(changegroup, "HG10BZ")],
  ["gzip", (changegroup) => bundle1Chunks(changegroup, "HG10GZ")],
  ["none", (changegroup) => bundle1Chunks(changegroup, "HG10UN")],
]);

export default defineCommand({
  summary: "save a repository's answer to getbundle",
  synopsis: "REPO FILE [-H|-C ID]...",
  options: {
    head: { type: "list", short: "H", value: "ID", help: "a head to ask for" },
    common: { type: "list", short: "C", value: "ID", help: "a node to claim to have" },
    type: {
      type: "string",
      short: "t",
      value: "TYPE",
      default: "bzip2",
      help: "none, gzip, bzip2 or bundle2",
    },
  },
  arity: [2, 2],
  repository: "none",
  run({ ui, args: [location, file], options }) {
    const wrap = CONTAINERS.get(lowerAscii(options.type));
    if (wrap === undefined) throw new Abort("unknown bundle type specified with --type");
    using peer = openPeer(ui, location);
    if (!peer.capabilities.has("getbundle")) {
      throw new Abort("getbundle() not supported by target repository");
    }
    const [heads, common] = [options.head, options.common].map((ids) =>
      ids.length > 0 ? fullNodes(ids) : undefined
    );
    const changegroup = copyChangegroup(peer.getBundle({ heads, common }, "debug"), "01");
    writeChunks(ui.resolve(file), wrap(changegroup), file);
  },
});
