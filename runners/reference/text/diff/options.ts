/** What a diff compares and how it is written. */
export interface DiffOptions {
  /** Unchanged lines shown around each change. */
  readonly context: number;
  readonly git: boolean;
  /** Treats every file as text. */
  readonly text: boolean;
  readonly showFunction: boolean;
  readonly noDates: boolean;
  /** In the git format, only says that a binary file changed. */
  readonly noBinary: boolean;
  readonly noPrefix: boolean;
  readonly ignoreAllSpace: boolean;
  readonly ignoreSpaceChange: boolean;
  readonly ignoreSpaceAtEol: boolean;
  readonly ignoreBlankLines: boolean;
  /** Digits of the blob ids in the `index` line of a git text diff; 0 leaves the line out. */
  readonly indexLength: number;
  readonly showSimilarity: boolean;
  /** Looks for the fewest changed lines, as git does, in place of the longest shared runs. */
  readonly xdiff: boolean;
}

export const DEFAULT_DIFF_OPTIONS: DiffOptions = {
  context: 3,
  git: false,
  text: false,
  showFunction: false,
  noDates: false,
  noBinary: false,
  noPrefix: false,
  ignoreAllSpace: false,
  ignoreSpaceChange: false,
  ignoreSpaceAtEol: false,
  ignoreBlankLines: false,
  indexLength: 0,
  showSimilarity: false,
  xdiff: false,
};
