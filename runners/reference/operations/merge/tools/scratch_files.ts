/** The temporary files through which external programs get the versions of a file. */
import type { ByteString } from "../../../formats/bytes.ts";
import { shellQuote } from "../../../formats/strings.ts";
import { temporaryDirectory } from "../../../system/editor.ts";
import { makeDirectory, randomSuffix, removeTree, writeFile } from "../../../system/files.ts";
import { baseName, joinPath } from "../../../system/paths.ts";
import type { Ui } from "../../../system/ui.ts";

export const DEFAULT_ARGUMENTS = "$local $base $other";

export class ScratchFiles implements Disposable {
  readonly #directory: ByteString;

  constructor(ui: Ui) {
    this.#directory = joinPath(temporaryDirectory(ui), `hgmerge-${randomSuffix()}`);
    makeDirectory(this.#directory, 0o700);
  }

  /** Writes `name~role.extension`, which keeps the file's type evident, and returns its path. */
  add(role: "local" | "base" | "other", path: ByteString, data: Uint8Array): ByteString {
    const name = baseName(path);
    const dot = /^\.*[^.][^]*\./.exec(name)?.[0].length;
    const at = dot === undefined ? name.length : dot - 1;
    const file = joinPath(this.#directory, `${name.slice(0, at)}~${role}${name.slice(at)}`);
    writeFile(file, data);
    return file;
  }

  [Symbol.dispose](): void {
    removeTree(this.#directory);
  }
}

/** Replaces each `$name` by its value, quoted for the shell. */
export function fillArguments(
  template: ByteString,
  values: Readonly<Record<string, ByteString>>,
): ByteString {
  const variables = new RegExp(`\\$(${Object.keys(values).join("|")})`, "g");
  return template.replace(variables, (_, name: string) => shellQuote(values[name]));
}
