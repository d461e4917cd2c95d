import { type ByteString, toBytes, toByteString } from "../formats/bytes.ts";
import { DEFAULT_BRANCH } from "../formats/changeset.ts";
import { Abort } from "../formats/errors.ts";
import { NULL_REV, type Rev } from "../formats/node.ts";
import type { Changeset } from "../repository/changeset.ts";
import { type MemoryFile, MemorySnapshot } from "../repository/memory_snapshot.ts";
import type { Repository } from "../repository/repository.ts";
import { writeChangeset } from "../repository/write_changeset.ts";
import { Progress } from "../system/progress.ts";
import { parseDag } from "../text/dag_language.ts";
import { mergeTexts } from "../text/merge3.ts";

/** Which files each changeset touches. */
export interface DagFiles {
  /** `mf`, in which each changeset marks a line of its own. */
  readonly mergeable?: boolean;
  /** `of`, which each changeset replaces. */
  readonly overwritten?: boolean;
  /** `nfN`, one for each changeset. */
  readonly added?: boolean;
}

/** Commits the graph that `text` describes; its labels become local tags. */
export function buildDag(repo: Repository, text: ByteString, files: DagFiles): void {
  const { ui } = repo;
  const total = parseDag(text).reduce((count, { kind }) => count + Number(kind === "node"), 0);
  const built = new Map<Rev, Rev>([[NULL_REV, NULL_REV]]);
  let branch = DEFAULT_BRANCH;
  let tags = "";
  let position = 0;
  using progress = new Progress(ui, "building", total, "revisions");
  progress.update(position);
  repo.withWorkingLock(() =>
    repo.transact("builddag", () => {
      for (const event of parseDag(text)) {
        if (event.kind === "branch") {
          ui.note(`branch ${event.name}\n`);
          branch = ui.encoding.fromLocal(event.name);
        } else if (event.kind === "label") {
          ui.note(`tag ${event.name}\n`);
          tags += `${repo.changelog.node(built.get(event.rev)!)} ${event.name}\n`;
        } else {
          const { rev: id } = event;
          ui.note(`node (${id}, [${event.parents.join(", ")}])\n`);
          if (event.parents.length > 2) throw new Abort(`node ${id} has more than two parents`);
          const parents = (event.parents[0] === NULL_REV ? [NULL_REV] : event.parents)
            .map((rev) => repo.changeset(built.get(rev)!));
          const snapshot = new MemorySnapshot(repo, {
            parents,
            branch,
            user: "debugbuilddag",
            date: { time: id, offset: 0 },
            description: `r${id}`,
            changes: changesFor(id, total, parents, files),
          });
          built.set(id, writeChangeset(repo, snapshot).rev);
        }
        if (event.kind !== "branch") position = event.rev;
        progress.update(position);
      }
      if (tags !== "") repo.hg.write("localtags", tags);
    })
  );
}

function changesFor(
  id: number,
  total: number,
  [p1, p2]: readonly Changeset[],
  files: DagFiles,
): Map<ByteString, MemoryFile> {
  const contents = new Map<ByteString, Uint8Array>();
  if (files.mergeable) {
    const lines = mergeableText(total, p1, p2).split("\n");
    lines[2 * id] += ` r${id}`;
    contents.set("mf", toBytes(lines.join("\n")));
  }
  if (files.overwritten) contents.set("of", toBytes(`r${id}\n`));
  if (files.added) {
    contents.set(`nf${id}`, toBytes(`r${id}\n`));
    for (const path of p2?.paths() ?? []) {
      if (path.startsWith("nf")) contents.set(path, p2.data(path));
    }
  }
  return new Map(contents.entries().map(([path, data]) => [path, { data, flag: "" }]));
}

/** Two numbered lines for each changeset, so that no two changesets touch adjacent lines. */
function mergeableText(total: number, p1: Changeset, p2: Changeset | undefined): ByteString {
  const read = (changeset: Changeset): ByteString =>
    changeset.has("mf")
      ? toByteString(changeset.data("mf"))
      : Array.from({ length: 2 * total }, (_, line) => `${line}\n`).join("");
  if (p2 === undefined) return read(p1);
  return mergeTexts(read(p1.ancestor(p2)), read(p1), read(p2), { kind: "markers", labels: [] })
    .text;
}
