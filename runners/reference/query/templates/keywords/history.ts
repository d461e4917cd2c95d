/** The keywords for what a changeset records and where it stands in history. */
import type { ByteString } from "../../../formats/bytes.ts";
import { NULL_REV, type Rev, shortNode, WORKING_REV } from "../../../formats/node.ts";
import { escapeBytes, trim } from "../../../formats/strings.ts";
import { phaseName } from "../../../repository/phases.ts";
import type { Snapshot } from "../../../repository/snapshot.ts";
import { formatId, manifestOf, notableParents, parentOf, phaseOf } from "../../display/facts.ts";
import { graphSymbols } from "../../display/graph_symbol.ts";
import { bisectionLabels } from "../../log/bisection.ts";
import { childIndex } from "../../revset/family.ts";
import type { Scope } from "../scope.ts";
import { dictField, Element, Moment, Rows, storedField, type Value } from "../values.ts";
import type { ChangesetKeywords } from "./keyword.ts";
import { styledList } from "./styled_list.ts";

function parentRow(changeset: Snapshot, which: 0 | 1): Value {
  return new Rows([{ changeset: parentOf(changeset, which) }], "{rev}:{node|formatnode}", true);
}

/** Without obsolescence markers, the lists that are made from them are empty. */
function markerList(name: string): (changeset: Snapshot, scope: Scope) => Value {
  return (_, scope) => styledList(scope, [], { name });
}

export const HISTORY_KEYWORDS: ChangesetKeywords = {
  rev: ({ rev }) => rev,
  node: ({ node }) => node,
  negrev: ({ repo, rev }) => rev === WORKING_REV || rev === NULL_REV ? null : rev - repo.length,
  user: ({ user }, { ui }) => storedField(ui, user),
  author: ({ user }, { ui }) => storedField(ui, user),
  desc: ({ description }, { ui }) => storedField(ui, trim(description)),
  date: ({ date }) => new Moment(Math.trunc(date.time), date.offset, ".0"),
  phase: (changeset) => phaseName(phaseOf(changeset)),
  phaseidx: phaseOf,
  p1: (changeset) => parentRow(changeset, 0),
  p2: (changeset) => parentRow(changeset, 1),
  p1rev: (changeset) => parentOf(changeset, 0).rev,
  p2rev: (changeset) => parentOf(changeset, 1).rev,
  p1node: (changeset) => parentOf(changeset, 0).node,
  p2node: (changeset) => parentOf(changeset, 1).node,

  parents(changeset, scope) {
    const { repo } = changeset;
    return styledList(scope, notableParents(changeset).map(({ rev }) => rev), {
      name: "parent",
      keyType: "integer",
      bind: (rev) => ({ changeset: repo.changeset(rev as Rev) }),
      describe: (rev) => formatId(scope.ui, repo.changeset(rev as Rev)),
    });
  },

  children({ repo, rev }, scope) {
    const revs = scope.templates.cached("children", () => childIndex(repo))(rev);
    const ids = revs.map((child) => `${child}:${shortNode(repo.changelog.node(child))}`);
    return styledList(scope, ids, { name: "children", bind: (child) => ({ fields: { child } }) });
  },

  manifest(changeset, scope) {
    const binding = { fields: { ...manifestOf(changeset) } };
    return new Element(scope.templates.get("manifest").text(scope.enter(binding)), binding);
  },

  extras({ extra }, scope) {
    const { keys, traits: { values, bind } } = dictField(extra);
    const describe = (key: unknown): ByteString =>
      `${key}=${escapeBytes(extra.get(key as ByteString)!)}`;
    return styledList(scope, keys, { name: "extra", values, bind, describe });
  },

  graphnode: (changeset, { templates }) =>
    templates.cached("graphnode", () => graphSymbols(changeset.repo))(changeset),
  bisect: ({ repo, rev }, { templates }) =>
    templates.cached("bisect", () => bisectionLabels(repo)).get(rev) ?? null,

  // Ranks are stored only by the second version of the changelog.
  _fast_rank: () => null,
  obsolete: () => "",
  obsfate: markerList("fate"),
  instabilities: markerList("instability"),
  predecessors: markerList("predecessor"),
  successorssets: markerList("successorset"),
  succsandmarkers: () => new Rows([]),
  whyunstable: () => new Rows([], ""),
};
