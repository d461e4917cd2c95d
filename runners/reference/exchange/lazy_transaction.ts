import type { ByteString } from "../formats/bytes.ts";
import { hidePassword } from "../formats/url.ts";
import type { Repository } from "../repository/repository.ts";
import type { Transaction } from "../repository/transaction.ts";

/**
 * A transaction that begins when it is first needed, so that an exchange which changes nothing
 * runs no hooks and leaves the last rollback point alone. Disposal rolls it back unless closed.
 */
export class LazyTransaction implements Disposable {
  #transaction: Transaction | undefined;

  /** The caller holds the store lock. */
  constructor(
    private readonly repo: Repository,
    private readonly source: ByteString,
    private readonly url: ByteString,
  ) {}

  readonly get = (): Transaction => {
    if (this.#transaction === undefined) {
      this.#transaction = this.repo.beginTransaction(`${this.source}\n${hidePassword(this.url)}`);
      this.#transaction.hookArgs.set("source", this.source).set("url", this.url);
    }
    return this.#transaction;
  };

  close(): void {
    this.#transaction?.close();
  }

  [Symbol.dispose](): void {
    this.#transaction?.release();
  }
}
