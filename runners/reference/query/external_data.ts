/** `[extdata]`: a text for some revisions, from a file or a program. */
import { type ByteString, toByteString } from "../formats/bytes.ts";
import { Abort, unsupported } from "../formats/errors.ts";
import type { Rev } from "../formats/node.ts";
import { splitLines, splitOnce, trim } from "../formats/strings.ts";
import { AmbiguousRevision, UnknownRevision } from "../repository/lookup.ts";
import type { Repository } from "../repository/repository.ts";
import { readText } from "../system/files.ts";
import { describeExit, runCaptured } from "../system/process.ts";
import { childEnvironment } from "../system/shell.ts";

/** The text of an `[extdata]` source: a file, or `shell:` and a command. */
function readSource(repo: Repository, name: ByteString): ByteString {
  const { ui } = repo;
  const source = ui.config.get("extdata", name);
  if (!source) throw new Abort(`unknown extdata source '${name}'`);
  if (/^https?:\/\//.test(source)) throw unsupported("extdata from a URL");
  if (!source.startsWith("shell:")) {
    return readText(ui.resolve(source.replace(/^file:(\/\/)?/, "")));
  }
  const command = source.slice("shell:".length);
  const { code, stdout, stderr } = runCaptured(["/bin/sh", "-c", command], {
    cwd: repo.root,
    env: childEnvironment(ui),
  });
  ui.warn(stderr);
  if (code !== 0) throw new Abort(`extdata command '${command}' failed: ${describeExit(code)}`);
  return toByteString(stdout);
}

/** Each line is a revision and its text. Those about revisions that are not here do not count. */
export function externalData(
  repo: Repository,
  name: ByteString,
  lookUp: (spec: ByteString) => Rev | undefined,
): ReadonlyMap<Rev, ByteString> {
  const data = new Map<Rev, ByteString>();
  for (const line of splitLines(readSource(repo, name))) {
    const [revision, text = ""] = splitOnce(repo.ui.encoding.toLocal(trim(line)), " ");
    try {
      const rev = lookUp(revision);
      if (rev !== undefined) data.set(rev, text);
    } catch (error) {
      if (!(error instanceof UnknownRevision || error instanceof AmbiguousRevision)) throw error;
    }
  }
  return data;
}
