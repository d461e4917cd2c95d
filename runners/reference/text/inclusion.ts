/** The limits on files that include others: hgrc files, styles and pattern files. */

const DEEPEST = 64;
/** Files that each include the next one twice stay shallow, and would take for ever. */
const MOST_FILES = 10_000;

/** How far a chain of includes has come. All that stem from one file share a count. */
export class Inclusion {
  constructor(private readonly depth: number = 0, private readonly count = { files: 0 }) {}

  /** The state inside an included file. Past a limit, throws what `refusal` makes of the cause. */
  enter(refusal: (cause: string) => Error): Inclusion {
    if (this.depth >= DEEPEST) throw refusal(`more than ${DEEPEST} nested includes`);
    if (++this.count.files > MOST_FILES) throw refusal(`more than ${MOST_FILES} includes`);
    return new Inclusion(this.depth + 1, this.count);
  }
}
