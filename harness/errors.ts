/** A wrong call, or input that cannot be read or written. The command line exits with 2. */
export class InputError extends Error {
  override readonly name = "InputError";
}

/** The target could not be reached or started. The command line exits with 3. */
export class TargetError extends Error {
  override readonly name = "TargetError";
}

/** The cause of a failure in a few words, without the system call that Deno appends. */
export function causeOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return message.replace(/ \(os error \d+\).*$/s, "");
}
