export const MIB = 1024 * 1024;

/** Past any of these, the file or step ends as an error that names the limit. */
export const LIMITS = {
  transcriptBytes: 32 * MIB,
  transcriptLines: 2_000_000,
  nestedConditions: 100,
  variants: 1024,
  stepOutputBytes: 32 * MIB,
  stepOutputLines: 1_000_000,
  caseOutputBytes: 128 * MIB,
  /** How much is kept of an output that passed a limit. */
  excerptBytes: 4096,
  /** How long the patterns of one step may take to match, unless the timeout is shorter. */
  matchSeconds: 5,
  /** So many expected lines add one second to that. */
  linesPerMatchSecond: 5000,
} as const;

/** How long one step may run. */
export const DEFAULT_TIMEOUT_SECONDS = 180;
