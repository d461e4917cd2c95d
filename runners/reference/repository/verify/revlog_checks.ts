/** Checks that apply to a revlog of any kind. */
import type { ByteString } from "../../formats/bytes.ts";
import { type Rev, shortNode } from "../../formats/node.ts";
import type { Revlog } from "../revlog/revlog.ts";
import type { Findings, Place } from "./findings.ts";

export function checkDataLength(findings: Findings, revlog: Revlog, place: Place): void {
  const { index, dataName } = revlog.storage;
  const size = index.inline ? undefined : revlog.store.size(dataName);
  const excess = size === undefined ? 0 : size - index.offset(index.length);
  if (excess !== 0) findings.error(place, `data length off by ${excess} bytes`);
}

/** Checks the index entries of one revlog, in order. */
export class EntryChecker {
  readonly #seen = new Map<string, Rev>();

  constructor(
    private readonly findings: Findings,
    private readonly revlog: Revlog,
    private readonly name: ByteString,
    private readonly changesetCount: number,
  ) {}

  /** `expected` are the changesets that may have added it. Returns the place for later findings. */
  check(rev: Rev, expected: ReadonlySet<Rev> | readonly Rev[]): Place {
    const { findings, revlog, name } = this;
    const node = revlog.node(rev);
    const place = { rev: this.#checkedLink(rev, expected), name };
    const describe = (cause: ByteString) => `checking parents of ${shortNode(node)}: ${cause}`;
    findings.attempt(place, describe, () => revlog.parentRevs(rev));
    const first = this.#seen.get(node);
    if (first !== undefined) findings.error(place, `duplicate revision ${rev} (${first})`);
    this.#seen.set(node, rev);
    return place;
  }

  #checkedLink(rev: Rev, expected: ReadonlySet<Rev> | readonly Rev[]): Rev | undefined {
    const link = this.revlog.linkRev(rev);
    const isExpected = "has" in expected ? expected.has(link) : expected.includes(link);
    if (link >= 0 && (isExpected || this.changesetCount === 0)) return link;
    const which = link < 0 || link >= this.changesetCount ? "nonexistent" : "unexpected";
    this.findings.error({ name: this.name }, `rev ${rev} points to ${which} changeset ${link}`);
    const candidates = [...expected];
    if (candidates.length > 0) this.findings.warn(` (expected ${candidates.join(" ")})`);
    return undefined;
  }
}
