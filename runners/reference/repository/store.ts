import type { ByteString } from "../formats/bytes.ts";
import { Abort } from "../formats/errors.ts";
import {
  decodeDirectories,
  decodeStorePath,
  encodeDirectories,
  encodeStorePath,
  type StoreEncoding,
} from "../formats/store_path.ts";
import { Directory } from "./directory.ts";
import type { Transaction } from "./transaction.ts";

export interface StoreFile {
  /** Not encoded, such as `data/README.i`. */
  readonly name: ByteString;
  readonly size: number;
}

const REVLOG_FILE = /\.[id]$/;

/** The directory that holds history. Its methods take plain names and encode them. */
export class Store extends Directory {
  #fncache: Set<ByteString> | undefined;
  #fncacheChanged = false;

  constructor(path: ByteString, readonly encoding: StoreEncoding, mode?: number) {
    super(path, mode);
  }

  get hasFncache(): boolean {
    return this.encoding === "fncache" || this.encoding === "dotencode";
  }

  override join(name: ByteString): ByteString {
    return super.join(encodeStorePath(name, this.encoding));
  }

  /** The names in the `fncache` file, which exists because hashed paths cannot be decoded. */
  fncache(onFault?: (fault: string) => void): ReadonlySet<ByteString> {
    return this.#loadFncache(onFault);
  }

  /** The files of all filelogs and directory manifests, by name. */
  dataFiles(): StoreFile[] {
    const names = this.hasFncache
      ? [...this.fncache()]
      : ["data", "meta"].flatMap((top) => this.#walk(top));
    return this.#withSizes(names.sort());
  }

  /** The files of the manifest and then of the changelog, each index after its data. */
  topFiles(): StoreFile[] {
    return this.#withSizes(["00manifest.d", "00manifest.i", "00changelog.d", "00changelog.i"]);
  }

  noteCreated(name: ByteString): void {
    if (!this.hasFncache || !/^(data|meta)\//.test(name) || this.fncache().has(name)) return;
    this.#loadFncache().add(name);
    this.#fncacheChanged = true;
  }

  removeRevlogFile(name: ByteString): void {
    this.remove(name);
    if (this.hasFncache && this.#loadFncache().delete(name)) this.#fncacheChanged = true;
  }

  replaceFncache(names: Iterable<ByteString>): void {
    this.#fncache = new Set(names);
    this.#fncacheChanged = true;
  }

  /** Only a store that nobody else can see is written without a transaction. */
  writeFncache(tr?: Transaction): void {
    if (!this.#fncacheChanged) return;
    tr?.backup("store", "fncache");
    const lines = Array.from(this.fncache(), (name) => `${name}\n`);
    this.write("fncache", encodeDirectories(lines.join("")));
    this.#fncacheChanged = false;
  }

  invalidate(): void {
    this.#fncache = undefined;
    this.#fncacheChanged = false;
  }

  #loadFncache(onFault: (fault: string) => void = refuseFncache): Set<ByteString> {
    if (this.#fncache) return this.#fncache;
    const names = decodeDirectories(this.readText("fncache") ?? "").split("\n");
    if (names.pop() !== "") onFault("fncache does not ends with a newline");
    const empty = names.indexOf("");
    if (empty >= 0) onFault(`invalid entry in fncache, line ${empty + 1}`);
    return this.#fncache = new Set(names);
  }

  #withSizes(names: readonly ByteString[]): StoreFile[] {
    return names.flatMap((name) => {
      const size = REVLOG_FILE.test(name) ? this.size(name) : undefined;
      return size === undefined ? [] : [{ name, size }];
    });
  }

  #walk(top: ByteString): ByteString[] {
    const encoded = new Directory(this.path);
    const names: ByteString[] = [];
    const directories = [top];
    for (const directory of directories) {
      for (const { name, kind } of encoded.list(directory)) {
        const path = `${directory}/${name}`;
        if (kind === "directory") directories.push(path);
        else names.push(decodeStorePath(path, this.encoding === "plain" ? "plain" : "store"));
      }
    }
    return names;
  }
}

function refuseFncache(fault: string): never {
  throw new Abort(fault, { hint: "use 'hg debugrebuildfncache' to rebuild the fncache" });
}
