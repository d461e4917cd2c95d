/** Turns the sources and destinations on a command line into locations. */
import type { ByteString } from "../formats/bytes.ts";
import { Abort, ConfigError } from "../formats/errors.ts";
import { hasScheme } from "../formats/url.ts";
import { isDirectory } from "../system/files.ts";
import { joinPath } from "../system/paths.ts";
import { configuredPaths, type RemotePath, unnamedPath } from "../system/remote_paths.ts";
import type { Ui } from "../system/ui.ts";

/** Each source is a name from `[paths]` or a location; none means `default`. */
export function pullPaths(ui: Ui, sources: readonly ByteString[]): RemotePath[] {
  const named = configuredPaths(ui);
  return (sources.length > 0 ? sources : ["default"])
    .flatMap((source) => named.get(source) ?? unnamedPath(ui, source));
}

/** No destination means `default-push`, or else `default`. Each is checked when it is reached. */
export function* pushPaths(ui: Ui, destinations: readonly ByteString[]): Generator<RemotePath> {
  const named = configuredPaths(ui);
  if (destinations.length === 0) {
    const paths = named.get("default-push") ?? named.get("default");
    if (paths !== undefined) return yield* paths;
    throw new ConfigError(
      "default repository not configured!",
      undefined,
      "see 'hg help config.paths'",
    );
  }
  for (const destination of destinations) {
    const paths = named.get(destination) ?? [unnamedPath(ui, destination)];
    const found = named.has(destination) || hasScheme(destination) ||
      (destination !== "" && isDirectory(joinPath(ui.resolve(paths[0].location), ".hg")));
    if (!found) throw new Abort(`repository ${destination} does not exist`);
    yield* paths;
  }
}

function onlyPath(action: string, paths: readonly RemotePath[], given?: ByteString): RemotePath {
  if (paths.length === 1) return paths[0];
  const problem = `path points to ${paths.length} urls while ${action} only supports one`;
  throw new Abort(given === undefined ? `default ${problem}` : `${problem}: ${given}`);
}

export function onePullPath(action: string, ui: Ui, source?: ByteString): RemotePath {
  return onlyPath(action, pullPaths(ui, source === undefined ? [] : [source]), source);
}

export function onePushPath(action: string, ui: Ui, destination?: ByteString): RemotePath {
  const paths = pushPaths(ui, destination === undefined ? [] : [destination]);
  return onlyPath(action, [...paths], destination);
}
