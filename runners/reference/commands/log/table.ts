import type { CommandEntry } from "../command.ts";

export const COMMANDS: readonly CommandEntry[] = [
  { names: ["debugtemplate"], load: () => import("./debugtemplate.ts") },
  { names: ["heads"], load: () => import("./heads.ts") },
  { names: ["log", "history"], load: () => import("./log.ts") },
  { names: ["parents"], load: () => import("./parents.ts") },
  { names: ["tip"], load: () => import("./tip.ts") },
];
