/** Parts that stop a push if the repository changed after the sender looked at it. */
import type { ByteString } from "../../../formats/bytes.ts";
import { PushRaced } from "../../../formats/bundle2/errors.ts";
import {
  decodeBookmarks,
  decodeNodes,
  decodePhaseHeads,
  PHASES_ON_THE_WIRE,
} from "../../../formats/bundle2/payloads.ts";
import { type Node, shortNode } from "../../../formats/node.ts";
import type { Repository } from "../../../repository/repository.ts";
import type { PartHandler, PartHandlers } from "./handler.ts";

function raced(detail?: ByteString): PushRaced {
  const suffix = detail === undefined ? "" : ` (${detail})`;
  return new PushRaced(`remote repository changed while pushing - please try again${suffix}`);
}

/** A server that locks late must lock before it compares, or the answer may be stale. */
function check(compare: (repo: Repository, payload: Uint8Array) => void): PartHandler {
  return {
    parameters: [],
    process(operation, { payload }) {
      const { repo } = operation;
      if (repo.ui.config.bool("experimental", "bundle2lazylocking")) operation.transaction();
      compare(repo, payload.rest());
    },
  };
}

function describeMove(expected: Node | null, actual: Node | null): ByteString {
  if (expected === null) return `set on ${shortNode(actual!)}, expected missing`;
  if (actual === null) return `is missing, expected ${shortNode(expected)}`;
  return `move from ${shortNode(expected)} to ${shortNode(actual)}`;
}

export const CHECK_PARTS: PartHandlers = {
  "check:heads": check((repo, payload) => {
    if (decodeNodes(payload).sort().join() !== repo.heads().toSorted().join()) throw raced();
  }),
  "check:updated-heads": check(({ branches, changelog }, payload) => {
    const revs = [...branches.names()].flatMap((name) => branches.heads(name, { closed: true }));
    const heads = new Set(revs.map((rev) => changelog.node(rev)));
    if (!decodeNodes(payload).every((node) => heads.has(node))) throw raced();
  }),
  "check:bookmarks": check(({ bookmarks }, payload) => {
    for (const { name, node } of decodeBookmarks(payload)) {
      const actual = bookmarks.get(name) ?? null;
      if (actual !== node) throw raced(`bookmark "${name}" ${describeMove(node, actual)}`);
    }
  }),
  "check:phases": check(({ phases, changelog }, payload) => {
    for (const [expected, nodes] of decodePhaseHeads(payload)) {
      for (const node of nodes) {
        const actual = phases.phase(changelog.rev(node));
        if (actual === expected) continue;
        const [is, wanted] = [actual, expected].map((phase) => PHASES_ON_THE_WIRE.get(phase));
        throw raced(`${shortNode(node)} is ${is} expected ${wanted}`);
      }
    }
  }),
};
