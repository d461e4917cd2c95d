import type { CommandEntry } from "../command.ts";

export const COMMANDS: readonly CommandEntry[] = [
  { names: ["clone"], load: () => import("./clone.ts") },
  { names: ["debugcapabilities"], load: () => import("./debug_capabilities.ts") },
  { names: ["debugdiscovery"], load: () => import("./debug_discovery.ts") },
  { names: ["debugdownload"], load: () => import("./debug_download.ts") },
  { names: ["debuggetbundle"], load: () => import("./debug_getbundle.ts") },
  { names: ["debugknown"], load: () => import("./debug_known.ts") },
  { names: ["debugpeer"], load: () => import("./debug_peer.ts") },
  { names: ["debugpushkey"], load: () => import("./debug_pushkey.ts") },
  { names: ["debugwireargs"], load: () => import("./debug_wireargs.ts") },
  { names: ["identify", "id"], load: () => import("./identify.ts") },
  { names: ["incoming", "in"], load: () => import("./incoming.ts") },
  { names: ["outgoing", "out"], load: () => import("./outgoing.ts") },
  { names: ["paths"], load: () => import("./paths.ts") },
  { names: ["pull"], load: () => import("./pull.ts") },
  { names: ["push"], load: () => import("./push.ts") },
  { names: ["serve"], load: () => import("./serve.ts") },
];
