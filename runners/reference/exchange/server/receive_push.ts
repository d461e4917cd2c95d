/** Applies what a client pushed, all of it or none. */
import type { Capabilities } from "../../formats/bundle2/capabilities.ts";
import { PushRaced } from "../../formats/bundle2/errors.ts";
import type { BundleReader } from "../../formats/bundle2/reader.ts";
import { BundleWriter, type OutgoingPart } from "../../formats/bundle2/writer.ts";
import type { Bundle } from "../../formats/bundle_file.ts";
import type { ByteString } from "../../formats/bytes.ts";
import { hidePassword } from "../../formats/url.ts";
import { matchesExpectedHeads } from "../../formats/wire/expected_heads.ts";
import type { Repository } from "../../repository/repository.ts";
import type { Transaction } from "../../repository/transaction.ts";
import { applyBundle, changegroupResult } from "../bundle/apply.ts";
import { BundleOperation } from "../bundle/operation.ts";
import { processBundle } from "../bundle/process.ts";

/** Who pushes, as hooks see it in `HG_SOURCE` and `HG_URL`. */
export interface Pusher {
  readonly source: ByteString;
  readonly url: ByteString;
}

export type Bundle2Reception =
  | { readonly applied: true; readonly reply: BundleWriter }
  | {
    readonly applied: false;
    readonly error: unknown;
    readonly output: OutgoingPart[];
    readonly clientParts?: Capabilities;
  };

/** `expected` is the `heads` argument of `unbundle`. */
export function requireHeads(repo: Repository, expected: ByteString, stage: string): void {
  if (matchesExpectedHeads(expected, repo.heads())) return;
  throw new PushRaced(`repository changed while ${stage} changes - please try again`);
}

export function receiveChangegroup(
  repo: Repository,
  bundle: Bundle,
  expectedHeads: ByteString,
  pusher: Pusher,
): number {
  using _lock = repo.lock();
  requireHeads(repo, expectedHeads, "uploading");
  return repo.transact(
    `${pusher.source}\n${hidePassword(pusher.url)}`,
    (tr) => changegroupResult(applyBundle(repo, bundle, { ...pusher, transaction: () => tr })),
  );
}

/** The locks and the transaction of a push, taken when a part first needs them. */
class PushTransaction {
  readonly #locks = new DisposableStack();
  #transaction: Transaction | undefined;

  constructor(private readonly repo: Repository, private readonly pusher: Pusher) {}

  readonly get = (): Transaction => {
    if (this.#transaction !== undefined) return this.#transaction;
    const { repo, pusher: { source, url } } = this;
    this.#locks.use(repo.workingLock());
    this.#locks.use(repo.lock());
    this.#transaction = repo.beginTransaction(source);
    this.#transaction.hookArgs.set("source", source).set("url", url).set("bundle2", "1");
    return this.#transaction;
  };

  finish(commit: boolean): void {
    using _locks = this.#locks;
    try {
      if (commit) this.#transaction?.close();
    } finally {
      this.#transaction?.release();
    }
  }
}

/** With `captureOutput`, what the push prints goes into the reply, even if the push fails. */
export function receiveBundle2(
  repo: Repository,
  reader: BundleReader,
  pusher: Pusher,
  captureOutput: boolean,
): Bundle2Reception {
  const { ui } = repo;
  const transaction = new PushTransaction(repo, pusher);
  const operation = new BundleOperation(repo, {
    ...pusher,
    transaction: transaction.get,
    captureOutput,
  });
  const errors: unknown[] = [];
  const attempt = (step: () => void): void => {
    try {
      step();
    } catch (error) {
      errors.push(error);
    }
  };
  attempt(() => {
    if (!ui.config.bool("experimental", "bundle2lazylocking")) transaction.get();
    processBundle(operation, reader);
  });
  const finish = (): void => attempt(() => transaction.finish(errors.length === 0));
  if (captureOutput && operation.reply !== undefined) {
    const data = ui.capture(finish, { errors: true, children: true });
    operation.reply.addPart("output", { mandatory: false, data });
  } else finish();
  if (errors.length > 0) {
    return {
      applied: false,
      error: errors[0],
      output: operation.salvagedOutput(),
      clientParts: operation.reply?.capabilities,
    };
  }
  return { applied: true, reply: operation.reply ?? new BundleWriter() };
}
