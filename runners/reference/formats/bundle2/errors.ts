import type { ByteString } from "../bytes.ts";
import { Abort } from "../errors.ts";
import { quoteBytes } from "../strings.ts";

/** A bundle that breaks the container's rules. */
export class BundleValueError extends Abort {}

/** A mandatory part, part parameter or (without `partType`) stream parameter that is unknown. */
export class UnknownFeature extends BundleValueError {
  constructor(
    readonly partType: ByteString | undefined,
    readonly parameters: readonly ByteString[] = [],
    readonly values: readonly (ByteString | undefined)[] = [],
  ) {
    const entries = parameters.map((name, index) => {
      const value = values[index];
      return value === undefined ? name : `${name}=${quoteBytes(value)}`;
    });
    const details = entries.length > 0 ? ` - ${entries.join(", ")}` : "";
    super(`${partType ?? "Stream Parameter"}${details}`);
  }
}

/** The repository is no longer in the state that a push was prepared for. */
export class PushRaced extends Abort {}

/** An `error:abort` part: the other side gave up. */
export class RemoteAbort extends Abort {}

export interface PushkeyFailure {
  readonly partId: number;
  readonly namespace?: ByteString;
  readonly key?: ByteString;
  readonly newValue?: ByteString;
  readonly oldValue?: ByteString;
  readonly result?: ByteString;
}

/** A mandatory `pushkey` part was refused. */
export class PushkeyFailed extends Abort implements PushkeyFailure {
  readonly partId: number;
  readonly namespace?: ByteString;
  readonly key?: ByteString;
  readonly newValue?: ByteString;
  readonly oldValue?: ByteString;
  readonly result?: ByteString;

  constructor(failure: PushkeyFailure) {
    super(`failed to update value for "${failure.namespace ?? ""}/${failure.key ?? ""}"`);
    this.partId = failure.partId;
    this.namespace = failure.namespace;
    this.key = failure.key;
    this.newValue = failure.newValue;
    this.oldValue = failure.oldValue;
    this.result = failure.result;
  }
}
