import type { ByteString } from "../../formats/bytes.ts";
import { shellQuote, splitLines, trimEnd } from "../../formats/strings.ts";
import { temporaryDirectory } from "../../system/editor.ts";
import {
  makeDirectory,
  randomSuffix,
  readText,
  removeTree,
  writeFile,
} from "../../system/files.ts";
import { describeExit } from "../../system/process.ts";
import { runShell } from "../../system/shell.ts";
import { PatchMismatch } from "../../text/patch/model.ts";
import type { WorkingTree } from "./trees.ts";

const FILE_LINE = /^patching file (?:[`'](.*)'|(.*))$/;

/** Learns the changed files from what patch(1) printed, and passes on its complaints. */
function readReport(tree: WorkingTree, report: ByteString): void {
  const { ui } = tree.repo;
  let heading = "";
  for (const line of splitLines(report).map((line) => trimEnd(line))) {
    ui.note(`${line}\n`);
    const file = FILE_LINE.exec(line);
    if (file) {
      const path = file[1] ?? file[2];
      tree.touched.add(path);
      heading = `${path}\n`;
    } else if (/with fuzz|FAILED|saving rejects to file/.test(line)) {
      ui.warn(`${heading}${line}\n`);
      heading = "";
    }
  }
}

/** Has the program that `ui.patch` names apply a diff to the working directory. */
export function runPatchProgram(
  tree: WorkingTree,
  program: ByteString,
  diff: ByteString,
  strip: number,
): void {
  const { ui, root } = tree.repo;
  const directory = `${temporaryDirectory(ui)}/hg-patch-${randomSuffix()}`;
  makeDirectory(directory, 0o700);
  try {
    const [input, output] = [`${directory}/patch`, `${directory}/report`];
    writeFile(input, diff);
    const command = `${program} -d ${shellQuote(root)} -p${strip} < ${shellQuote(input)}`;
    ui.debug(`Using external patch tool: ${command}\n`);
    const code = runShell(ui, `{ ${command}\n} > ${shellQuote(output)}`);
    readReport(tree, readText(output));
    if (code !== 0) throw new PatchMismatch(`patch command failed: ${describeExit(code)}`);
  } finally {
    removeTree(directory);
  }
}
