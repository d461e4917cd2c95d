import type { ByteString } from "../formats/bytes.ts";
import { Abort } from "../formats/errors.ts";
import {
  type Node,
  NULL_REV,
  type Rev,
  shortNode,
  WORKING_NODE,
  WORKING_REV,
} from "../formats/node.ts";
import { parseInteger, quoteBytes, trim } from "../formats/strings.ts";
import type { Repository } from "./repository.ts";

export class UnknownRevision extends Abort {
  constructor(symbol: ByteString, message = `unknown revision '${symbol}'`) {
    super(message, { kind: "input" });
  }
}

export class AmbiguousRevision extends Abort {
  constructor(readonly prefix: ByteString) {
    super(`ambiguous revision identifier: ${prefix}`, { kind: "input" });
  }
}

/** The revision for what a user typed; `WORKING_REV` for the working directory's number or node. */
export function lookupSymbol(repo: Repository, symbol: ByteString): Rev {
  const rev = resolve(repo, symbol);
  if (rev === undefined) throw new UnknownRevision(symbol);
  if (rev === WORKING_REV || repo.hasRev(rev)) return rev;
  throw new UnknownRevision(symbol, `filtered revision '${symbol}' (not in 'served' subset)`);
}

/** Like `lookupSymbol`, but undefined for a symbol that names nothing. */
export function findSymbol(repo: Repository, symbol: ByteString): Rev | undefined {
  const rev = resolve(repo, symbol);
  return rev === undefined || rev === WORKING_REV || repo.hasRev(rev) ? rev : undefined;
}

/** In order: reserved names, numbers, whole nodes, bookmarks, tags, branches, node prefixes. */
function resolve(repo: Repository, symbol: ByteString): Rev | undefined {
  const { changelog } = repo;
  if (symbol === "null") return NULL_REV;
  if (symbol === "tip") return repo.tipRev;
  if (symbol === ".") return workingParentRev(repo);
  if (/^(0|-?[1-9]\d*)$/.test(symbol)) {
    const rev = Number(symbol) + (symbol.startsWith("-") ? repo.length : 0);
    if (rev === WORKING_REV || (rev >= 0 && rev < repo.length)) return rev;
  }
  const whole = /^[0-9a-f]{40}$/i.test(symbol)
    ? changelog.findRev(symbol.toLowerCase())
    : undefined;
  return whole ?? resolveName(repo, symbol) ?? findNodePrefix(repo, symbol);
}

function workingParentRev(repo: Repository): Rev {
  const [node] = repo.workingParents();
  const rev = repo.changelog.findRev(node);
  if (rev !== undefined) return rev;
  throw new Abort(`working directory has unknown parent '${shortNode(node)}'!`);
}

function resolveName(repo: Repository, typed: ByteString): Rev | undefined {
  const { encoding } = repo.ui;
  const name = encoding.decode(typed) === undefined ? typed : encoding.fromLocal(typed);
  const node = repo.bookmarks.get(name) ?? repo.tags.get(name);
  return node === undefined ? repo.branches.tip(name) : repo.changelog.rev(node);
}

/** A leading `x` marks digits as a node's, where they could be taken for a revision number. */
export function findNodePrefix(repo: Repository, symbol: ByteString): Rev | undefined {
  const prefix = symbol.replace(/^x/, "").toLowerCase();
  const nodes = repo.changelog.matchPrefix(prefix);
  if (prefix !== "" && WORKING_NODE.startsWith(prefix)) nodes.push(WORKING_NODE);
  if (nodes.length > 1) throw new AmbiguousRevision(symbol);
  if (nodes.length === 0) return undefined;
  return nodes[0] === WORKING_NODE ? WORKING_REV : repo.changelog.rev(nodes[0]);
}

/** The shortest start of a node that is neither another node's nor a revision number. */
export function shortestNodePrefix(repo: Repository, node: Node, minimum = 1): string {
  const isRevNumber = (text: string) => /^(0|[1-9]\d*)$/.test(text) && Number(text) < repo.length;
  let prefix = repo.changelog.shortestPrefix(node, minimum);
  if (repo.ui.config.bool("experimental", "revisions.prefixhexnode")) {
    return isRevNumber(prefix) ? `x${prefix}` : prefix;
  }
  while (isRevNumber(prefix)) prefix = node.slice(0, prefix.length + 1);
  return prefix;
}

/** Refuses a name for a bookmark, branch or tag that lookups could not find again. */
export function checkNewLabel(name: ByteString): void {
  const refuse = (message: ByteString) => new Abort(message, { kind: "input" });
  if (["tip", ".", "null"].includes(name)) throw refuse(`the name '${name}' is reserved`);
  const forbidden = [":", "\0", "\n", "\r"].find((byte) => name.includes(byte));
  if (forbidden) throw refuse(`${quoteBytes(forbidden)} cannot be used in a name`);
  if (parseInteger(name) !== undefined && !name.includes("_")) {
    throw refuse("cannot use an integer as a name");
  }
  if (trim(name) !== name) {
    throw refuse(`leading or trailing whitespace in name ${quoteBytes(name)}`);
  }
}
