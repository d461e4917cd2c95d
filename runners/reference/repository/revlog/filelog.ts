import { type ByteString, equalBytes } from "../../formats/bytes.ts";
import {
  type CopySource,
  isTombstone,
  packFileRevision,
  unpackFileRevision,
} from "../../formats/file_revision.ts";
import { type Node, NULL_REV, type Rev } from "../../formats/node.ts";
import { hashRevision } from "../../formats/revlog/hash.ts";
import type { Store } from "../store.ts";
import type { Transaction } from "../transaction.ts";
import { Revlog } from "./revlog.ts";
import type { RevlogSettings } from "./settings.ts";

export interface NewFileRevision {
  readonly data: Uint8Array;
  readonly copy?: CopySource;
  readonly p1: Node;
  readonly p2: Node;
  readonly linkRev: Rev;
}

/** The history of one file. */
export class Filelog extends Revlog {
  constructor(
    store: Store,
    readonly path: ByteString,
    settings: RevlogSettings,
    name = `data/${path}`,
  ) {
    super(store, name, settings);
  }

  /** The file's content, without the metadata header. */
  data(rev: Rev): Uint8Array {
    const text = this.read(rev);
    return this.naming(rev, () => unpackFileRevision(text).data);
  }

  /** A copy has a null first parent, so no other revision needs to be read. */
  copySource(rev: Rev): CopySource | undefined {
    if (this.p1(rev) !== NULL_REV || this.isCensored(rev)) return undefined;
    const text = this.read(rev);
    const { metadata } = this.naming(rev, () => unpackFileRevision(text));
    const path = metadata.get("copy");
    const node = metadata.get("copyrev");
    return path === undefined || node === undefined ? undefined : { path, node };
  }

  /** Whether `data` is not this revision's content. The hash usually tells without reading. */
  differs(rev: Rev, data: Uint8Array): boolean {
    const hash = hashRevision(packFileRevision(data), ...this.parentNodes(rev));
    if (hash === this.node(rev)) return false;
    if (this.isCensored(rev)) return data.length > 0;
    return this.copySource(rev) === undefined || !equalBytes(this.data(rev), data);
  }

  addFile(tr: Transaction, { data, copy, p1, p2, linkRev }: NewFileRevision): Rev {
    return this.add(tr, { text: packFileRevision(data, copy), p1, p2, linkRev });
  }

  protected override isTombstone(text: Uint8Array): boolean {
    return this.naming(this.length, () => isTombstone(text));
  }
}
