import type { ByteString } from "../../formats/bytes.ts";
import type { Repository } from "../../repository/repository.ts";
import type { Snapshot } from "../../repository/snapshot.ts";
import { canonicalPath, pathDisplay } from "../../repository/working/display_path.ts";
import type { DiffOptions } from "../../text/diff/options.ts";
import { paintDiff } from "../../text/diff/paint.ts";
import { countChanges, formatDiffstat } from "../../text/diff/stat.ts";
import { type DiffRequest, diffSnapshots } from "./snapshots.ts";

export interface ShowRequest extends DiffRequest {
  /** Shows the diffstat in place of the diff. */
  readonly stat?: boolean;
  /** As the user gave it, from the current directory. */
  readonly root?: ByteString;
  /** The columns that a graph takes to the left of the diffstat. */
  readonly graphWidth?: number;
  /** For output that goes to a file or into a template. */
  readonly colorless?: boolean;
}

const PLAIN_WIDTH = 80;

function resolveRoot(repo: Repository, request: ShowRequest): ByteString {
  const root = request.root ? canonicalPath(repo, request.root) : "";
  if (root === "") return root;
  const display = pathDisplay(repo, true);
  for (const path of request.matcher?.files ?? []) {
    if (path.startsWith(`${root}/`)) continue;
    repo.ui.warn(`warning: ${display(path)} not inside relative root ${display(root)}\n`);
  }
  return root;
}

/** What `diff` and `log --patch` print for two snapshots, or with `stat` their diffstat. */
export function* showDiff(
  repo: Repository,
  from: Snapshot,
  to: Snapshot,
  options: DiffOptions,
  request: ShowRequest = {},
): Generator<ByteString> {
  const root = resolveRoot(repo, request);
  const { ui } = repo;
  const paint = request.colorless ? undefined : ui.painter;
  if (!request.stat) {
    const diff = diffSnapshots(repo, from, to, options, { ...request, root });
    return yield* paint ? paintDiff(paint, diff, ui.config.bool("diff", "word-diff")) : diff;
  }
  const diff = diffSnapshots(repo, from, to, { ...options, context: 0, noPrefix: false }, {
    ...request,
    root,
    displayPath: root === "" ? pathDisplay(repo) : undefined,
  });
  const width = ui.plain() ? PLAIN_WIDTH : ui.terminalWidth - (request.graphWidth ?? 0);
  yield formatDiffstat(countChanges(diff), width, (path) => ui.encoding.width(path), paint);
}
