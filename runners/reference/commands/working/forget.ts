import type { ByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import { untrackFiles } from "../../operations/files/track.ts";
import { type PathDisplay, pathDisplay } from "../../repository/working/display_path.ts";
import { workingCopy } from "../../repository/working/working_copy.ts";
import type { Ui } from "../../system/ui.ts";
import { withBadHandler } from "../../text/patterns/matcher.ts";
import { defineCommand } from "../command.ts";
import { atMostOne, DRY_RUN_OPTIONS, WALK_OPTIONS } from "../options.ts";
import { selectedFiles } from "./selection.ts";

const ANSWERS = `y - yes, forget this file
n - no, skip this file
s - skip remaining files
a - include all remaining files
? - ? (display help)
`;

function confirmEach(ui: Ui, paths: readonly ByteString[], display: PathDisplay): ByteString[] {
  const chosen: ByteString[] = [];
  for (const [index, path] of paths.entries()) {
    let answer: string;
    while ((answer = ui.choose(`forget ${display(path)} [Ynsa?]`, "ynsa?")) === "?") {
      ui.write(ANSWERS);
    }
    if (answer === "s") break;
    if (answer === "a") return [...chosen, ...paths.slice(index)];
    if (answer === "y") chosen.push(path);
  }
  return chosen;
}

export default defineCommand({
  summary: "stop tracking files, and leave them on disk",
  synopsis: "[OPTION]... FILE...",
  options: {
    interactive: { type: "flag", short: "i", help: "ask about each file" },
    ...WALK_OPTIONS,
    ...DRY_RUN_OPTIONS,
  },
  inferRepository: true,
  run({ ui, repo, args, options }) {
    if (args.length === 0) throw new Abort("no files specified", { kind: "input" });
    atMostOne(options, "dry-run", "interactive");
    using _lock = repo.workingLock();
    const working = workingCopy(repo);
    const matcher = selectedFiles(working, args, options);
    const display = pathDisplay(repo, true);
    let failed = false;
    const { modified, added, deleted, clean } = working.status({
      clean: true,
      matcher: withBadHandler(matcher, (path, reason) => {
        failed = true;
        matcher.onBad(path, reason);
      }),
    });
    for (const path of matcher.files) {
      const kind = working.disk.stat(path)?.kind;
      if (working.dirstate.get(path) !== undefined || kind === "directory") continue;
      if (kind !== undefined) ui.warn(`not removing ${display(path)}: file is already untracked\n`);
      failed = true;
    }
    const tracked = [...modified, ...added, ...deleted, ...clean].sort();
    const paths = options.interactive ? confirmEach(ui, tracked, display) : tracked;
    for (const path of paths) {
      if (ui.verbose || options.interactive || !matcher.isNamed(path)) {
        ui.status(`removing ${display(path)}\n`, "ui.addremove.removed");
      }
    }
    if (!options["dry-run"]) untrackFiles(repo, paths);
    return failed ? 1 : 0;
  },
});
