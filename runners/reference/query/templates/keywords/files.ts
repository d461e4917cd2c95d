/** The keywords for the files of a changeset, and for the one that `path` names. */
import type { ByteString } from "../../../formats/bytes.ts";
import { unsupported } from "../../../formats/errors.ts";
import type { Snapshot } from "../../../repository/snapshot.ts";
import { statusBetween } from "../../../repository/working/status.ts";
import { countChanges } from "../../../text/diff/stat.ts";
import { readDiffOptions } from "../../diff/options.ts";
import { diffSnapshots } from "../../diff/snapshots.ts";
import { changedFiles, copiesOf, parentOf } from "../../display/facts.ts";
import type { Scope } from "../scope.ts";
import type { FileCopy, Scalar, Value } from "../values.ts";
import type { ChangesetKeywords } from "./keyword.ts";
import { fileList, styledList } from "./styled_list.ts";

const STATUS_CODES = [
  ["modified", "M"],
  ["added", "A"],
  ["removed", "R"],
  ["deleted", "!"],
  ["unknown", "?"],
  ["ignored", "I"],
  ["clean", "C"],
] as const;

function statusCodes(changeset: Snapshot, all: boolean): ReadonlyMap<ByteString, string> {
  const listed = { unknown: all, ignored: all, clean: all };
  const status = statusBetween(parentOf(changeset, 0), changeset, listed);
  return new Map(
    STATUS_CODES.flatMap(([group, code]) => status[group].map((path) => [path, code] as const)),
  );
}

function copyDictionary(scope: Scope, copies: readonly FileCopy[]): Value {
  const values = new Map<Scalar, ByteString>(copies);
  return styledList(scope, [...values.keys()], {
    name: "file_copy",
    plural: "file_copies",
    values,
    bind: (path) => ({ fields: { name: path, path, source: values.get(path) } }),
    describe: (path) => `${path} (${values.get(path)})`,
  });
}

function currentPath(scope: Scope): ByteString | undefined {
  const path = scope.field("path");
  return typeof path === "string" ? path : undefined;
}

export const FILE_KEYWORDS: ChangesetKeywords = {
  files: ({ files }, scope) => fileList(scope, "file", files),
  file_adds: (changeset, scope) => fileList(scope, "file_add", changedFiles(changeset, "added")),
  file_dels: (changeset, scope) => fileList(scope, "file_del", changedFiles(changeset, "removed")),
  file_mods: (changeset, scope) => fileList(scope, "file_mod", changedFiles(changeset, "modified")),
  file_copies: (changeset, scope) => copyDictionary(scope, scope.copies ?? copiesOf(changeset)),
  file_copies_switch: (_, scope) => copyDictionary(scope, scope.copies ?? []),

  diffstat(changeset, { ui }) {
    const options = { ...readDiffOptions(ui), noPrefix: false };
    const files = countChanges(
      diffSnapshots(changeset.repo, parentOf(changeset, 0), changeset, options),
    );
    const total = (lines: "added" | "removed"): number =>
      files.reduce((sum, file) => sum + file[lines], 0);
    return `${files.length}: +${total("added")}/-${total("removed")}`;
  },

  subrepos(changeset, scope) {
    if (changeset.has(".hgsubstate")) throw unsupported("subrepositories");
    return styledList(scope, [], { name: "subrepo" });
  },

  size(changeset, scope) {
    const path = currentPath(scope);
    return path !== undefined && changeset.has(path) ? changeset.data(path).length : null;
  },

  status(changeset, scope) {
    const path = currentPath(scope);
    if (!path) return null;
    const codes = (all: boolean): ReadonlyMap<ByteString, string> =>
      scope.templates.cached(`status ${all}`, () => statusCodes(changeset, all), changeset.node);
    return codes(false).get(path) ?? codes(true).get(path) ?? null;
  },
};
