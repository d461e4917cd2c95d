import { type ByteString, NO_BYTES } from "../formats/bytes.ts";
import type { CopySource } from "../formats/file_revision.ts";
import { type Node, type Rev, shortNode } from "../formats/node.ts";
import type { Repository } from "./repository.ts";
import { CensoredError } from "./revlog/errors.ts";
import type { Filelog } from "./revlog/filelog.ts";

/** One revision of one file. */
export class FileRevision {
  readonly rev: Rev;

  constructor(readonly repo: Repository, readonly path: ByteString, readonly node: Node) {
    this.rev = this.filelog.rev(node);
  }

  get filelog(): Filelog {
    return this.repo.filelog(this.path);
  }

  /** The first changeset that had this revision, which may be on any line of history. */
  get linkRev(): Rev {
    return this.filelog.linkRev(this.rev);
  }

  get copy(): CopySource | undefined {
    return this.filelog.copySource(this.rev);
  }

  data(): Uint8Array {
    try {
      return this.filelog.data(this.rev);
    } catch (error) {
      if (!(error instanceof CensoredError)) throw error;
      if (this.repo.ui.config.get("censor", "policy") === "ignore") return NO_BYTES;
      throw new CensoredError(`censored node: ${shortNode(this.node)}`, {
        hint: "set censor.policy to ignore errors",
      });
    }
  }

  /** The source of a copy stands in for the first parent. */
  parents(): FileRevision[] {
    const { repo, path, filelog, copy } = this;
    const parents = filelog.parentRevs(this.rev)
      .map((rev) => new FileRevision(repo, path, filelog.node(rev)));
    return copy ? [new FileRevision(repo, copy.path, copy.node), ...parents] : parents;
  }
}

export function fileRevision(repo: Repository, path: ByteString, node: Node): FileRevision {
  return new FileRevision(repo, path, node);
}
