/** Actions that move changesets between repositories: directly, in bundles, or as patches. */
import { BOOKMARKS, editAndCommit } from "./history.ts";
import { type Action, type GeneratedStep, RepositoryModel, type Scene, shell } from "./model.ts";

const BUNDLE_TYPES = ["none-v1", "gzip-v1", "bzip2-v1", "none-v2", "gzip-v2", "bzip2-v2"];

/** The other repository, with the steps that make it and let it diverge if it is new. */
function partner(scene: Scene): [RepositoryModel, GeneratedStep[]] {
  const { random, repo, repos } = scene;
  const known = repos.find((each) => each !== repo);
  if (known) return [known, []];
  const clone = new RepositoryModel("b", random);
  repos.push(clone);
  clone.files = new Set(repo.files);
  const partial = random.chance(0.3);
  clone.revisions = partial ? 1 : repo.revisions;
  const flags = partial ? `-r ${random.between(0, 1)} ` : random.pick(["", "--pull "]);
  const steps = [shell(`hg clone ${flags}${repo.name} ${clone.name}`)];
  if (random.chance(0.3)) {
    steps.push(shell(`printf '[phases]\\npublish = no\\n' >> ${random.pick(repos).name}/.hg/hgrc`));
  }
  return [clone, [...steps, ...editAndCommit({ ...scene, repo: random.pick(repos) })]];
}

/** An action between two repositories, in a random direction. */
function between(
  steps: (from: RepositoryModel, to: RepositoryModel, scene: Scene) => GeneratedStep[],
): Action[1] {
  return (scene) => {
    const [other, preparation] = partner(scene);
    const [from, to] = scene.random.chance(0.5) ? [scene.repo, other] : [other, scene.repo];
    const transfer = steps(from, to, scene);
    to.revisions = Math.max(to.revisions, from.revisions);
    return [...preparation, ...transfer];
  };
}

export const EXCHANGE_ACTIONS: readonly Action[] = [
  [
    4,
    between((from, to, { random }) => {
      const flags = random.pick([
        "",
        "",
        " -u",
        ` -r ${from.someRevision()}`,
        ` -B ${random.pick(BOOKMARKS)}`,
      ]);
      const pull = to.change(`pull ../${from.name}${flags}`);
      return random.chance(0.3) ? [pull, to.change("merge")] : [pull];
    }),
  ],
  [
    4,
    between((from, to, { random }) => {
      const flags = random.pick([
        "",
        "",
        " -f",
        " --new-branch",
        ` -r ${from.someRevision()}`,
        ` -B ${random.pick(BOOKMARKS)}`,
      ]);
      return [from.change(`push ../${to.name}${flags}`)];
    }),
  ],
  [
    2,
    between((from, to, { random }) => [
      from.query(
        `${random.pick(["incoming", "outgoing"])}${
          random.pick(["", " -q", " -G", " -B", " -n -l 2"])
        } ../${to.name}`,
      ),
    ]),
  ],
  [
    4,
    between((from, to, { random }) => {
      const range = random.pick(["--all", `--base ${from.someRevision()}`, `../${to.name}`]);
      const use = random.pick(["unbundle", "unbundle -u", "pull", "incoming -q"]);
      return [
        from.change(`bundle -t ${random.pick(BUNDLE_TYPES)} ../changes.hg ${range}`),
        to.change(`${use} ../changes.hg`),
      ];
    }),
  ],
  [
    2,
    between((from, to, { random }) => [
      from.change(`export --git -o ../change.patch ${from.someRevision()}`),
      to.change(
        `import${random.pick(["", " --exact", " --bypass", " --no-commit"])} ../change.patch`,
      ),
    ]),
  ],
];
