import type { ByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import { shortNode, WORKING_REV } from "../../formats/node.ts";
import { selectOne } from "../../query/revset/select.ts";
import type { Repository } from "../../repository/repository.ts";
import { censorRevision } from "../../repository/revlog/censor.ts";
import { repoMatcher } from "../../repository/working/match.ts";
import { defineCommand } from "../command.ts";

function namedFile(repo: Repository, typed: ByteString): ByteString {
  const { kind, files } = repoMatcher(repo, [typed]);
  if (kind === "patterns" || files.length !== 1) {
    throw new Abort("can only specify an explicit filename");
  }
  if (repo.filelog(files[0]).length === 0) throw new Abort("cannot censor file with no history");
  return files[0];
}

export default defineCommand({
  summary: "erase a file's content at one revision, and keep every hash",
  synopsis: "-r REV [-t TEXT] FILE",
  description: `Commands that need the erased content fail, unless \`\`censor.policy\`\` is
\`\`ignore\`\`, which makes it read as empty. Clones and bundles made earlier still have it, and so do
the backups of strip and of an upgrade. There is no rollback.`,
  options: {
    rev: { type: "string", short: "r", value: "REV", help: "a changeset with that content" },
    tombstone: { type: "string", short: "t", value: "TEXT", help: "a note to store in its place" },
  },
  arity: [1, 1],
  run({ repo, args: [typed], options }) {
    using _workingLock = repo.workingLock();
    using _lock = repo.lock();
    if (typed === "") throw new Abort("must specify file path to censor");
    if (options.rev === "") throw new Abort("must specify revision to censor");
    if (/[\r\n]/.test(options.tombstone)) throw new Abort("a tombstone must be a single line");
    const path = namedFile(repo, typed);
    const rev = selectOne(repo, options.rev);
    const inWorkingCopy = new Abort("cannot censor working directory", {
      hint: "clean/delete/update first",
    });
    if (rev === WORKING_REV) throw inWorkingCopy;
    const changeset = repo.changeset(rev);
    const fileNode = changeset.fileNode(path);
    if (fileNode === undefined) throw new Abort(`file does not exist at revision ${rev}`);
    const heads = repo.heads().filter((head) => repo.changeset(head).fileNode(path) === fileNode);
    if (heads.length > 0) {
      throw new Abort(`cannot censor file in heads (${heads.map(shortNode).join(", ")})`, {
        hint: "clean/delete and commit first",
      });
    }
    if (repo.workingParents().includes(changeset.node)) throw inWorkingCopy;
    const fileRev = repo.filelog(path).rev(fileNode);
    repo.transact("censor", (tr) => censorRevision(repo, tr, path, fileRev, options.tombstone));
  },
});
