import type { ByteString } from "../../formats/bytes.ts";
import { capabilityWords } from "../../formats/wire/values.ts";
import type { Repository } from "../../repository/repository.ts";
import { advertiseParts } from "../negotiation.ts";
import { allowsStreaming, streamRequirements } from "../stream/make.ts";
import type { Session } from "./session.ts";

const ALWAYS: readonly string[] = [
  "batch",
  "branchmap",
  "changegroupsubset",
  "getbundle",
  "known",
  "lookup",
  "pushkey",
  "unbundlehash",
];

/** Real Mercurial advertises a manifest of clone bundles only with this extension enabled. */
function offersCloneBundles({ ui, hg }: Repository): boolean {
  const setting = ui.config.get("extensions", "clonebundles") ??
    ui.config.get("extensions", "hgext.clonebundles");
  return setting !== undefined && !setting.startsWith("!") && hg.exists("clonebundles.manifest");
}

/** The answer of `capabilities`: sorted words. */
export function describeServer(session: Session): ByteString {
  const { repo } = session;
  const capabilities = new Map(session.transportCapabilities());
  for (const name of ALWAYS) capabilities.set(name, "");
  capabilities.set("unbundle", "HG10GZ,HG10BZ,HG10UN");
  if (repo.ui.config.bool("experimental", "bundle2-advertise", true)) {
    capabilities.set("bundle2", advertiseParts(repo, "server"));
  }
  if (allowsStreaming(repo)) {
    if (repo.ui.config.bool("server", "preferuncompressed")) {
      capabilities.set("stream-preferred", "");
    }
    const formats = streamRequirements(repo).toSorted();
    if (formats.every((format) => format === "revlogv1")) capabilities.set("stream", "");
    else capabilities.set("streamreqs", formats.join(","));
  }
  if (offersCloneBundles(repo)) capabilities.set("clonebundles", "");
  return capabilityWords(capabilities).join(" ");
}
