import type { ByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import { directoriesAbove } from "../../formats/tree_path.ts";
import {
  emptyStatus,
  sortStatus,
  type Status,
  STATUS_KINDS,
  type StatusKind,
} from "../../repository/working/status_lists.ts";

/** The one state of all files below each directory, or null where they differ. */
function directoryStates(status: Status): Map<ByteString, StatusKind | null> {
  const states = new Map<ByteString, StatusKind | null>();
  for (const kind of STATUS_KINDS) {
    for (const path of status[kind]) {
      for (const directory of directoriesAbove(path)) {
        const known = states.get(directory);
        states.set(directory, known === undefined || known === kind ? kind : null);
      }
    }
  }
  return states;
}

/** Lists `directory/` for files that all have one of the states whose initials are given. */
export function terseStatus(status: Status, initials: ByteString): Status {
  for (const initial of initials) {
    if (STATUS_KINDS.some((kind) => kind[0] === initial)) continue;
    throw new Abort(`'${initial}' not recognized`, { kind: "input" });
  }
  const states = directoryStates(status);
  const terse = emptyStatus();
  for (const kind of STATUS_KINDS) {
    const shorten = (path: ByteString): ByteString => {
      const outermost = [...directoriesAbove(path)].findLast((name) => states.get(name) === kind);
      return outermost === undefined ? path : `${outermost}/`;
    };
    terse[kind] = [
      ...new Set(initials.includes(kind[0]) ? status[kind].map(shorten) : status[kind]),
    ];
  }
  return sortStatus(terse);
}
