import type { ByteString } from "../../formats/bytes.ts";
import type { BookmarkEntry } from "../../formats/bundle2/payloads.ts";
import type { BundleWriter, OutgoingPart } from "../../formats/bundle2/writer.ts";
import { Abort } from "../../formats/errors.ts";
import type { Repository } from "../../repository/repository.ts";
import type { Transaction } from "../../repository/transaction.ts";

export interface OperationOptions {
  /** Asked when a part first changes something. Without it, such a part is refused. */
  readonly transaction?: () => Transaction;
  /** What hooks get as `HG_SOURCE` and `HG_URL`. */
  readonly source?: ByteString;
  readonly url?: ByteString;
  /** Whether a part's output goes into the reply, if there is one; true if left out. */
  readonly captureOutput?: boolean;
}

/** The outcome of one of our parts (`inReplyTo` its id), or of a part that we processed. */
export interface PartResult {
  readonly result: number;
  readonly inReplyTo?: number;
}

export interface PushkeyResult extends PartResult {
  readonly namespace?: ByteString;
  readonly key?: ByteString;
}

export interface Records {
  readonly changegroups: PartResult[];
  readonly pushkeys: PushkeyResult[];
  /** By namespace. */
  readonly listkeys: Map<ByteString, Map<ByteString, ByteString>>;
  readonly bookmarks: BookmarkEntry[];
}

/** The state that the parts of one bundle share. */
export class BundleOperation {
  readonly records: Records = {
    changegroups: [],
    pushkeys: [],
    listkeys: new Map(),
    bookmarks: [],
  };
  /** For the transaction's hooks; what the transaction has already takes precedence. */
  readonly hookArguments: Map<string, ByteString> = new Map();
  /** Exists once the sender has asked for a reply with a `replycaps` part. */
  reply: BundleWriter | undefined;
  /** A pull only records the bookmarks that it receives, to compare them with its own. */
  bookmarksMode: "apply" | "records" = "apply";

  constructor(readonly repo: Repository, readonly options: OperationOptions = {}) {}

  transaction(): Transaction {
    const tr = this.options.transaction?.();
    if (!tr) throw new Abort("the bundle tries to change the repository, which it may not do here");
    for (const [name, value] of this.hookArguments) {
      if (!tr.hookArgs.has(name)) tr.hookArgs.set(name, value);
    }
    return tr;
  }

  /** The output gathered for the reply so far, which the sender should see even after a failure. */
  salvagedOutput(): OutgoingPart[] {
    return this.reply?.parts.filter(({ type }) => type === "output") ?? [];
  }
}
