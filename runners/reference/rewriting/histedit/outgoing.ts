import { findOutgoing } from "../../exchange/discovery/outgoing.ts";
import { onePushPath } from "../../exchange/paths.ts";
import { openPeer } from "../../exchange/peer/open.ts";
import type { ByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import type { Rev } from "../../formats/node.ts";
import { hidePassword } from "../../formats/url.ts";
import { rootsOf } from "../../repository/dag.ts";
import { lookupSymbol } from "../../repository/lookup.ts";
import type { Repository } from "../../repository/repository.ts";

/** What the `#name` of a location stands for: all heads of a branch, or else one revision. */
function namedHeads(repo: Repository, name: ByteString): readonly Rev[] {
  const branch = repo.ui.encoding.fromLocal(name);
  if (!repo.branches.has(branch)) return [lookupSymbol(repo, name)];
  return repo.branches.heads(branch, { closed: true });
}

/** The one changeset from which all descend that the destination lacks. */
export function firstOutgoing(
  repo: Repository,
  destination: ByteString | undefined,
  force: boolean,
): Rev {
  const { ui, changelog } = repo;
  const path = onePushPath("histedit", ui, destination);
  const location = path.pushLocation ?? path.location;
  ui.status(`comparing with ${hidePassword(location)}\n`);
  const onlyHeads = path.branch
    ? namedHeads(repo, path.branch).map((rev) => changelog.node(rev))
    : [];
  const peer = openPeer(ui, location);
  try {
    const { missing } = findOutgoing(repo, peer, { onlyHeads, force });
    const [root, another] = rootsOf(changelog, missing.map((node) => changelog.rev(node)));
    if (root === undefined) throw new Abort("no outgoing ancestors", { kind: "state" });
    if (another === undefined) return root;
    const hint = "see 'hg help histedit' for more detail";
    throw new Abort("there are ambiguous outgoing revisions", { kind: "state", hint });
  } finally {
    peer.close();
  }
}
