import type { CommandEntry } from "../command.ts";

export const COMMANDS: readonly CommandEntry[] = [];
