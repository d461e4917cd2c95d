import type { ByteString } from "../../../formats/bytes.ts";
import { unsupported } from "../../../formats/errors.ts";
import { trim } from "../../../formats/strings.ts";
import { relativePath } from "../../../repository/working/display_path.ts";
import { readTextIfPresent } from "../../../system/files.ts";
import { joinPath } from "../../../system/paths.ts";
import { parseMailmap, properAuthor } from "../../../text/template/author.ts";
import { readDiffOptions } from "../../diff/options.ts";
import { diffSnapshots } from "../../diff/snapshots.ts";
import { parentOf } from "../../display/facts.ts";
import { fileMatcher } from "../../file_matcher.ts";
import type { Expression, FunctionTable, TemplateFunction } from "../expression.ts";
import { latestTagList } from "../keywords/latest_tag.ts";
import { fileList } from "../keywords/styled_list.ts";
import { shortestPrefix } from "./shortest.ts";

const OF_MARKERS: TemplateFunction = {
  arity: [0, Infinity, ""],
  call() {
    throw unsupported("obsolescence markers");
  },
};

export const REPOSITORY_FUNCTIONS: FunctionTable = {
  diff: {
    arity: [0, 2, "diff expects zero, one, or two arguments"],
    call(scope, ...args) {
      const [include, exclude] = args.map((arg) => [trim(arg.text(scope))].filter(Boolean));
      const changeset = scope.requireChangeset();
      const matcher = fileMatcher(changeset, [], { include, exclude });
      const options = readDiffOptions(scope.ui);
      const parent = parentOf(changeset, 0);
      return [...diffSnapshots(changeset.repo, parent, changeset, options, { matcher })].join("");
    },
  },
  files: {
    arity: [1, 1, "files expects one argument"],
    call(scope, pattern) {
      const changeset = scope.requireChangeset();
      const matcher = fileMatcher(changeset, [pattern.text(scope)], { defaultKind: "glob" });
      return fileList(scope, "file", changeset.paths().filter((path) => matcher.matches(path)));
    },
  },
  latesttag: {
    arity: [0, 1, "latesttag expects at most one argument"],
    call: (scope, pattern?: Expression) =>
      latestTagList(scope.requireChangeset(), scope, pattern?.text(scope)),
  },
  mailmap: {
    arity: [1, 1, "mailmap expects one argument"],
    call(scope, author) {
      const read = (): ByteString =>
        readTextIfPresent(joinPath(scope.requireRepo().root, ".mailmap")) ?? "";
      const mailmap = scope.templates.cached("mailmap", () => parseMailmap(read()));
      return properAuthor(mailmap, author.text(scope));
    },
  },
  relpath: {
    arity: [1, 1, "relpath expects one argument"],
    call: (scope, path) => relativePath(scope.requireRepo(), path.text(scope)),
  },
  shortest: {
    arity: [1, 2, "shortest() expects one or two arguments"],
    call(scope, node, length?: Expression) {
      const text = node.text(scope);
      const least = length?.integer(scope, "shortest() expects an integer minlength") ?? 4;
      return shortestPrefix(scope, text, Math.max(least, 1));
    },
  },
  obsfatedate: OF_MARKERS,
  obsfateoperations: OF_MARKERS,
  obsfateusers: OF_MARKERS,
  obsfateverb: OF_MARKERS,
};
