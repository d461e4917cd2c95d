/** The `pre-`, `post-` and `fail-` hooks around a command. */
import type { ByteString } from "../../formats/bytes.ts";
import { quoteBytes } from "../../formats/strings.ts";
import type { Invocation, OptionSpecs, OptionValues } from "../command.ts";

/** Hooks get options and arguments in Python's notation. */
function notation(value: OptionValues<OptionSpecs>[string] | readonly ByteString[]): string {
  if (value === undefined) return "None";
  if (typeof value === "boolean") return value ? "True" : "False";
  if (typeof value === "object") return `[${value.map(quoteBytes).join(", ")}]`;
  return typeof value === "string" ? quoteBytes(value) : String(value);
}

export async function withCommandHooks(
  name: string,
  { ui, repo, args, options }: Invocation<OptionSpecs, "optional">,
  run: () => Promise<number>,
): Promise<number> {
  const hooked = ui.config.items("hooks")
    .some(([key]) => /^(?:pre|post|fail)-([^.]*)/.exec(key)?.[1] === name);
  if (!hooked) return await run();
  const { runHooks } = await import("../../repository/hooks.ts");
  const entries = Object.entries(options)
    .map(([key, value]) => `'${key.replaceAll("-", "_")}': ${notation(value)}`);
  const details = {
    args: ui.world.args.join(" "),
    pats: notation(args),
    opts: `{${entries.sort().join(", ")}}`,
  };
  runHooks(ui, repo, `pre-${name}`, details, { throwOnFailure: true });
  try {
    const code = await run();
    runHooks(ui, repo, `post-${name}`, { ...details, result: String(code) }, {});
    return code;
  } catch (error) {
    runHooks(ui, repo, `fail-${name}`, details, {});
    throw error;
  }
}
