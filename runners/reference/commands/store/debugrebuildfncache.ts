import type { ByteString } from "../../formats/bytes.ts";
import type { Repository } from "../../repository/repository.ts";
import { defineCommand } from "../command.ts";

export default defineCommand({
  summary: "make the fncache list exactly the filelogs that the history names",
  synopsis: "",
  options: {
    "only-data": { type: "flag", help: "trust the listed indexes; check data files only" },
  },
  arity: [0, 0],
  run({ ui, repo, options }) {
    const { store } = repo;
    if (!store.hasFncache) {
      return ui.warn("(not rebuilding fncache because repository does not support fncache)\n");
    }
    repo.withLock(() => {
      const listed = store.fncache((fault) => ui.warn(`${fault}\n`));
      const indexes = options["only-data"]
        ? [...listed].filter((name) => name.endsWith(".i"))
        : indexesInHistory(repo).filter((name) => store.exists(name));
      const data = indexes.map((name) => name.replace(/i$/, "d")).filter((name) =>
        store.exists(name)
      );
      const found = new Set([...indexes, ...data]);
      const removed = [...listed].filter((name) => !found.has(name)).sort();
      const added = [...found].filter((name) => !listed.has(name)).sort();
      if (removed.length + added.length === 0) return ui.write("fncache already up to date\n");
      for (const name of removed) ui.write(`removing ${name}\n`);
      for (const name of added) ui.write(`adding ${name}\n`);
      ui.write(`${added.length} items added, ${removed.length} removed from fncache\n`);
      repo.transact("fncache", () => store.replaceFncache(found));
    });
  },
});

function indexesInHistory(repo: Repository): ByteString[] {
  const paths = new Set(repo.revs().flatMap((rev) => repo.changelog.record(rev).files));
  const directories = new Set<ByteString>();
  for (const path of repo.manifestLog.isTree ? paths : []) {
    for (const { index } of path.matchAll(/\//g)) directories.add(path.slice(0, index));
  }
  return [
    ...paths.values().map((path) => `data/${path}.i`),
    ...directories.values().map((directory) => `meta/${directory}/00manifest.i`),
  ];
}
