import type { CommandEntry } from "../command.ts";

export const COMMANDS: readonly CommandEntry[] = [
  { names: ["debugframes"], load: () => import("./debugframes.ts") },
];
