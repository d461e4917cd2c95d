import { type ByteString, compareBytes } from "../../formats/bytes.ts";
import { type Conflict, conflictStatus } from "../../formats/merge_state.ts";
import { type Fields, openFormatter, rowsField } from "../../query/formatter.ts";
import { type MergeState, readMergeState } from "../../repository/merge_state.ts";
import { defineCommand } from "../command.ts";
import { STYLE_OPTIONS } from "../options.ts";

/** One entry of a list, for templates and as plain text. */
type Row = readonly [fields: Fields, text: ByteString];

const ORIGINS = {
  none: "",
  current: "v1 and v2 states match: using v2\n",
  "old-only": "no version 2 merge state\n",
  "old-differs": "v1 and v2 states mismatch: using v1\n",
} as const;

function gather(rows: readonly Row[]): [ReturnType<typeof rowsField>, ByteString] {
  return [rowsField(rows.map(([fields]) => fields)), rows.map(([, text]) => text).join("")];
}

function commitRows(state: MergeState): Row[] {
  if (!state.active) return [];
  return (["local", "other"] as const).map((name, index) => {
    const label = state.labels?.[index];
    const node = state[name];
    return [
      { name, node, ...label && { label } },
      `${name}${label ? ` (${label})` : ""}: ${node}\n`,
    ];
  });
}

function describeConflict(conflict: Conflict): Row {
  if (conflict.kind === "path") {
    const { side, renamedTo } = conflict;
    const text = `  rename side: ${side}\n  renamed path: ${renamedTo}\n`;
    return [{ renamed_path: renamedTo, rename_side: side }, text];
  }
  const { localKey, localPath, localFlags, basePath, baseFileNode } = conflict;
  // The older state file has no node for the other side, and Mercurial shows the gap a field early.
  const [otherPath, otherFileNode] = conflict.otherFileNode
    ? [conflict.otherPath, conflict.otherFileNode]
    : ["", conflict.otherPath];
  return [
    {
      local_key: localKey,
      local_path: localPath,
      local_flags: localFlags,
      ancestor_path: basePath,
      ancestor_node: baseFileNode,
      other_path: otherPath,
      other_node: otherFileNode,
    },
    `  local path: ${localPath} (hash ${localKey}, flags "${localFlags}")\n` +
    `  ancestor path: ${basePath} (node ${baseFileNode})\n` +
    `  other path: ${otherPath} (node ${otherFileNode})\n`,
  ];
}

function fileRow(state: MergeState, path: ByteString): Row {
  const conflict = state.conflict(path)!;
  const status = conflictStatus(conflict);
  const [fields, details] = describeConflict(conflict);
  const [extras, extrasText] = gather(
    [...state.extras.get(path) ?? []].sort(([a], [b]) => compareBytes(a, b))
      .map(([key, value]) => [{ key, value }, `  extra: ${key} = ${value}\n`]),
  );
  const text = `file: ${path} (state "${status}")\n${details}${extrasText}`;
  return [{ path, state: status, ...fields, extras }, text];
}

/** The notes on files that have no conflict. */
function extraRows(state: MergeState): Row[] {
  return [...state.extras.keys()].sort().filter((file) => !state.has(file)).flatMap((file) =>
    [...state.extras.get(file)!].map(([key, value]): Row => [
      { file, key, value },
      `extra: ${file} (${key} = ${value})\n`,
    ])
  );
}

export default defineCommand({
  summary: "show the record of the merge in progress",
  synopsis: "",
  options: STYLE_OPTIONS,
  async run({ ui, repo, options }): Promise<void> {
    const state = readMergeState(repo);
    if (ui.verbose) ui.write(ORIGINS[state.origin]);
    const [commits, commitsText] = gather(commitRows(state));
    const [files, filesText] = gather(state.paths().map((path) => fileRow(state, path)));
    const [extras, extrasText] = gather(extraRows(state));
    const out = await openFormatter(ui, "debugmergestate", options.template, { repo });
    out.item(
      { commits, files, extras },
      (commitsText || "no merge state found\n") + filesText + extrasText,
    );
    out.end();
  },
});
