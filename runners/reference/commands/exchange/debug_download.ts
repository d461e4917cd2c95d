import { openLocation, writeChunks } from "../../exchange/bundle/files.ts";
import { StreamReader } from "../../formats/stream_reader.ts";
import { defineCommand } from "../command.ts";

export default defineCommand({
  summary: "fetch a URL with the configured proxy, logins and certificates",
  synopsis: "[-o FILE] URL",
  options: { output: { type: "string", short: "o", value: "FILE", help: "write to this file" } },
  arity: [1, 1],
  repository: "optional",
  run({ ui, args: [url], options: { output } }) {
    using source = openLocation(ui, url);
    const chunks = StreamReader.from(source).chunks();
    if (output) return writeChunks(ui.resolve(output), chunks, output);
    for (const chunk of chunks) ui.write(chunk);
  },
});
