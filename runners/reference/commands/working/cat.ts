import { type ByteString, toByteString } from "../../formats/bytes.ts";
import { openFormatter } from "../../query/formatter.ts";
import { walkSnapshot } from "../../repository/working/status.ts";
import { workingCopy } from "../../repository/working/working_copy.ts";
import { makeDirectories, openFile } from "../../system/files.ts";
import { dirName } from "../../system/paths.ts";
import { defineCommand } from "../command.ts";
import { TEMPLATE_OPTIONS, WALK_OPTIONS } from "../options.ts";
import { chosenSnapshot, selectedFiles } from "./selection.ts";

export default defineCommand({
  summary: "print files as a revision has them",
  synopsis: "[OPTION]... FILE...",
  options: {
    output: { type: "string", short: "o", value: "FORMAT", help: "write to files named like this" },
    rev: { type: "string", short: "r", value: "REV", help: "the revision; by default the parent" },
    decode: { type: "flag", help: "pass the content through the [decode] filters" },
    ...WALK_OPTIONS,
    ...TEMPLATE_OPTIONS,
  },
  arity: [1, Infinity],
  inferRepository: true,
  async run({ ui, repo, args, options }) {
    const working = workingCopy(repo);
    const snapshot = await chosenSnapshot(repo, options.rev, working.p1());
    const paths = walkSnapshot(snapshot, selectedFiles(snapshot, args, options))
      .filter((path) => snapshot.has(path));
    const dataOf = (path: ByteString): Uint8Array =>
      options.decode ? working.disk.filters.decode(path, snapshot.data(path)) : snapshot.data(path);
    const print = async (
      paths: ByteString[],
      write: (data: Uint8Array | ByteString) => void,
    ): Promise<void> => {
      const out = await openFormatter(ui, "cat", options.template, { repo, write });
      const needsData = out.wants("data") || /^(json|cbor|pickle|debug)$/.test(options.template);
      for (const path of paths) {
        if (out.plain) write(dataOf(path));
        else out.item({ data: needsData ? toByteString(dataOf(path)) : "", path }, "", snapshot);
      }
      out.end();
    };

    if (options.output === "" || options.output === "-") {
      await print(paths, (data) => ui.write(data));
    } else {
      const { expandFileName } = await import("../../query/templates/render.ts");
      for (const path of paths) {
        const name = ui.resolve(expandFileName(snapshot, options.output, { path }));
        makeDirectories(dirName(name));
        using file = openFile(name, "write");
        await print([path], (data) => file.write(data));
      }
    }
    return paths.length > 0 ? 0 : 1;
  },
});
