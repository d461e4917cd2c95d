/** The filemap language: `include PATH`, `exclude PATH`, `rename FROM TO` and `source FILE`. */
import type { ByteString } from "../../../formats/bytes.ts";
import { Abort } from "../../../formats/errors.ts";
import { quoteBytes } from "../../../formats/strings.ts";
import { realPath } from "../../../system/files.ts";
import { normalizePath } from "../../../system/paths.ts";
import type { Ui } from "../../../system/ui.ts";
import { splitShellWords } from "../../../text/shell_words.ts";
import { FileMap, type FileRules } from "./file_map.ts";
import { readMapText } from "./map_text.ts";

const GAP = /(?:[ \t\n]|#[^\n]*)*/y;
const WORD = /(?:[^ \t\n#'"\\]|\\[^]|'[^']*'|"(?:\\[^]|[^"\\])*")+/y;
/** What is consumed with a word, as the sign that it has ended. */
const WORD_END = /#[^\n]*\n?|[ \t\n]?/y;

/** Shell words with `#` comments. Line ends mean no more than spaces. */
class Words {
  #at = 0;
  #line = 1;

  constructor(private readonly text: ByteString, private readonly name: ByteString) {}

  /** As in Mercurial's messages, a word that ends its line counts for the next line. */
  get place(): ByteString {
    return `${this.name}:${this.#line}`;
  }

  #take(pattern: RegExp): ByteString {
    pattern.lastIndex = this.#at;
    const taken = pattern.exec(this.text)?.[0] ?? "";
    this.#at += taken.length;
    this.#line += taken.split("\n").length - 1;
    return taken;
  }

  next(): ByteString | undefined {
    this.#take(GAP);
    if (this.#at === this.text.length) return undefined;
    const word = this.#take(WORD);
    if (/['"\\]/.test(this.text.charAt(this.#at))) {
      throw new Abort(`${this.place}: a quote or a backslash is left open`);
    }
    this.#take(WORD_END);
    return splitShellWords(word)[0];
  }

  nextPath(): ByteString {
    const word = this.next();
    return word === undefined ? "" : normalizePath(word);
  }
}

/** The lists in which a directive's first path must not be. */
const CONTRADICTIONS: ReadonlyMap<string, readonly (keyof FileRules)[]> = new Map([
  ["include", ["exclude"]],
  ["exclude", ["include", "rename"]],
  ["rename", ["exclude"]],
]);

class FileMapReader {
  readonly rules: FileRules = { include: new Set(), exclude: new Set(), rename: new Map() };
  readonly errors: ByteString[] = [];
  /** Renames to places where no repository can have a file. */
  readonly escapes: ByteString[] = [];

  constructor(private readonly ui: Ui) {}

  /** `within` holds the files whose `source` lines led here. */
  read(name: ByteString, within: readonly ByteString[]): void {
    const words = new Words(readMapText(this.ui, name), name);
    const open = [...within, realPath(this.ui.resolve(name))];
    for (let directive; (directive = words.next()) !== undefined;) {
      if (CONTRADICTIONS.has(directive)) this.#readRule(directive, words);
      else if (directive === "source") this.#readSource(words, open);
      else this.errors.push(`${words.place}: unknown directive ${quoteBytes(directive)}`);
    }
  }

  #readSource(words: Words, open: readonly ByteString[]): void {
    const name = words.nextPath();
    if (name === "") this.errors.push(`${words.place}: path to source is missing`);
    else if (!open.includes(realPath(this.ui.resolve(name)))) this.read(name, open);
    else this.errors.push(`${words.place}: ${quoteBytes(name)} is its own source`);
  }

  #readRule(directive: string, words: Words): void {
    const path = words.nextPath();
    const target = directive === "rename" ? words.nextPath() : undefined;
    const complain = (cause: ByteString) => this.errors.push(`${words.place}: ${cause}`);
    for (const list of CONTRADICTIONS.get(directive)!) {
      if (path === "") complain(`path to ${list} is missing`);
      else if (this.rules[list].has(path)) complain(`${quoteBytes(path)} already in ${list} list`);
      else if (path.startsWith("/")) complain(`superfluous / in ${list} ${quoteBytes(path)}`);
    }
    if (target === undefined) this.rules[directive as "include" | "exclude"].add(path);
    else if (target === "") complain(`new name for ${quoteBytes(path)} is missing`);
    else if (!/^(\/|\.\.(\/|$))/.test(target)) this.rules.rename.set(path, target);
    else this.escapes.push(`${words.place}: ${quoteBytes(target)} is outside the repository`);
  }
}

export function readFileMap(ui: Ui, name: ByteString): FileMap {
  const reader = new FileMapReader(ui);
  reader.read(name, []);
  const errors = reader.errors.length > 0 ? reader.errors : reader.escapes;
  for (const error of errors) ui.warn(`${error}\n`);
  if (errors.length > 0) throw new Abort("errors in filemap");
  return new FileMap(reader.rules);
}
