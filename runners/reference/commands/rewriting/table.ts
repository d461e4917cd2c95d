import type { CommandEntry } from "../command.ts";

export const COMMANDS: readonly CommandEntry[] = [
  { names: ["censor"], extension: "censor", load: () => import("./censor.ts") },
  { names: ["convert"], extension: "convert", load: () => import("./convert.ts") },
  { names: ["debugformat"], load: () => import("./debugformat.ts") },
  { names: ["debugupgraderepo"], load: () => import("./debugupgraderepo.ts") },
];
