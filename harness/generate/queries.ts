/** Actions that only look. */
import { randomRevset, randomTemplate } from "./expressions.ts";
import type { Action, GeneratedStep, RepositoryModel } from "./model.ts";

const LISTINGS = [
  ..."heads|heads -c -q|branches -c|bookmarks|tags|summary|identify -nibtB|parents".split("|"),
  ..."status -AC|diff --git|files -v|manifest --debug|log -v -C|log -G -q|log -Tjson -l 2".split(
    "|",
  ),
];

export const QUERY_ACTIONS: readonly Action[] = [
  [
    5,
    (
      { random, repo },
    ) => [
      repo.query(
        `log${random.pick(["", "", " -G"])} -T '{rev}\\n' -r '${randomRevset(random, repo)}'`,
      ),
    ],
  ],
  [5, ({ random, repo }) => [repo.query(`log -T '${randomTemplate(random)}'`)]],
  [4, ({ random, repo }) => [repo.query(random.pick(LISTINGS))]],
  [3, ({ random, repo }) => {
    const [one, two] = [repo.someRevision(), repo.someRevision()];
    return [repo.query(random.pick([
      `diff --git -r ${one} -r ${two}`,
      `diff --stat -c ${one}`,
      `status -C --rev ${one} --rev ${two}`,
      `status -C --rev ${one}`,
      `export ${one}`,
    ]))];
  }],
  [3, ({ random, repo }) => {
    const command = random.pick([
      "log -q",
      "log -q --removed",
      "log -fp -T '{rev}\\n'",
      "annotate -nfl",
      `cat -r ${repo.someRevision()}`,
    ]);
    return [repo.query(`${command} ${repo.someFile()}`)];
  }],
];

/** Shows all that a sequence has left behind, so that a silent difference comes to light. */
export function finalChecks(repo: RepositoryModel): GeneratedStep[] {
  const files = `find ${repo.name} -name .hg -prune -o -type f -exec cksum {} + | sort -k 3`;
  return [
    repo.query("log -T '{rev} {node} {graphnode} {phase} {bookmarks} {tags}\\n'"),
    repo.query("status -C"),
    { command: files, readOnly: true },
    repo.query("verify -q"),
  ];
}
