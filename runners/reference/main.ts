/** The entry point of one hgref process. */
import { type ByteString, encodeUtf8 } from "./formats/bytes.ts";

if (Deno.build.os !== "linux") {
  console.error(`abort: hgref does not support ${Deno.build.os}; it runs on Linux`);
  Deno.exit(255);
}

const { runCommand } = await import("./commands/dispatch.ts");
const { keepAllocatorSmall } = await import("./system/allocator.ts");
const { Descriptor } = await import("./system/descriptor.ts");
const { readSymlink, readText } = await import("./system/files.ts");
const { parseEnvironment } = await import("./system/world.ts");

/** `Deno.args` has replaced the bytes that are not UTF-8; the kernel still has them. */
function rawArguments(): ByteString[] {
  const all = readText("/proc/self/cmdline").split("\0").slice(0, -1);
  return all.slice(all.length - Deno.args.length);
}

function currentDirectory(): ByteString {
  const path = readSymlink("/proc/self/cwd");
  if (!path.endsWith(" (deleted)")) return path;
  console.error("abort: error getting current working directory: No such file or directory");
  Deno.exit(255);
}

keepAllocatorSmall();
const code = await runCommand({
  args: rawArguments(),
  env: parseEnvironment(readText("/proc/self/environ")),
  cwd: currentDirectory(),
  launcher: encodeUtf8(decodeURIComponent(new URL("../../bin/hgref", import.meta.url).pathname)),
  stdin: new Descriptor(0),
  stdout: new Descriptor(1),
  stderr: new Descriptor(2),
});
// Deno stores its code cache in the event loop, which a command never enters by itself.
await Deno.stat("/");
Deno.exit(code);
