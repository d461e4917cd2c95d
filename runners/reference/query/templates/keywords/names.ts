/** The keywords for branches, bookmarks and tags. */
import type { ByteString } from "../../../formats/bytes.ts";
import type { Snapshot } from "../../../repository/snapshot.ts";
import { bookmarksOf } from "../../display/facts.ts";
import { summarize } from "../summary.ts";
import { type Collection, type Scalar, scalarText, storedField, type Value } from "../values.ts";
import type { ChangesetKeywords } from "./keyword.ts";
import { changesSince, latestTag, latestTagList } from "./latest_tag.ts";
import { nameList, styledList } from "./styled_list.ts";

const NAMESPACES = new Map<
  Scalar,
  [singular: string, (changeset: Snapshot) => readonly ByteString[]]
>([
  ["bookmarks", ["bookmark", ({ repo, node }) => repo.bookmarks.namesAt(node)]],
  ["tags", ["tag", ({ repo, node }) => repo.tags.namesAt(node)]],
  ["branches", ["branch", ({ branch }) => [branch]]],
]);

function activeBookmark(changeset: Snapshot): Value {
  const { active } = changeset.repo.bookmarks;
  return active && bookmarksOf(changeset).includes(active)
    ? storedField(changeset.repo.ui, active)
    : "";
}

export const NAME_KEYWORDS: ChangesetKeywords = {
  branch: ({ branch }, { ui }) => storedField(ui, branch),
  branches: ({ branch }, scope) =>
    nameList(scope, branch === "default" ? [] : [branch], { name: "branch", plural: "branches" }),
  tags: ({ repo, node }, scope) => nameList(scope, repo.tags.namesAt(node), { name: "tag" }),
  activebookmark: activeBookmark,
  currentbookmark: activeBookmark,

  bookmarks(changeset, scope) {
    const active = storedField(scope.ui, changeset.repo.bookmarks.active ?? "");
    return nameList(scope, bookmarksOf(changeset), {
      name: "bookmark",
      bind: (bookmark) => ({ fields: { bookmark, active, current: active } }),
    });
  },

  namespaces(changeset, scope) {
    const values = new Map<Scalar, Collection>();
    for (const [namespace, [singular, namesOf]] of NAMESPACES) {
      const list = nameList(scope, namesOf(changeset), {
        name: "name",
        bind: (name) => ({ fields: { name, [singular]: name } }),
      });
      values.set(namespace, list);
    }
    return styledList(scope, [...values.keys()], {
      name: "namespace",
      values,
      describe: scalarText,
      bind(namespace) {
        const [colorname] = NAMESPACES.get(namespace)!;
        return { fields: { namespace, names: values.get(namespace), builtin: true, colorname } };
      },
    });
  },

  latesttag: (changeset, scope) => latestTagList(changeset, scope),
  latesttagdistance: (changeset, scope) => latestTag(changeset, scope).distance,
  changessincelatesttag: (changeset, scope) =>
    changesSince(changeset, latestTag(changeset, scope).rev),

  onelinesummary: (changeset, scope) =>
    summarize(changeset, (template) => scope.templates.literal(template).text(scope.enter({}))),
};
