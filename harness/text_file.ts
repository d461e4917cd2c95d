import { Buffer, isUtf8 } from "node:buffer";
import { causeOf, InputError } from "./errors.ts";
import { MIB } from "./limits.ts";
import { decodeFile, type Form, type Newline } from "./transcript/form.ts";

export interface TextFile {
  /** With every line end as LF, and without a byte-order mark. */
  readonly text: string;
  readonly form: Form;
  /** That of the first line. */
  readonly newline: Newline;
}

/** Half of the longest string that the runtime can hold. */
const MAX_BYTES = 256 * MIB;

/** Reads UTF-8 or UTF-16 with any line ends. Other code pages cannot be told apart, and are refused. */
export function readTextFile(path: string): TextFile {
  let decoded: ReturnType<typeof decodeFile>;
  try {
    if (Deno.statSync(path).size > MAX_BYTES) {
      throw new Error(`it is larger than the limit of ${MAX_BYTES / MIB} MiB`);
    }
    decoded = decodeFile(Deno.readFileSync(path));
  } catch (error) {
    throw new InputError(`cannot read ${path}: ${causeOf(error)}`);
  }
  const content = decoded.content.replace(/\r+\n|\r/g, "\n");
  const bytes = Buffer.from(content, "latin1");
  if (!isUtf8(bytes)) {
    const line = content.split("\n").findIndex((line) => !isUtf8(Buffer.from(line, "latin1"))) + 1;
    throw new InputError(`${path}:${line}: this is not UTF-8 text; save the file as UTF-8`);
  }
  const newline = /\r\n?|\n/.exec(decoded.content)?.[0] as Newline | undefined;
  return { text: bytes.toString("utf8"), form: decoded.form, newline: newline ?? "\n" };
}

export function isPresent(path: string): boolean {
  try {
    Deno.lstatSync(path);
    return true;
  } catch (error) {
    return !(error instanceof Deno.errors.NotFound);
  }
}
