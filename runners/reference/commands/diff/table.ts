import type { CommandEntry } from "../command.ts";

export const COMMANDS: readonly CommandEntry[] = [
  { names: ["annotate", "blame"], load: () => import("./annotate.ts") },
  { names: ["diff"], load: () => import("./diff.ts") },
  { names: ["export"], load: () => import("./export.ts") },
  { names: ["grep"], load: () => import("./grep.ts") },
  { names: ["import", "patch"], load: () => import("./import.ts") },
];
