import type { CommandEntry } from "../command.ts";

export const COMMANDS: readonly CommandEntry[] = [
  { names: ["abort"], load: () => import("./abort.ts") },
  { names: ["backout"], load: () => import("./backout.ts") },
  { names: ["bisect"], load: () => import("./bisect.ts") },
  { names: ["continue"], load: () => import("./continue.ts") },
  { names: ["debugmergestate"], load: () => import("./debug_merge_state.ts") },
  { names: ["debugpickmergetool"], load: () => import("./debug_pick_merge_tool.ts") },
  { names: ["graft"], load: () => import("./graft.ts") },
  { names: ["histedit"], extension: "histedit", load: () => import("./histedit.ts") },
  { names: ["merge"], load: () => import("./merge.ts") },
  { names: ["resolve"], load: () => import("./resolve.ts") },
  { names: ["update", "up", "checkout", "co"], load: () => import("./update.ts") },
];
