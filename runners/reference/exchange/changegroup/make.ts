import type { ByteString } from "../../formats/bytes.ts";
import {
  type ChangegroupVersion,
  encodeDeltaHeader,
  encodePathChunk,
  END_CHUNK,
  type RevisionDelta,
} from "../../formats/changegroup.ts";
import { Abort } from "../../formats/errors.ts";
import type { Chunks } from "../../formats/stream_reader.ts";
import type { Repository } from "../../repository/repository.ts";
import type { Revlog } from "../../repository/revlog/revlog.ts";
import type { Ui } from "../../system/ui.ts";
import { ChangegroupContents, type Links } from "./contents.ts";
import { type BaseRule, revisionDeltas } from "./deltas.ts";
import type { Outgoing } from "./outgoing.ts";

function configuredRule(ui: Ui): BaseRule {
  const rule = ui.config.get("devel", "bundle.delta") ?? "";
  if (rule === "p1" || rule === "full") return rule;
  if (rule !== "") ui.warn(`config "devel.bundle.delta" as unknown value: ${rule}\n`);
  return "stored";
}

/** Returns the group's size. */
function* groupChunks(
  version: ChangegroupVersion,
  deltas: Iterable<RevisionDelta>,
  onSent?: (entry: RevisionDelta) => void,
): Generator<Uint8Array, number> {
  let size = END_CHUNK.length;
  for (const entry of deltas) {
    onSent?.(entry);
    const header = encodeDeltaHeader(version, entry);
    size += header.length + entry.delta.length;
    yield header;
    yield entry.delta;
  }
  yield END_CHUNK;
  return size;
}

function* changegroupChunks(
  repo: Repository,
  outgoing: Outgoing,
  version: ChangegroupVersion,
  source: ByteString,
): Generator<Uint8Array> {
  const { ui } = repo;
  const note = (text: ByteString): void => ui.debugging ? undefined : ui.note(text);
  const noteSize = (size: number, label: ByteString): void =>
    note(`${String(size).padStart(8)} ${label}\n`);
  const rule = version === "01" ? "previous" : configuredRule(ui);
  const contents = new ChangegroupContents(repo, outgoing);
  function* namedGroup(name: ByteString, log: Revlog, links: Links): Generator<Uint8Array, number> {
    const chunk = encodePathChunk(name);
    yield chunk;
    return chunk.length + (yield* groupChunks(version, revisionDeltas(log, links, rule)));
  }

  note("uncompressed size of bundle content:\n");
  const changesetRule = rule === "previous" ? rule : "full";
  const changesets = revisionDeltas(repo.changelog, contents.changesets, changesetRule);
  const onChangeset = ({ node }: RevisionDelta): void => contents.noteChangeset(node);
  noteSize(yield* groupChunks(version, changesets, onChangeset), "(changelog)");
  const manifests = revisionDeltas(repo.manifestLog, contents.manifests, rule);
  let manifestsSize = yield* groupChunks(version, manifests);
  for (const [log, links] of contents.directories()) {
    manifestsSize += yield* namedGroup(log.directory, log, links);
  }
  noteSize(manifestsSize, "(manifests)");
  if (version === "03") yield END_CHUNK;
  for (const [filelog, links] of contents.files()) {
    noteSize(yield* namedGroup(filelog.path, filelog, links), ` ${filelog.path}`);
  }
  yield END_CHUNK;
  if (outgoing.missing.length > 0) repo.hook("outgoing", { node: outgoing.missing[0], source });
}

/** The `preoutgoing` hook runs at once; the data is read as the result is consumed. */
export function makeChangegroup(
  repo: Repository,
  outgoing: Outgoing,
  version: ChangegroupVersion,
  source: ByteString,
): Chunks {
  const { ui } = repo;
  if (repo.manifestLog.isTree && version !== "03") {
    throw new Abort(`changegroup version ${version} cannot hold tree manifests`);
  }
  repo.hook("preoutgoing", { source }, { throwOnFailure: true });
  if (ui.verbose || source === "bundle") ui.status(`${outgoing.missing.length} changesets found\n`);
  if (ui.debugging) ui.debug(["list of changesets:", ...outgoing.missing, ""].join("\n"));
  return changegroupChunks(repo.unfiltered(), outgoing, version, source);
}
