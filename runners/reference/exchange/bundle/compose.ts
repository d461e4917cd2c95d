/** Puts together a whole bundle, as a file holds it. */
import { bundle1Chunks, type Bundle1Header } from "../../formats/bundle_file.ts";
import { BundleWriter } from "../../formats/bundle2/writer.ts";
import type { ByteString } from "../../formats/bytes.ts";
import type { ChangegroupVersion } from "../../formats/changegroup.ts";
import type { BundleType, Compressor } from "../../formats/compression/engines.ts";
import type { Chunks } from "../../formats/stream_reader.ts";
import { SECRET } from "../../repository/phases.ts";
import type { Repository } from "../../repository/repository.ts";
import { makeChangegroup } from "../changegroup/make.ts";
import type { Outgoing } from "../changegroup/outgoing.ts";
import { addStreamPart } from "../stream/make.ts";
import {
  addBranchCachePart,
  addChangegroupPart,
  addPhaseHeadsPart,
  addTagsFnodesPart,
} from "./builders.ts";

export interface BundlePlan {
  /** Version 01 makes a version 1 bundle, which holds nothing but the changegroup. */
  readonly version: ChangegroupVersion;
  readonly compression: BundleType;
  readonly level?: number;
  /** Stands in for the usual encoder of that compression. */
  readonly compress?: Compressor;
  /** For hooks. */
  readonly source: ByteString;
  readonly phases?: boolean;
  /** The whole store as a stream clone, in place of a changegroup. */
  readonly stream?: boolean;
}

export function composeBundle(repo: Repository, outgoing: Outgoing, plan: BundlePlan): Chunks {
  const { version, compression, level, compress, source } = plan;
  if (version === "01") {
    const header = `HG10${compression}` as Bundle1Header;
    return bundle1Chunks(makeChangegroup(repo, outgoing, version, source), header, level, compress);
  }
  const writer = new BundleWriter(new Map(), (line) => repo.ui.debug(line));
  writer.setCompression(compression, level, compress);
  if (plan.stream) {
    addStreamPart(writer, repo);
  } else {
    const part = addChangegroupPart(writer, repo, outgoing, version, source);
    if (plan.phases && outgoing.heads.some((head) => repo.changeset(head).phase === SECRET)) {
      part.addParameter("targetphase", String(SECRET), false);
    }
    addTagsFnodesPart(writer, repo, outgoing);
    addBranchCachePart(writer, repo, outgoing);
  }
  if (plan.phases) addPhaseHeadsPart(writer, repo, outgoing);
  return writer.chunks();
}
