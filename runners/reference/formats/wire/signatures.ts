import type { ByteString } from "../bytes.ts";

/** The name that stands for a dictionary of any further arguments. */
export const OTHER_ARGUMENTS = "*";

/**
 * The arguments of each wire command. SSH sends no count of arguments, so both sides have to
 * agree on this table.
 */
export const SIGNATURES = {
  batch: ["cmds", OTHER_ARGUMENTS],
  between: ["pairs"],
  branches: ["nodes"],
  branchmap: [],
  capabilities: [],
  changegroup: ["roots"],
  changegroupsubset: ["bases", "heads"],
  clonebundles: [],
  debugwireargs: ["one", "two", OTHER_ARGUMENTS],
  getbundle: [OTHER_ARGUMENTS],
  heads: [],
  hello: [],
  known: ["nodes", OTHER_ARGUMENTS],
  listkeys: ["namespace"],
  lookup: ["key"],
  protocaps: ["caps"],
  pushkey: ["namespace", "key", "old", "new"],
  stream_out: [],
  unbundle: ["heads"],
} as const satisfies Record<string, readonly string[]>;

export type CommandName = keyof typeof SIGNATURES;

export function isCommandName(name: ByteString): name is CommandName {
  return Object.hasOwn(SIGNATURES, name);
}
