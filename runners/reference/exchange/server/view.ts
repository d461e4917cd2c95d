import { ConfigError, unsupported } from "../../formats/errors.ts";
import type { Repository } from "../../repository/repository.ts";

/** The changesets that `server.view` lets clients see. Nothing is hidden but by its phase. */
export function viewForClients(repo: Repository): Repository {
  const { config } = repo.ui;
  // Passing over a filter would hand out what it is meant to keep back.
  if (config.get("experimental", "extra-filter-revs")) {
    throw unsupported("experimental.extra-filter-revs");
  }
  const view = config.get("server", "view") ?? "served";
  if (view === "served" || view === "served.hidden") return repo.served();
  if (view === "visible" || view === "visible-hidden") return repo.unfiltered();
  if (view === "immutable") return repo.immutable();
  throw view === "base"
    ? unsupported("server.view = base")
    : new ConfigError(`server.view names the unknown view '${view}'`);
}
