import { copiesOf } from "../../query/display/facts.ts";
import { selectSnapshot } from "../../query/revset/select.ts";
import { type Command, defineCommand } from "../command.ts";

/** `debugp1copies` or `debugp2copies`. A source that both parents have counts for the first. */
export function parentCopies(which: 0 | 1): { default: Command } {
  return {
    default: defineCommand({
      summary: `list what a changeset copies from its ${["first", "second"][which]} parent`,
      synopsis: "[-r REV]",
      options: { rev: { type: "string", short: "r", value: "REV", help: "the changeset" } },
      arity: [0, 0],
      run({ ui, repo, options }) {
        const snapshot = selectSnapshot(repo, options.rev, null);
        for (const [path, source] of copiesOf(snapshot)) {
          const holder = snapshot.parents().findIndex((parent) => parent.has(source));
          if (holder === which) ui.write(`${source} -> ${path}\n`);
        }
      },
    }),
  };
}
