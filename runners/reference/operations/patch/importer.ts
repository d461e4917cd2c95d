import type { ByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import { isNode, type Node, NULL_NODE } from "../../formats/node.ts";
import { trim } from "../../formats/strings.ts";
import { UnknownRevision } from "../../repository/lookup.ts";
import { MemorySnapshot } from "../../repository/memory_snapshot.ts";
import { SECRET } from "../../repository/phases.ts";
import type { Repository } from "../../repository/repository.ts";
import { commit, saveLastMessage } from "../../repository/working/commit.ts";
import { workingCopy } from "../../repository/working/working_copy.ts";
import { writeChangeset } from "../../repository/write_changeset.ts";
import { type HgDate, parseDate } from "../../text/date.ts";
import type { Envelope } from "../../text/patch/envelope.ts";
import { PatchMismatch } from "../../text/patch/model.ts";
import type { PathRules } from "../../text/patch/targets.ts";
import { exactMatcher } from "../../text/patterns/matcher.ts";
import { commitEditor } from "../commit/editor.ts";
import { updateTo } from "../update/checkout.ts";
import { applyPatch } from "./apply.ts";
import { runPatchProgram } from "./external.ts";
import { MemoryTree, WorkingTree } from "./trees.ts";

export interface ImportOptions extends PathRules {
  /** `bypass` commits without touching the working directory. */
  readonly mode: "commit" | "no-commit" | "bypass";
  /** Applies each patch to the parents it names, and demands the hash it names. */
  readonly exact: boolean;
  readonly importBranch: boolean;
  /** Goes on to commit when hunks are rejected. */
  readonly partial: boolean;
  readonly edit: boolean;
  readonly secret: boolean;
  /** From 0 to 1, for finding renames in plain patches. */
  readonly similarity: number;
  /** These stand above what a patch says, unless they are empty. */
  readonly message: ByteString;
  readonly user: ByteString;
  readonly date: HgDate | undefined;
}

export interface ImportOutcome {
  /** Undefined if nothing was committed. */
  readonly node: Node | undefined;
  readonly hadRejects: boolean;
}

type Parents = readonly [Node, Node];

/** Imports patches one on top of another. The caller holds the locks and the transaction. */
export class Importer {
  /** The descriptions of the patches that were applied without a commit. */
  readonly pendingMessages: ByteString[] = [];
  #parents: Parents;

  constructor(readonly repo: Repository, readonly options: ImportOptions) {
    this.#parents = repo.workingParents();
  }

  #isKnown(node: ByteString): boolean {
    return node === NULL_NODE || (isNode(node) && this.repo.hasNode(node));
  }

  #chooseParents({ node, parents: [p1, p2] }: Envelope): Parents {
    if (this.options.exact) {
      if (!node || !p1) throw new Abort("not a Mercurial patch", { kind: "input" });
      const unknown = [p1, p2 || NULL_NODE].find((parent) => !this.#isKnown(parent));
      if (unknown !== undefined) throw new UnknownRevision(unknown);
      return [p1, p2 || NULL_NODE];
    }
    if (!p2) return this.#parents;
    const [current] = this.#parents;
    const parents: Parents = this.#isKnown(p1) && this.#isKnown(p2)
      ? [current, p1 === current ? p2 : NULL_NODE]
      : this.#parents;
    if (parents[1] === NULL_NODE) {
      this.repo.ui.warn("warning: import the patch as a normal revision\n");
      this.repo.ui.warn("(use --exact to import the patch as a merge)\n");
    }
    return parents;
  }

  /** The branch to switch to, if the one in the patch counts. */
  #branchOf(envelope: Envelope): ByteString | undefined {
    const { exact, importBranch } = this.options;
    return exact || importBranch ? envelope.branch || "default" : undefined;
  }

  #authorship(envelope: Envelope): { user: ByteString; date: HgDate } {
    const { repo, options } = this;
    return {
      user: options.user || envelope.user || workingCopy(repo).user,
      date: options.date ?? (envelope.date ? parseDate(envelope.date) : workingCopy(repo).date),
    };
  }

  /** True if hunks were rejected, and that is allowed. */
  #patchFiles(tree: WorkingTree, { preamble, diff }: Envelope): boolean {
    const { repo: { ui }, options } = this;
    const program = ui.config.get("ui", "patch");
    try {
      if (program) runPatchProgram(tree, program, preamble + diff, options.strip);
      else applyPatch(ui, tree, diff, options);
      return false;
    } catch (error) {
      if (options.partial && error instanceof PatchMismatch) return true;
      throw error;
    } finally {
      tree.record(options.similarity);
    }
  }

  #inWorkingCopy(envelope: Envelope, parents: Parents, message: ByteString): ImportOutcome {
    const { repo, options } = this;
    const { dirstate } = workingCopy(repo);
    if (parents[0] !== this.#parents[0]) {
      updateTo(repo, repo.changeset(parents[0]).rev, { clean: true });
    }
    if (parents[1] !== this.#parents[1]) dirstate.setParents(...parents);
    const branch = this.#branchOf(envelope);
    if (branch !== undefined) dirstate.setBranch(branch);

    const tree = new WorkingTree(repo);
    const hadRejects = this.#patchFiles(tree, envelope);
    if (options.mode === "no-commit") {
      if (message) this.pendingMessages.push(message);
      return { node: undefined, hadRejects };
    }
    const isMerge = parents[1] !== NULL_NODE;
    const form = `import.normal.${isMerge ? "merge" : "normal"}`;
    const record = (): Node | undefined =>
      commit(repo, {
        ...this.#authorship(envelope),
        message,
        matcher: options.exact || isMerge ? undefined : exactMatcher([...tree.touched].sort()),
        editor: options.exact ? undefined : commitEditor(repo, { edit: options.edit, form }),
        phase: options.secret ? SECRET : undefined,
      });
    const node = options.partial
      ? repo.ui.withConfig([["ui", "allowemptycommit", "true"]], record)
      : record();
    return { node, hadRejects };
  }

  #inMemory(envelope: Envelope, nodes: Parents, message: ByteString): ImportOutcome {
    const { repo, options } = this;
    const parents = nodes.filter((node, index) => index === 0 || node !== NULL_NODE)
      .map((node) => repo.changeset(node));
    const tree = new MemoryTree(parents[0]);
    applyPatch(repo.ui, tree, envelope.diff, options);
    const branch = this.#branchOf(envelope) ?? parents[0].branch;
    const details = { ...this.#authorship(envelope), parents, branch, changes: tree.changes };
    let draft = new MemorySnapshot(repo, { ...details, description: message });
    if (!options.exact) {
      const description = commitEditor(repo, { form: "import.bypass" })(draft);
      saveLastMessage(repo, description);
      draft = new MemorySnapshot(repo, { ...details, description });
    }
    const { node } = writeChangeset(repo, draft, { phase: options.secret ? SECRET : undefined });
    return { node, hadRejects: false };
  }

  import(envelope: Envelope): ImportOutcome {
    const { repo, options: { mode, exact } } = this;
    const message = this.options.message || trim(envelope.message);
    repo.ui.debug(`message:\n${repo.ui.encoding.toLocal(message)}\n`);
    const parents = this.#chooseParents(envelope);
    const outcome = mode === "bypass"
      ? this.#inMemory(envelope, parents, message)
      : this.#inWorkingCopy(envelope, parents, message);
    if (exact && mode === "no-commit") {
      repo.ui.warn("warning: can't check exact import with --no-commit\n");
    } else if (exact && outcome.node !== envelope.node) {
      throw new Abort("patch is damaged or loses information");
    }
    this.#parents = mode === "bypass" ? [outcome.node!, NULL_NODE] : repo.workingParents();
    return outcome;
  }
}
