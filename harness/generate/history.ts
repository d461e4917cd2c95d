/** Actions that change one repository: edits, commits, names, updates and merges. */
import { type Action, FILES, type GeneratedStep, type Scene, shell } from "./model.ts";

export const BRANCHES: readonly string[] = ["default", "stable", "next"];
export const BOOKMARKS: readonly string[] = ["mark", "other"];

const USERS = ["test", "'Ann Lee <ann@example.com>'", "bob@example.org"];
const MERGE_TOOLS = [":merge", ":merge", ":merge3", ":local", ":other", ":union", ":fail"];

/** Texts share most of their lines, so that some merges are clean and some conflict. */
function write({ random, repo }: Scene, file: string): GeneratedStep {
  const lines = ["a", "b", "c", "d", "e", "f"]
    .flatMap((line) =>
      random.chance(0.8) ? [line] : random.several(0, 2, () => line + random.between(1, 3))
    );
  const format = random.chance(0.9)
    ? "%s\\n"
    : random.pick(["%s ", "%s\\0", "%s\\r\\n", "\\351%s\\n"]);
  const path = `${repo.name}/${file}`;
  const folder = file.includes("/") ? `mkdir -p ${path.slice(0, path.lastIndexOf("/"))}; ` : "";
  repo.files.add(file);
  return shell(`${folder}printf '${format}' ${lines.join(" ")} > ${path}`);
}

function edit(scene: Scene): GeneratedStep {
  const { random, repo } = scene;
  const [old, fresh] = [repo.someFile(), random.pick(FILES)];
  if (repo.files.size === 0 || random.chance(0.6)) {
    return write(scene, random.chance(0.6) ? old : fresh);
  }
  const kind = random.pick(["copy", "rename", "rename", "remove", "forget", "rm", "chmod", "move"]);
  if (kind === "chmod") return shell(`chmod +x ${repo.name}/${old}`);
  if (kind === "move") return repo.change(`rename ${random.pick(["d e", "e d"])}`);
  if (kind !== "copy") repo.files.delete(old);
  if (kind === "rm") return shell(`rm -f ${repo.name}/${old}`);
  if (kind === "remove" || kind === "forget") return repo.change(`${kind} ${old}`);
  repo.files.add(fresh);
  return repo.change(`${kind} ${old} ${fresh}`);
}

function commit({ random, repo }: Scene, flags = ""): GeneratedStep {
  const date = random.chance(0.3)
    ? ` -d '${random.between(1, 2e9)} ${random.pick([0, -3600, 18000])}'`
    : "";
  const user = random.chance(0.3) ? ` -u ${random.pick(USERS)}` : "";
  return repo.record(`commit -Am ${repo.name}${repo.revisions}${date}${user}${flags}`);
}

export function editAndCommit(scene: Scene): GeneratedStep[] {
  return [...scene.random.several(1, 3, () => edit(scene)), commit(scene)];
}

/** A second head, and a merge with the first that may be left unfinished. */
function forkAndMerge(scene: Scene): GeneratedStep[] {
  const { random, repo } = scene;
  const head = repo.revisions - 1;
  const steps = [
    repo.change(`update -C ${random.between(0, Math.max(0, head - 1))}`),
    ...editAndCommit(scene),
  ];
  steps.push(
    repo.change(`merge --tool ${random.pick(MERGE_TOOLS)}${random.chance(0.7) ? ` ${head}` : ""}`),
  );
  if (random.chance(0.3)) {
    steps.push(repo.query(random.pick(["resolve -l", "status -C", "diff --git", "summary"])));
  }
  if (random.chance(0.15)) return [...steps, repo.change("merge --abort")];
  return [
    ...steps,
    repo.change(`resolve ${random.pick(["-m", "-m", "-a --tool :other"])}`),
    commit(scene),
  ];
}

export const HISTORY_ACTIONS: readonly Action[] = [
  [8, editAndCommit],
  [8, forkAndMerge],
  [2, (scene) => [edit(scene)]],
  [
    3,
    (
      { random, repo },
    ) => [repo.change(`update ${random.pick(["", "-C ", "-c ", "-m "])}${repo.someRevision()}`)],
  ],
  [
    1,
    (
      { random, repo },
    ) => [
      repo.change(
        random.pick(["update", "merge", "rollback", "addremove -s 50", "purge --no-confirm"]),
      ),
    ],
  ],
  [
    2,
    (
      scene,
    ) => [scene.repo.change(`branch ${scene.random.pick(BRANCHES)}`), ...editAndCommit(scene)],
  ],
  [1, (scene) => [commit(scene, " --close-branch")]],
  [1, (scene) => [edit(scene), scene.repo.change("commit -A --amend -m amended")]],
  [
    2,
    (
      { random, repo },
    ) => [
      repo.change(
        `bookmark ${random.pick(["", "", "-d ", `-fr ${repo.someRevision()} `])}${
          random.pick(BOOKMARKS)
        }`,
      ),
    ],
  ],
  [
    1,
    ({ random, repo }) => [repo.record(`tag -r ${repo.someRevision()} v${random.between(1, 2)}`)],
  ],
  [
    2,
    (
      { random, repo },
    ) => [repo.change(`phase ${random.pick(["-p", "-fd", "-fs"])} ${repo.someRevision()}`)],
  ],
  [
    2,
    (
      { random, repo },
    ) => [
      repo.change(`revert -r ${repo.someRevision()} ${random.pick(["--all", repo.someFile()])}`),
    ],
  ],
  [1, ({ repo }) => [repo.record(`backout -m undo --tool :merge ${repo.someRevision()}`)]],
  [
    2,
    (
      { repo },
    ) => [
      repo.change(`update -C ${repo.someRevision()}`),
      repo.change(`graft --tool :merge ${repo.someRevision()}`),
    ],
  ],
];
