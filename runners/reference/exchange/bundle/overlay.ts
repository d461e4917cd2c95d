/** A bundle as a read-only repository: its revisions laid in memory over those of a real one. */
import type { Bundle } from "../../formats/bundle_file.ts";
import type { ByteString } from "../../formats/bytes.ts";
import { ChangegroupReader } from "../../formats/changegroup.ts";
import { Abort } from "../../formats/errors.ts";
import type { Rev } from "../../formats/node.ts";
import { StreamReader } from "../../formats/stream_reader.ts";
import { splitOnce } from "../../formats/strings.ts";
import { localPathOf } from "../../formats/url.ts";
import { outsideKnowledge } from "../../query/revset/outside.ts";
import { createRepository } from "../../repository/create.ts";
import { findRepositoryRoot, openRepository } from "../../repository/open.ts";
import { DRAFT } from "../../repository/phases.ts";
import type { Repository } from "../../repository/repository.ts";
import { temporaryDirectory } from "../../system/editor.ts";
import { isDirectory, randomSuffix, removeTree, stat } from "../../system/files.ts";
import { joinPath } from "../../system/paths.ts";
import type { Ui } from "../../system/ui.ts";
import { receiveRevisions } from "../changegroup/receive.ts";
import { openBundleFile } from "./files.ts";
import { changegroupIn } from "./parts/history.ts";
import { processInterrupt } from "./process.ts";

/** The most decompressed changegroup data that an overlay takes in. */
const OVERLAY_LIMIT = 2 ** 31;

function* changegroupsIn(ui: Ui, bundle: Bundle): Generator<ChangegroupReader> {
  let size = 0;
  const metered = (input: StreamReader): StreamReader =>
    new StreamReader(() => {
      const view = input.view();
      if ((size += view.length) <= OVERLAY_LIMIT) return view;
      throw new Abort("a bundle of more than 2 GiB cannot be used as a repository", {
        hint: "apply it with 'hg unbundle'",
      });
    });
  if (bundle.kind === "stream") throw new Abort("a packed bundle cannot be used as a repository");
  if (bundle.kind === "changegroup") {
    // The end of an uncompressed changegroup may be followed by more on a live connection.
    if (bundle.compression === "UN") {
      return yield new ChangegroupReader(bundle.stream, bundle.version);
    }
    yield new ChangegroupReader(metered(bundle.stream), bundle.version);
    return bundle.stream.drain();
  }
  for (const part of bundle.reader.parts((part) => processInterrupt(ui, part))) {
    if (part.type === "changegroup") {
      yield changegroupIn({ ...part, payload: metered(part.payload) });
    }
  }
  if (size === 0) throw new Abort("No changegroups found");
}

function openEmpty(ui: Ui): Repository {
  const root = joinPath(temporaryDirectory(ui), `hg-bundle-${randomSuffix()}`);
  try {
    createRepository(ui, root);
    return openRepository(ui, root, { inMemory: true });
  } finally {
    removeTree(root);
  }
}

function overlay(ui: Ui, root: ByteString | undefined, bundle: Bundle): Repository {
  const repo = root === undefined ? openEmpty(ui) : openRepository(ui, root, { inMemory: true });
  repo.ui.setConfig("phases", "publish", "False", "bundlerepo");
  const bundled = new Set<Rev>();
  repo.transact("bundle", (tr) => {
    for (const reader of changegroupsIn(ui, bundle)) {
      for (const rev of receiveRevisions(repo, tr, reader).revs) bundled.add(rev);
    }
    repo.phases.registerNew(tr, DRAFT, bundled.values().filter((rev) => rev >= tr.firstNewRev));
  });
  outsideKnowledge(repo).bundled = [...bundled].sort((a, b) => a - b);
  return repo;
}

/** `base` with the bundle's changesets added as drafts; `base` itself does not change. */
export function overlayBundle(base: Repository, bundle: Bundle): Repository {
  return overlay(base.baseUi, base.root, bundle);
}

/** Whether a location is a `bundle:` address or the path of a plain file. */
export function isBundleLocation(ui: Ui, location: ByteString): boolean {
  return location.startsWith("bundle:") || stat(ui.resolve(localPathOf(location)))?.kind === "file";
}

/**
 * Opens `FILE`, `bundle:FILE` or `bundle:REPOSITORY+FILE`. Without a repository in the address, the
 * bundle lies over `base`, else over the repository around the working directory, else over none.
 */
export function openBundleRepository(
  base: Repository | undefined,
  ui: Ui,
  location: ByteString,
): Repository {
  const address = /^bundle:(?:\/\/)?(.*)$/s.exec(location)?.[1];
  const [first, second] = address === undefined ? [location, undefined] : splitOnce(address, "+");
  const named = second !== undefined
    ? first
    : base?.root ?? ui.config.get("bundle", "mainreporoot");
  const root = named ? ui.resolve(ui.expandPath(named)) : findRepositoryRoot(ui.cwd);
  using bundle = openBundleFile(ui, second ?? first);
  const usable = root !== undefined && isDirectory(joinPath(root, ".hg"));
  return overlay(ui.base, usable ? root : undefined, bundle);
}
