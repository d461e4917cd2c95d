/** Fills an empty store with the content of a repository's own. */
import type { ByteString } from "../../formats/bytes.ts";
import type { Journal } from "../../repository/journal.ts";
import type { Repository } from "../../repository/repository.ts";
import { Changelog } from "../../repository/revlog/changelog.ts";
import { copyRevisions, type DeltaReuse } from "../../repository/revlog/copy.ts";
import { Filelog } from "../../repository/revlog/filelog.ts";
import { DirectoryLog } from "../../repository/revlog/manifest_log.ts";
import type { Revlog } from "../../repository/revlog/revlog.ts";
import { type RevlogSettings, revlogSettings } from "../../repository/revlog/settings.ts";
import type { Store } from "../../repository/store.ts";
import { copyFile, listDirectory } from "../../system/files.ts";
import { Progress } from "../../system/progress.ts";
import { formatByteCount } from "../../text/byte_count.ts";
import type { RevlogKind, UpgradePlan } from "./plan.ts";

/** Opens one revlog in either store. None is kept open, for there may be very many. */
type Opener = (store: Store, settings: RevlogSettings) => Revlog;

interface Amounts {
  readonly revisions: number;
  readonly stored: number;
  readonly tracked: number;
}

interface Group extends Amounts {
  readonly kind: RevlogKind;
  readonly openers: readonly Opener[];
}

const UNITS = { filelogs: "filelog", manifest: "manifest", changelog: "changelog" } as const;

/** Revlogs are migrated, and the rest describes only the old store. */
const NOT_COPIED = /\.[id]$|^undo|^(lock|fncache)$/;

/** The changelog is asked too: a filelog that a damaged fncache omits would be lost for good. */
function filelogPaths(repo: Repository): ByteString[] {
  const { store, changelog } = repo;
  const paths = new Set(
    store.dataFiles().flatMap(({ name }) => /^data\/([^]+)\.i$/.exec(name)?.[1] ?? []),
  );
  if (store.hasFncache) {
    const named = new Set<ByteString>();
    for (const rev of repo.revs()) for (const path of changelog.record(rev).files) named.add(path);
    for (const path of named.difference(paths)) if (store.exists(`data/${path}.i`)) paths.add(path);
  }
  return [...paths].map((path) => `${path}.i`).sort().map((name) => name.slice(0, -2));
}

function storedSize({ storage, length }: Revlog): number {
  return storage.sizes(length).values().reduce((sum, size) => sum + size, 0);
}

function survey(repo: Repository, kind: RevlogKind, openers: readonly Opener[]): Group {
  const group = { kind, openers, revisions: 0, stored: 0, tracked: 0 };
  for (const open of openers) {
    const revlog = open(repo.store, repo.manifestLog.settings);
    group.revisions += revlog.length;
    group.stored += storedSize(revlog);
    for (let rev = 0; rev < revlog.length; rev++) group.tracked += revlog.rawSize(rev);
  }
  return group;
}

function sizes({ stored, tracked }: Amounts): string {
  return `${formatByteCount(stored)} in store; ${formatByteCount(tracked)} tracked data`;
}

function change(bytes: number): string {
  return `${bytes < 0 ? "-" : ""}${formatByteCount(Math.abs(bytes))}`;
}

function deltaReuse({ optimisations }: UpgradePlan): DeltaReuse {
  if (optimisations.length === 0) return "always";
  return optimisations.some(({ reuse }) => reuse === "never") ? "never" : "same-base";
}

export class Migration {
  readonly #settings: RevlogSettings;

  constructor(
    private readonly repo: Repository,
    private readonly plan: UpgradePlan,
    private readonly target: Store,
    private readonly journal: Journal,
  ) {
    this.#settings = revlogSettings(repo.ui.config, plan.after);
  }

  copyRevlogs(): void {
    const { repo, repo: { ui } } = this;
    const filelog = (path: ByteString): Opener => (store, settings) =>
      new Filelog(store, path, settings);
    const manifest: Opener = (store, settings) => new DirectoryLog(store, "", settings);
    const groups = [
      survey(repo, "filelogs", filelogPaths(repo).map(filelog)),
      survey(repo, "manifest", repo.manifestLog.length > 0 ? [manifest] : []),
      survey(repo, "changelog", repo.length > 0 ? [(...where) => new Changelog(...where)] : []),
    ];
    repo.changelog.releaseMemory();
    repo.manifestLog.releaseMemory();
    const total = (field: keyof Amounts) => groups.reduce((sum, group) => sum + group[field], 0);
    const revisions = total("revisions");
    if (revisions === 0) return;
    const [files, manifests, changesets] = groups.map((group) => group.revisions);
    ui.status(
      `migrating ${revisions} total revisions ` +
        `(${files} in filelogs, ${manifests} in manifests, ${changesets} in changelog)\n` +
        `migrating ${sizes({ revisions, stored: total("stored"), tracked: total("tracked") })}\n`,
    );
    const growth = groups.reduce((sum, group) => sum + this.#copyGroup(group), 0);
    this.target.writeFncache();
    ui.status(
      `finished migrating ${revisions} total revisions; total change in store size: ${
        change(growth)
      }\n`,
    );
  }

  copyOtherFiles(): void {
    const { store, ui } = this.repo;
    for (const { name, kind } of listDirectory(store.path)) {
      if (kind !== "file" || NOT_COPIED.test(name)) continue;
      ui.status(`copying ${name}\n`);
      copyFile(`${store.path}/${name}`, `${this.target.path}/${name}`);
    }
  }

  /** Returns by how many bytes the group grew. */
  #copyGroup(group: Group): number {
    const { store, ui, manifestLog } = this.repo;
    const { kind, openers, revisions } = group;
    const unit = UNITS[kind];
    const logs = kind === "changelog" ? unit : `${openers.length} ${unit}s`;
    ui.status(`migrating ${logs} containing ${revisions} revisions (${sizes(group)})\n`);
    let growth = -group.stored;
    {
      using progress = new Progress(
        ui,
        `${kind === "filelogs" ? "file" : unit} revisions`,
        revisions,
      );
      let done = 0;
      for (const open of openers) {
        const source = open(store, manifestLog.settings);
        growth += this.plan.revlogs.has(kind)
          ? this.#storeAfresh(
            source,
            open(this.target, this.#settings),
            () => progress.update(++done),
          )
          : this.#copyFiles(source);
      }
    }
    const across = kind === "changelog" ? "" : ` across ${logs}`;
    ui.status(
      `finished migrating ${revisions} ${unit} revisions${across}; change in size: ${
        change(growth)
      }\n`,
    );
    return growth;
  }

  #storeAfresh(source: Revlog, copy: Revlog, onRevision: () => void): number {
    this.repo.ui.note(`cloning ${source.length} revisions from ${source.name}.i\n`);
    copyRevisions(source, copy, this.journal, deltaReuse(this.plan), onRevision);
    return storedSize(copy);
  }

  #copyFiles(source: Revlog): number {
    this.repo.ui.note(`blindly copying ${source.name}.i containing ${source.length} revisions\n`);
    for (const name of source.files().filter((name) => source.store.exists(name))) {
      // Makes the directories on the way.
      this.target.overwrite(name, "");
      copyFile(source.store.join(name), this.target.join(name));
      this.target.noteCreated(name);
    }
    return storedSize(source);
  }
}
