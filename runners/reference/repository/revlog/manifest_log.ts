import { deltaHunks } from "../../formats/delta/apply.ts";
import { Manifest } from "../../formats/manifest.ts";
import type { Node } from "../../formats/node.ts";
import type { Store } from "../store.ts";
import { Revlog } from "./revlog.ts";
import type { RevlogSettings } from "./settings.ts";

const CACHED_MANIFESTS = 8;
const LINE_END = 0x0a;

/** The file lists of all changesets. */
export class ManifestLog extends Revlog {
  readonly #recent = new Map<Node, Manifest>();

  constructor(store: Store, settings: RevlogSettings) {
    super(store, "00manifest", settings);
  }

  manifest(node: Node): Manifest {
    let manifest = this.#recent.get(node);
    if (manifest === undefined) {
      const rev = this.rev(node);
      const text = this.read(rev);
      manifest = this.naming(rev, () => new Manifest(text));
    }
    this.#recent.delete(node);
    this.#recent.set(node, manifest);
    if (this.#recent.size > CACHED_MANIFESTS) {
      this.#recent.delete(this.#recent.keys().next().value!);
    }
    return manifest;
  }

  /** Readers take a stored delta's data for manifest lines, so it must not split any. */
  protected override isStorableDelta(base: Uint8Array, delta: Uint8Array): boolean {
    const startsLine = (text: Uint8Array, at: number) => at === 0 || text[at - 1] === LINE_END;
    return deltaHunks(delta).every(({ start, end, data }) =>
      startsLine(base, start) && startsLine(base, end) && startsLine(data, data.length)
    );
  }
}
