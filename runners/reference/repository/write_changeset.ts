import type { ByteString } from "../formats/bytes.ts";
import { formatChangeset, tidyDescription } from "../formats/changeset.ts";
import { applyDelta } from "../formats/delta/apply.ts";
import { Abort } from "../formats/errors.ts";
import type { ManifestEntry } from "../formats/manifest.ts";
import { type Node, NULL_REV } from "../formats/node.ts";
import { quoteBytes, trim } from "../formats/strings.ts";
import { isSystemError } from "../system/libc.ts";
import type { Changeset } from "./changeset.ts";
import { inheritedRemovals } from "./merge_removals.ts";
import { readMergeState } from "./merge_state.ts";
import { newCommitPhase, type Phase, PUBLIC } from "./phases.ts";
import type { Repository } from "./repository.ts";
import type { Snapshot } from "./snapshot.ts";
import type { Transaction } from "./transaction.ts";
import { pathDisplay } from "./working/display_path.ts";
import { type CommitBase, writeFileRevision } from "./write_file_revision.ts";
import { writeTree } from "./write_tree.ts";

/** What to commit. Of `files`, those that it does not have are removed. */
export interface ChangesetDraft
  extends Omit<Snapshot, "repo" | "rev" | "node" | "paths" | "fileNode"> {
  /** For content taken from a stored revision: if a parent has that very revision, it is kept. */
  storedNode?(path: ByteString): Node | undefined;
}

export interface WriteOptions {
  /** By default `phases.new-commit`. */
  readonly phase?: Phase;
  /** The changeset that this one copies; if their manifests are equal, so are their file lists. */
  readonly original?: Changeset;
}

interface WrittenFiles {
  readonly manifest: Node;
  readonly files: readonly ByteString[];
}

/** Extras that describe the files of the changeset they were read from, not of its copy. */
const DERIVED_EXTRAS = ["p1copies", "p2copies", "filesadded", "filesremoved"];

/** Adds a changeset, with its file revisions and manifest, in a transaction that nests. */
export function writeChangeset(
  repo: Repository,
  draft: ChangesetDraft,
  { phase = newCommitPhase(repo.ui), original }: WriteOptions = {},
): Changeset {
  return repo.transact("commit", (tr) => {
    const [p1, p2 = repo.changeset(NULL_REV)] = draft.parents();
    const written = writeFiles(repo, tr, draft, p1, p2);
    const files = original?.manifestNode === written.manifest ? original.files : written.files;
    repo.ui.note("committing changelog\n");
    const text = formatChangeset({
      manifest: written.manifest,
      user: checkedUser(draft.user),
      date: draft.date,
      extra: checkedExtra(draft),
      files,
      description: tidyDescription(draft.description),
    });
    const linkRev = repo.length;
    const changeset = repo.changeset(
      repo.changelog.add(tr, { text, p1: p1.node, p2: p2.node, linkRev }),
    );
    const parent2 = p2.rev === NULL_REV ? "" : p2.node;
    const args = { node: changeset.node, parent1: p1.node, parent2 };
    repo.hook("pretxncommit", args, { throwOnFailure: true });
    const wasPublic = changeset.rev < linkRev && changeset.phase === PUBLIC;
    if (phase !== PUBLIC && !wasPublic) repo.phases.registerNew(tr, phase, [changeset.rev]);
    return changeset;
  });
}

function checkedUser(given: ByteString): ByteString {
  const user = trim(given);
  if (user === "") throw new Abort("empty username", { kind: "storage" });
  if (!user.includes("\n")) return user;
  throw new Abort(`username ${quoteBytes(user)} contains a newline`, { kind: "storage" });
}

function checkedExtra({ branch, extra }: ChangesetDraft): Map<ByteString, ByteString> {
  if ([".", "null", "tip"].includes(branch)) {
    throw new Abort(`the name '${branch}' is reserved`, { kind: "storage" });
  }
  return new Map([...extra].filter(([key]) => !DERIVED_EXTRAS.includes(key))).set("branch", branch);
}

function writeFiles(
  repo: Repository,
  tr: Transaction,
  draft: ChangesetDraft,
  p1: Changeset,
  p2: Changeset,
): WrittenFiles {
  const { ui, manifestLog } = repo;
  if (draft.files.length === 0) {
    ui.debug("reusing manifest from p1 (no file change)\n");
    return { manifest: p1.manifestNode, files: [] };
  }
  const merge = p2.rev === NULL_REV ? undefined : readMergeState(repo);
  const base: CommitBase = { repo, tr, manifests: [p1.manifest, p2.manifest], merge };
  const isInherited = inheritedRemovals(p1, p2);
  const changes = new Map<ByteString, ManifestEntry | null>();
  const files: ByteString[] = [];
  ui.note("committing files:\n");
  for (const path of draft.files.toSorted()) {
    const written = draft.has(path) ? writeFile(base, draft, path) : undefined;
    changes.set(path, written?.entry ?? null);
    if (written ? written.isListed : !isInherited(path)) files.push(path);
  }
  const bytes = p1.manifest.deltaFor(changes);
  if (files.length === 0 && bytes.length === 0) {
    ui.debug("reusing manifest from p1 (listed files actually unchanged)\n");
    return { manifest: p1.manifestNode, files };
  }
  if (files.length === 0) {
    ui.debug("not reusing manifest (no file change in changelog, but manifest differs)\n");
  }
  ui.note("committing manifest\n");
  if (manifestLog.isTree) {
    return { manifest: writeTree(repo, tr, changes, [p1.manifestNode, p2.manifestNode]), files };
  }
  const rev = manifestLog.add(tr, {
    text: applyDelta(p1.manifest.text, bytes),
    delta: { base: manifestLog.rev(p1.manifestNode), bytes },
    p1: p1.manifestNode,
    p2: p2.manifestNode,
    linkRev: repo.length,
  });
  return { manifest: manifestLog.node(rev), files };
}

/** A file is listed in the changeset if it gets a revision of its own, or another flag. */
function writeFile(
  base: CommitBase,
  draft: ChangesetDraft,
  path: ByteString,
): { readonly entry: ManifestEntry; readonly isListed: boolean } {
  const { repo } = base;
  if (repo.ui.verbose) repo.ui.note(`${pathDisplay(repo)(path)}\n`);
  const inParents = base.manifests.map((manifest) => manifest.get(path));
  try {
    const flag = draft.flag(path);
    const flagDiffers = inParents.map((entry) => entry !== undefined && entry.flag !== flag);
    const stored = draft.storedNode?.(path);
    if (stored !== undefined && inParents.some((entry) => entry?.node === stored)) {
      repo.ui.debug(`reusing ${path} filelog entry\n`);
      return { entry: { node: stored, flag }, isListed: flagDiffers.includes(true) };
    }
    const { node, isNew } = writeFileRevision(base, path, draft.data(path), draft.copySource(path));
    return { entry: { node, flag }, isListed: isNew || flagDiffers[0] };
  } catch (error) {
    if (isSystemError(error)) repo.ui.warn(`trouble committing ${pathDisplay(repo)(path)}!\n`);
    throw error;
  }
}
