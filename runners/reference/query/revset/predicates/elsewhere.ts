/** Predicates that ask another repository or program, and those that need a feature outside hgref. */
import type { ByteString } from "../../../formats/bytes.ts";
import { Abort, unsupported } from "../../../formats/errors.ts";
import type { Rev } from "../../../formats/node.ts";
import { findSymbol } from "../../../repository/lookup.ts";
import type { Repository } from "../../../repository/repository.ts";
import { parseRevset } from "../../../text/revset/parse.ts";
import { externalData } from "../../external_data.ts";
import { type Predicates, textOf, withoutArguments } from "../call.ts";
import { ascending } from "../selection.ts";
import { outsideKnowledge, type RemoteQueries } from "../outside.ts";

function remoteQueries(repo: Repository): RemoteQueries {
  const { remote } = outsideKnowledge(repo);
  if (remote === undefined) throw unsupported("outgoing() and remote() in this place");
  return remote;
}

export const ELSEWHERE_PREDICATES: Predicates = {
  outgoing(call) {
    const [path] = call.between(0, 1, "takes one or no arguments");
    const destination = path ? call.text("a repository path") : undefined;
    return ascending(remoteQueries(call.repo).outgoingRevs(call.repo, destination || undefined));
  },
  remote(call): Rev[] {
    const [name, path] = call.between(0, 2, "takes zero, one, or two arguments");
    const id: ByteString = name ? textOf(name, "remote requires a string id") : ".";
    const source = path ? textOf(path, "remote requires a repository path") : undefined;
    const rev = remoteQueries(call.repo).remoteRev(call.repo, id, source || undefined);
    return rev === undefined ? [] : [rev];
  },
  bundle: withoutArguments(({ repo }) => {
    const { bundled } = outsideKnowledge(repo);
    if (bundled === undefined) throw new Abort("no bundle provided - specify with -R");
    return ascending(bundled);
  }),
  extdata(call) {
    const source = textOf(call.named("source")[0], "extdata takes at least 1 string argument");
    const { repo } = call;
    const lookUp = (spec: ByteString): Rev | undefined =>
      findSymbol(repo, spec || ".") ?? call.revs(parseRevset(spec)).at(-1);
    return ascending(externalData(repo, source, lookUp).keys());
  },
  subrepo() {
    throw unsupported("the subrepo() revset");
  },
};
