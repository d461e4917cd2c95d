import { type Capabilities, encodeCapabilities } from "../formats/bundle2/capabilities.ts";
import type { ByteString } from "../formats/bytes.ts";
import type { ChangegroupVersion } from "../formats/changegroup.ts";
import { Abort } from "../formats/errors.ts";
import { percentEncode } from "../formats/strings.ts";
import type { Repository } from "../repository/repository.ts";
import { repositoryCapabilities } from "./bundle/capabilities.ts";
import { writableVersions } from "./changegroup/versions.ts";

/** The highest version that both sides know, or undefined if the reader lists none and gets 01. */
export function negotiateChangegroupVersion(
  repo: Repository,
  reader: Capabilities,
): ChangegroupVersion | undefined {
  const readable = reader.get("changegroup") ?? [];
  if (readable.length === 0) return undefined;
  const best = writableVersions(repo).filter((version) => readable.includes(version)).sort()
    .pop();
  if (best === undefined) throw new Abort("no common changegroup version");
  return best;
}

/** The value of the `bundle2` capability: the parts that this repository reads. */
export function advertiseParts(repo: Repository, role: "client" | "server"): ByteString {
  return percentEncode(encodeCapabilities(repositoryCapabilities(repo, role)));
}

/** The `bundlecaps` argument with which `getbundle` answers in bundle2. */
export function requestBundle2(repo: Repository): ByteString[] {
  return ["HG20", `bundle2=${advertiseParts(repo, "client")}`];
}
