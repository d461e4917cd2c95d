/** Pull bundles: files listed in `.hg/pullbundles.manifest` that answer a pull ready-made. */
import { BundleSpecError, parseBundleSpec } from "../../formats/bundle_spec.ts";
import type { ByteString } from "../../formats/bytes.ts";
import type { Node } from "../../formats/node.ts";
import type { Chunks } from "../../formats/stream_reader.ts";
import { decodeBundleManifest, type ListedBundle } from "../../formats/wire/clone_bundles.ts";
import type { BundleRequest } from "../../formats/wire/getbundle.ts";
import { AncestorSet } from "../../repository/dag.ts";
import type { Repository } from "../../repository/repository.ts";
import { readPieces } from "../../system/descriptor.ts";
import { exists, openFile } from "../../system/files.ts";
import { knownRevs } from "../graph.ts";

function isReadable({ attributes }: ListedBundle, formats: readonly ByteString[]): boolean {
  const spec = attributes.get("BUNDLESPEC");
  try {
    return spec === undefined || formats.includes(parseBundleSpec(spec).engine.wireName);
  } catch (error) {
    if (error instanceof BundleSpecError) return false;
    throw error;
  }
}

function ancestorTest(repo: Repository, heads: readonly Node[] = []): (node: Node) => boolean {
  const ancestors = new AncestorSet(repo.changelog, knownRevs(repo, heads));
  return (node) => knownRevs(repo, [node]).some((rev) => ancestors.has(rev));
}

function* fileChunks(path: ByteString): Generator<Uint8Array> {
  using file = openFile(path, "read");
  yield* readPieces(file);
}

/**
 * The first listed bundle that the client can read and apply, that brings it something new, and
 * that holds nothing it did not ask for.
 */
export function findPullBundle(
  repo: Repository,
  request: BundleRequest,
  formats: readonly ByteString[],
): Chunks | undefined {
  const manifest = repo.hg.readText("pullbundles.manifest");
  if (!manifest) return undefined;
  const isCommon = ancestorTest(repo, request.common);
  const isWanted = ancestorTest(repo, request.heads);
  for (const bundle of decodeBundleManifest(manifest)) {
    const [heads, bases] = ["heads", "bases"].map((key) => bundle.attributes.get(key)?.split(";"));
    if (!isReadable(bundle, formats) || bases?.every(isCommon) === false) continue;
    if (heads?.every(isCommon) || heads?.some((head) => !isCommon(head) && !isWanted(head))) {
      continue;
    }
    repo.ui.debug(`sending pullbundle "${bundle.url}"\n`);
    if (exists(repo.hg.join(bundle.url))) return fileChunks(repo.hg.join(bundle.url));
    repo.ui.debug(`pullbundle "${bundle.url}" not accessible\n`);
  }
  return undefined;
}
