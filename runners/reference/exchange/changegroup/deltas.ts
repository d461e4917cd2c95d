/** Chooses the delta that each revision travels as. */
import { NO_BYTES } from "../../formats/bytes.ts";
import type { RevisionDelta } from "../../formats/changegroup.ts";
import { fullTextDelta } from "../../formats/delta/apply.ts";
import { type Node, NULL_REV, type Rev } from "../../formats/node.ts";
import { AncestorSet } from "../../repository/dag.ts";
import type { Revlog } from "../../repository/revlog/revlog.ts";

/** `stored` reuses the revlog's own delta where the receiver has its base. */
export type BaseRule = "previous" | "stored" | "p1" | "full";

/** `sent` holds the revisions before this one in the group. */
type BaseChooser = (rev: Rev, previous: Rev, sent: ReadonlySet<Rev>) => Rev;

function storedBase(revlog: Revlog, revs: readonly Rev[]): BaseChooser {
  const parents = new Set(revs.flatMap((rev) => revlog.parentRevs(rev)));
  const received = new AncestorSet(revlog, parents.difference(new Set(revs)));
  return (rev, previous, sent) =>
    [revlog.deltaParent(rev), revlog.p1(rev), revlog.p2(rev)]
      .find((base) => base !== NULL_REV && (sent.has(base) || received.has(base))) ?? previous;
}

const CHOOSERS: Record<BaseRule, (revlog: Revlog, revs: readonly Rev[]) => BaseChooser> = {
  previous: () => (_, previous) => previous,
  stored: storedBase,
  p1: (revlog) => (rev) => revlog.p1(rev),
  full: () => () => NULL_REV,
};

/** The receiver may hold another text for a censored revision, so nothing is patched around one. */
function deltaFor(revlog: Revlog, rule: BaseRule, rev: Rev, wanted: Rev): [Rev, Uint8Array] {
  if (wanted !== NULL_REV && !revlog.isCensored(rev) && !revlog.isCensored(wanted)) {
    return [wanted, revlog.delta(wanted, rev)];
  }
  const text = revlog.readRaw(rev);
  const base = rule === "previous" ? wanted : NULL_REV;
  const baseSize = base === NULL_REV ? 0 : revlog.rawSize(base);
  return [base, baseSize + text.length === 0 ? NO_BYTES : fullTextDelta(baseSize, text)];
}

/** The deltas of the revisions in `links`, which gives the changeset that brings each. */
export function* revisionDeltas(
  revlog: Revlog,
  links: ReadonlyMap<Rev, Node>,
  rule: BaseRule,
): Generator<RevisionDelta> {
  if (links.size === 0) return;
  const revs = [...links.keys()].sort((a, b) => a - b);
  const chooseBase = CHOOSERS[rule](revlog, revs);
  const sent = new Set<Rev>();
  let previous = revlog.p1(revs[0]);
  for (const rev of revs) {
    const [base, delta] = deltaFor(revlog, rule, rev, chooseBase(rev, previous, sent));
    const [p1, p2] = revlog.parentNodes(rev);
    const [node, link, flags] = [revlog.node(rev), links.get(rev)!, revlog.flags(rev)];
    yield { node, p1, p2, base: revlog.node(base), link, flags, delta };
    sent.add(previous = rev);
  }
}
