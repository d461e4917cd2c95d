import type { CommandEntry } from "../command.ts";

export const COMMANDS: readonly CommandEntry[] = [
  { names: ["add"], load: () => import("./add.ts") },
  { names: ["addremove"], load: () => import("./addremove.ts") },
  { names: ["cat"], load: () => import("./cat.ts") },
  { names: ["commit", "ci"], load: () => import("./commit.ts") },
  { names: ["copy", "cp"], load: () => import("./copy.ts") },
  { names: ["files"], load: () => import("./files.ts") },
  { names: ["forget"], load: () => import("./forget.ts") },
  { names: ["locate"], load: () => import("./locate.ts") },
  { names: ["manifest"], load: () => import("./manifest.ts") },
  { names: ["purge", "clean"], load: () => import("./purge.ts") },
  { names: ["remove", "rm"], load: () => import("./remove.ts") },
  { names: ["rename", "move", "mv"], load: () => import("./rename.ts") },
  { names: ["revert"], load: () => import("./revert.ts") },
  { names: ["status", "st"], load: () => import("./status.ts") },
  { names: ["summary", "sum"], load: () => import("./summary.ts") },
  { names: ["debugcheckstate"], load: () => import("./debugcheckstate.ts") },
  { names: ["debugdirstate", "debugstate"], load: () => import("./debugdirstate.ts") },
  { names: ["debugignore"], load: () => import("./debugignore.ts") },
  {
    names: ["debugrebuilddirstate", "debugrebuildstate"],
    load: () => import("./debugrebuilddirstate.ts"),
  },
  { names: ["debugsetparents"], load: () => import("./debugsetparents.ts") },
  { names: ["debugwalk"], load: () => import("./debugwalk.ts") },
];
