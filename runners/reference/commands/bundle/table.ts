import type { CommandEntry } from "../command.ts";

export const COMMANDS: readonly CommandEntry[] = [
  { names: ["bundle"], load: () => import("./bundle.ts") },
  { names: ["unbundle"], load: () => import("./unbundle.ts") },
  { names: ["debugbundle"], load: () => import("./debugbundle.ts") },
  { names: ["debugcreatestreamclonebundle"], load: () => import("./create_stream_bundle.ts") },
  { names: ["debugapplystreamclonebundle"], load: () => import("./apply_stream_bundle.ts") },
  { names: ["debugstrip"], load: () => import("./strip.ts") },
  { names: ["strip"], extension: "strip", load: () => import("./strip.ts") },
  { names: ["debugbackupbundle"], load: () => import("./backup_bundles.ts") },
  { names: ["debugwritebundle2"], load: () => import("./write_bundle2.ts") },
  { names: ["debugreadbundle2"], load: () => import("./read_bundle2.ts") },
  { names: ["debugprocessbundle2"], load: () => import("./process_bundle2.ts") },
];
