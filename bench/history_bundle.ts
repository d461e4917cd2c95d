/**
 * A seeded history, written straight into a bundle: 1,000 files of 40 lines in 40 folders, two
 * named branches, one to three edited files in a changeset, and a merge in every fifty.
 */
import { Random } from "../harness/generate/random.ts";
import { writeChunks } from "../runners/reference/exchange/bundle/files.ts";
import { BundleWriter } from "../runners/reference/formats/bundle2/writer.ts";
import { ByteWriter } from "../runners/reference/formats/byte_writer.ts";
import { encodeUtf8, toBytes } from "../runners/reference/formats/bytes.ts";
import {
  encodeDeltaHeader,
  encodePathChunk,
  END_CHUNK,
  type RevisionDelta,
} from "../runners/reference/formats/changegroup.ts";
import { formatChangeset } from "../runners/reference/formats/changeset.ts";
import { fullTextDelta } from "../runners/reference/formats/delta/apply.ts";
import { type Node, NULL_NODE } from "../runners/reference/formats/node.ts";
import { hashRevision } from "../runners/reference/formats/revlog/hash.ts";

const FILES = 1000;
const LINES = 40;
const LINE_SIZE = 48;
const MERGE_EVERY = 50;
/** Every fifth file belongs to the side branch, so that merges have no conflicts. */
const SIDE_SHARE = 5;

const WORDS = ("cache index parse queue retry socket table token value window limit buffer " +
  "check close count field label merge order range").split(" ");

/** All of one length and in order, so that a manifest's entries have fixed places. */
const PATHS = Array.from(
  { length: FILES },
  (_, n) => `src/area${10 + Math.floor(n / 25)}/file${1000 + n}.txt`,
);
const ENTRY_SIZE = PATHS[0].length + 42;

type Revision = Omit<RevisionDelta, "link"> & { link?: Node };

/** A text that changes in place, record by record, and the revisions that it went through. */
class Lineage {
  node: Node = NULL_NODE;

  constructor(public text: Uint8Array, readonly revisions: Revision[] = []) {}

  /** `changes` has the new records by their index. */
  commit(changes: ReadonlyMap<number, string>, p2: Node = NULL_NODE): Revision {
    const p1 = this.node;
    const hunks = new ByteWriter();
    for (const [index, record] of [...changes].sort(([a], [b]) => a - b)) {
      const start = index * record.length;
      this.text.set(toBytes(record), start);
      hunks.uint32(start).uint32(start + record.length).uint32(record.length).text(record);
    }
    this.node = hashRevision(this.text, p1, p2);
    const delta = p1 === NULL_NODE ? fullTextDelta(0, this.text) : hunks.finish();
    this.revisions.push({ node: this.node, p1, p2, base: p1, flags: 0, delta });
    return this.revisions.at(-1)!;
  }
}

interface Branch {
  readonly name: string;
  readonly manifest: Lineage;
  head: Node;
}

class History {
  readonly changesets: Revision[] = [];
  readonly manifests: Revision[] = [];
  readonly files = PATHS.map(() => new Lineage(new Uint8Array(LINES * LINE_SIZE)));
  readonly #random = new Random(1);

  constructor(count: number) {
    const manifest = new Lineage(new Uint8Array(FILES * ENTRY_SIZE), this.manifests);
    const main: Branch = { name: "default", manifest, head: NULL_NODE };
    this.#commit(main, [...PATHS.keys()]);
    const side = {
      ...main,
      name: "stable",
      manifest: new Lineage(manifest.text.slice(), this.manifests),
    };
    side.manifest.node = manifest.node;
    const unmerged = new Set<number>();
    for (let rev = 1; rev < count; rev++) {
      if (rev % MERGE_EVERY === 0 && unmerged.size > 0) {
        this.#commit(main, [...unmerged], side);
        unmerged.clear();
        continue;
      }
      const onSide = this.#random.chance(1 / SIDE_SHARE);
      const files = new Set(this.#random.several(1, 3, () => this.#pickFile(onSide)));
      this.#commit(onSide ? side : main, [...files]);
      if (onSide) files.forEach((file) => unmerged.add(file));
    }
  }

  #pickFile(onSide: boolean): number {
    const first = this.#random.between(0, FILES / SIDE_SHARE - 1) * SIDE_SHARE;
    return onSide ? first : first + this.#random.between(1, SIDE_SHARE - 1);
  }

  #words(least: number, most: number): string {
    return this.#random.several(least, most, () => this.#random.pick(WORDS)).join(" ");
  }

  #edit(file: Lineage): Revision {
    const lines = file.node === NULL_NODE
      ? Array.from({ length: LINES }, (_, line) => line)
      : this.#random.several(1, 3, () => this.#random.between(0, LINES - 1));
    const line = (): string => `${this.#words(10, 10).slice(0, LINE_SIZE - 1)}\n`;
    return file.commit(new Map(lines.map((index) => [index, line()])));
  }

  /** Edits the files, or with `merged` takes them from there. */
  #commit(branch: Branch, files: readonly number[], merged?: Branch): void {
    const edits = merged ? [] : files.map((file) => this.#edit(this.files[file]));
    const entries = new Map(files.map((n) => [n, `${PATHS[n]}\0${this.files[n].node}\n`]));
    const manifest = branch.manifest.commit(entries, merged?.manifest.node);
    const author = this.#random.between(1, 30);
    const text = formatChangeset({
      manifest: manifest.node,
      user: `Author ${author} <author${author}@example.invalid>`,
      date: { time: 1_500_000_000 + this.changesets.length * 900, offset: 0 },
      extra: new Map([["branch", branch.name]]),
      files: merged ? [] : files.map((file) => PATHS[file]),
      description: `${this.#words(4, 9)}\n\n${this.#words(5, 30)}`,
    });
    const [p1, p2] = [branch.head, merged?.head ?? NULL_NODE];
    const node = branch.head = hashRevision(text, p1, p2);
    const delta = fullTextDelta(0, text);
    this.changesets.push({ node, p1, p2, base: NULL_NODE, link: node, flags: 0, delta });
    for (const revision of [manifest, ...edits]) revision.link = node;
  }
}

function* groupChunks(revisions: readonly Revision[]): Generator<Uint8Array> {
  for (const revision of revisions) {
    yield encodeDeltaHeader("02", { ...revision, link: revision.link! });
    yield revision.delta;
  }
  yield END_CHUNK;
}

function* changegroupChunks({ changesets, manifests, files }: History): Generator<Uint8Array> {
  yield* groupChunks(changesets);
  yield* groupChunks(manifests);
  for (const [index, { revisions }] of files.entries()) {
    yield encodePathChunk(PATHS[index]);
    yield* groupChunks(revisions);
  }
  yield END_CHUNK;
}

/** Writes an uncompressed bundle2 of `count` changesets, and returns the node of the last. */
export function writeHistoryBundle(path: string, count: number): Node {
  const history = new History(count);
  const bundle = new BundleWriter();
  bundle.addPart("changegroup", { data: changegroupChunks(history) }).addParameter("version", "02");
  writeChunks(encodeUtf8(path), bundle.chunks());
  return history.changesets.at(-1)!.node;
}
