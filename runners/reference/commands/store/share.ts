import { checkOutShare } from "../../exchange/clone/first_checkout.ts";
import { Abort, unsupported } from "../../formats/errors.ts";
import { hasScheme } from "../../formats/url.ts";
import { createShare } from "../../repository/create.ts";
import { openRepository } from "../../repository/open.ts";
import { baseName, normalizePath } from "../../system/paths.ts";
import { defineCommand } from "../command.ts";
import { namedRepository } from "../dispatch/locate.ts";

export default defineCommand({
  summary: "make a working directory that uses another repository's store",
  synopsis: "[-U] [--relative] SOURCE [DEST]",
  options: {
    noupdate: { type: "flag", short: "U", help: "check nothing out" },
    bookmarks: { type: "flag", short: "B", help: "share bookmarks (not supported)", hidden: true },
    relative: { type: "flag", help: "record the way to the source as a relative path" },
  },
  arity: [1, 2],
  repository: "none",
  run({ ui, args: [typed, destination], options }) {
    if (options.bookmarks) throw unsupported("shared bookmarks");
    const location = namedRepository(ui, typed);
    if (hasScheme(location)) throw new Abort("can only share local repositories");
    const source = openRepository(ui, location);
    const path = destination || baseName(normalizePath(location));
    const repo = createShare(source, path, options.relative ?? false);
    if (!options.noupdate) checkOutShare(repo);
  },
});
