/** Starts a clone from a bundle that the server keeps at some URL. */
import { readBundle } from "../../formats/bundle_file.ts";
import { BundleSpecError, parseBundleSpec } from "../../formats/bundle_spec.ts";
import type { ByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import { StreamReader } from "../../formats/stream_reader.ts";
import { splitOnce } from "../../formats/strings.ts";
import { decodeBundleManifest, type ListedBundle } from "../../formats/wire/clone_bundles.ts";
import type { Repository } from "../../repository/repository.ts";
import { NetworkError } from "../../system/socket.ts";
import type { Ui } from "../../system/ui.ts";
import { parseSize } from "../../text/config/values.ts";
import { applyBundle } from "../bundle/apply.ts";
import { HttpError } from "../http/agent.ts";
import { download } from "../http/download.ts";
import { applyPackedBundle } from "../stream/apply.ts";
import type { PullRequest } from "./request.ts";

const MEMORY_SHARE = 0.66;

function availableMemory(ui: Ui): number {
  return ui.config.size("ui", "available-memory") ?? Deno.systemMemoryInfo().total;
}

/** The bundle with the attributes that its spec implies, unless it is of no use to us. */
function usable(ui: Ui, bundle: ListedBundle, streamOnly: boolean): ListedBundle[] {
  const drop = (why: ByteString): [] => (ui.debug(`filtering ${bundle.url} ${why}\n`), []);
  const memory = bundle.attributes.get("REQUIREDRAM");
  const needed = memory === undefined ? 0 : parseSize(memory);
  if (needed === undefined) return drop("due to a bad REQUIREDRAM attribute");
  if (needed > 0 && needed > MEMORY_SHARE * availableMemory(ui)) {
    return drop("as it needs more than 2/3 of system memory");
  }
  const text = bundle.attributes.get("BUNDLESPEC");
  if (!text) {
    return streamOnly ? drop("because cannot determine if a stream clone bundle") : [bundle];
  }
  try {
    const { engine, version, parameters } = parseBundleSpec(text);
    const isStream = version === "packed1" || parameters.get("stream") === "v2";
    if (streamOnly && !isStream) return drop("because not a stream clone");
    const implied = [["COMPRESSION", engine.specName], ["VERSION", version]] as const;
    return [{ ...bundle, attributes: new Map([...implied, ...bundle.attributes]) }];
  } catch (error) {
    if (!(error instanceof BundleSpecError)) throw error;
    return drop(`because unsupported bundle spec: ${error.message}`);
  }
}

/** The first that matches the earliest item of `ui.clonebundleprefers`, then the next item… */
function preferred(ui: Ui, bundles: readonly ListedBundle[]): ListedBundle {
  return ui.config.list("ui", "clonebundleprefers").reduce((candidates, item) => {
    const [key, value] = splitOnce(item, "=");
    if (value === undefined) {
      throw new Abort(`invalid ui.clonebundleprefers item: ${item}`, {
        hint: "each comma separated item should be key=value pairs",
      });
    }
    const matching = candidates.filter(({ attributes }) => attributes.get(key) === value);
    return matching.length > 0 ? matching : candidates;
  }, bundles)[0];
}

/** Returns false if the bundle cannot be fetched. A damaged one aborts. */
function applyFromUrl(repo: Repository, url: ByteString): boolean {
  let source;
  try {
    source = download(repo.ui, url);
  } catch (error) {
    if (error instanceof HttpError) repo.ui.warn(`HTTP error fetching bundle: ${error.message}\n`);
    else if (error instanceof NetworkError) {
      repo.ui.warn(`error fetching bundle: ${error.reason}\n`);
    } else throw error;
    return false;
  }
  using opened = source;
  const bundle = readBundle(StreamReader.from(opened), url);
  if (bundle.kind === "stream") applyPackedBundle(repo, bundle.stream);
  else {
    repo.transact(
      "bundleurl",
      (tr) => applyBundle(repo, bundle, { transaction: () => tr, source: "clonebundles", url }),
    );
  }
  return true;
}

/** Returns whether the server was asked for its list, which it wants to be told later. */
export function seedFromCloneBundle({ repo, peer, options }: PullRequest): boolean {
  const { ui } = repo;
  const isFullClone = repo.length === 0 && options.heads === undefined;
  if (!isFullClone || !peer.capabilities.has("clonebundles")) return false;
  if (!ui.config.bool("ui", "clonebundles", true)) return false;
  const listed = decodeBundleManifest(peer.cloneBundles());
  const candidates = listed.flatMap((bundle) => usable(ui, bundle, options.stream ?? false));
  if (listed.length === 0) {
    ui.note("no clone bundles available on remote; falling back to regular clone\n");
  } else if (candidates.length === 0) {
    ui.warn(
      "no compatible clone bundles available on server; falling back to regular clone\n" +
        "(you may want to report this to the server operator)\n",
    );
  } else {
    const { url } = preferred(ui, candidates);
    ui.status(`applying clone bundle from ${url}\n`);
    if (applyFromUrl(repo, url)) ui.status("finished applying clone bundle\n");
    else if (ui.config.bool("ui", "clonebundlefallback")) ui.warn("falling back to normal clone\n");
    else {
      throw new Abort("error applying bundle", {
        hint: "if this error persists, consider contacting the server operator or disable " +
          'clone bundles via "--config ui.clonebundles=false"',
      });
    }
  }
  return true;
}
