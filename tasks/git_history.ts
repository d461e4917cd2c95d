/** Random git histories, as input for `git fast-import`, and file maps for them. */
import type { Random } from "../harness/generate/random.ts";

const COMMITS = 30;
const PATHS = ["top", "two words", "lib/a", "lib/b", "lib/deep/c", "doc/a", "doc/d", ".gitmodules"];
const PREFIXES = ["lib", "doc", "lib/deep", "lib/a", "top"];
const PEOPLE = ["Ann <ann@example.org>", "Zo\xc3\xab  Z <z@example.org>", "Ren\xe9 <>", "<b@c>"];
const ZONES = ["+0000", "-0800", "+0530", "-0330", "+1245"];
const SUBMODULE = "vendor/part";

interface Entry {
  readonly mode: string;
  /** For a submodule, the commit. */
  readonly content: string;
}

type Tree = Map<string, Entry>;

function freshEntry(random: Random, path: string): Entry {
  if (path === ".gitmodules") {
    const url = `../part-${random.between(1, 3)}`;
    return { mode: "644", content: `[submodule "p"]\n\tpath = ${SUBMODULE}\n\turl = ${url}\n` };
  }
  const lines = random.several(4, 8, () => `line ${random.between(0, 99999)}\n`);
  return { mode: "644", content: lines.join("") };
}

function changeSomething(random: Random, tree: Tree): void {
  const [path, other] = [random.pick(PATHS), random.pick(PATHS.slice(0, -1))];
  const entry = tree.get(path);
  if (!entry || path === ".gitmodules" && random.chance(0.7)) {
    return void tree.set(path, freshEntry(random, path));
  }
  const edited = { ...entry, content: `${entry.content}#${random.between(0, 9)}\n` };
  random.pick<() => unknown>([
    () => tree.set(path, edited),
    () => tree.set(path, edited).set(other, entry),
    () => tree.delete(path),
    () => tree.delete(path) && tree.set(other, random.pick([entry, edited])),
    () => tree.set(other, { ...entry, mode: random.pick(["755", "120000"]) }),
    () => tree.set(SUBMODULE, { mode: "160000", content: `${random.between(1, 9)}`.repeat(40) }),
  ])();
}

/** Each path comes from any of the parents, whether or not a real merge would choose that one. */
function mergeTrees(random: Random, parents: readonly Tree[]): Tree {
  const paths = new Set(parents.flatMap((tree) => [...tree.keys()]));
  return new Map([...paths].flatMap((path) => {
    const entry = random.pick(parents).get(path);
    return entry ? [[path, entry] as const] : [];
  }));
}

function data(text: string): string {
  return `data ${text.length}\n${text}\n`;
}

export function randomGitHistory(random: Random): string {
  const trees: Tree[] = [];
  const signature = (): string =>
    `${random.pick(PEOPLE)} ${1e9 + random.between(0, 20)} ${random.pick(ZONES)}`;
  let script = "";
  for (let n = 0; n < COMMITS; n++) {
    const count = n === 0 ? 0 : random.pick([0, 1, 1, 1, 1, 1, 1, 1, 2, 2, 2, 3]);
    const parents = [
      ...new Set(random.several(count, count, () => random.between(Math.max(n - 5, 0), n - 1))),
    ];
    const tree = mergeTrees(random, parents.map((parent) => trees[parent]));
    random.several(0, count === 0 ? 8 : 3, () => changeSomething(random, tree));
    trees.push(tree);
    script += `commit refs/heads/b${n}\nmark :${n + 1}\nauthor ${signature()}\n` +
      `committer ${signature()}\n${data(random.pick([`${n}\n`, `\n${n} \r\n\n\xe9\n`, `${n}`]))}` +
      parents.map((parent, index) => `${index ? "merge" : "from"} :${parent + 1}\n`).join("") +
      "deleteall\n";
    for (const [path, { mode, content }] of tree) {
      script += mode === "160000"
        ? `M ${mode} ${content} ${path}\n`
        : `M ${mode} inline ${path}\n${data(content)}`;
    }
    if (random.chance(0.1)) script += `reset refs/tags/t${n}\nfrom :${n + 1}\n`;
  }
  return script;
}

/** No prefix is named twice, so that the rules never contradict each other. */
export function randomFileMap(random: Random): string {
  return PREFIXES.map((prefix) =>
    random.pick([
      "",
      `include ${prefix}\n`,
      `exclude ${prefix}\n`,
      `rename ${prefix} moved/${prefix.replace("/", "-")}\n`,
    ])
  ).join("") + "rename unused .\n";
}
