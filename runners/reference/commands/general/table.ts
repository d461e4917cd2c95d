import type { CommandEntry } from "../command.ts";

export const COMMANDS: readonly CommandEntry[] = [
  { names: ["config", "showconfig", "debugconfig"], load: () => import("./config.ts") },
  { names: ["help"], load: () => import("./help.ts") },
  { names: ["init"], load: () => import("./init.ts") },
  { names: ["root"], load: () => import("./root.ts") },
  { names: ["version"], load: () => import("./version.ts") },
  { names: ["debugconfigset"], load: () => import("./debugconfigset.ts") },
  { names: ["debugconfigvalue"], load: () => import("./debugconfigvalue.ts") },
  { names: ["debugdate"], load: () => import("./debugdate.ts") },
  { names: ["debugfileset"], load: () => import("./debugfileset.ts") },
  { names: ["debugminirst"], load: () => import("./debugminirst.ts") },
  { names: ["debugrevspec"], load: () => import("./debugrevspec.ts") },
];
