import type { CommandEntry } from "../command.ts";

export const COMMANDS: readonly CommandEntry[] = [
  { names: ["annotate", "blame"], load: () => import("./annotate.ts") },
  { names: ["diff"], load: () => import("./diff.ts") },
  { names: ["export"], load: () => import("./export.ts") },
  { names: ["grep"], load: () => import("./grep.ts") },
  { names: ["import", "patch"], load: () => import("./import.ts") },
  {
    names: ["debugp1copies"],
    load: async () => (await import("./parent_copies.ts")).parentCopies(0),
  },
  {
    names: ["debugp2copies"],
    load: async () => (await import("./parent_copies.ts")).parentCopies(1),
  },
  { names: ["debugpathcopies"], load: () => import("./debugpathcopies.ts") },
];
