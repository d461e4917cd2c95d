import type { Capabilities } from "../../formats/bundle2/capabilities.ts";
import type { Repository } from "../../repository/repository.ts";
import { readableVersions } from "../changegroup/versions.ts";

/** What a `remote-changegroup` part may use. */
export const DIGESTS: readonly string[] = ["md5", "sha1", "sha512"];
export const REMOTE_SCHEMES: readonly string[] = ["http", "https"];

/** What this repository tells the other side that it understands. */
export function repositoryCapabilities(
  repo: Repository,
  role: "client" | "server",
  allowPushback = false,
): Capabilities {
  const { config } = repo.ui;
  const capabilities: Capabilities = new Map([
    ["HG20", []],
    ["bookmarks", []],
    ["changegroup", readableVersions(repo)],
    ["digests", [...DIGESTS]],
    ["error", ["abort", "unsupportedcontent", "pushraced", "pushkey"]],
    ["hgtagsfnodes", []],
    ["listkeys", []],
    ["pushkey", []],
    ["remote-changegroup", [...REMOTE_SCHEMES]],
  ]);
  if (allowPushback) capabilities.set("pushback", []);
  if ((config.get("server", "concurrent-push-mode") ?? "check-related") === "check-related") {
    capabilities.set("checkheads", ["related"]);
  }
  if (!config.list("devel", "legacy.exchange").includes("phases")) {
    capabilities.set("phases", ["heads"]);
  }
  const servesStreams = config.bool("server", "uncompressed", true) &&
    config.bool("server", "bundle2.stream", true);
  if (role === "client" || servesStreams) capabilities.set("stream", ["v2"]);
  return capabilities;
}
