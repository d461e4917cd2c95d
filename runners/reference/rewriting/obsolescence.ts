import { unsupported } from "../formats/errors.ts";
import type { Config } from "../text/config/config.ts";
import { parseBoolean } from "../text/config/values.ts";

/** So configured, Mercurial hides a replaced changeset where hgref would strip it. */
export function refuseObsolescence(config: Config): void {
  const wanted = config.optionalBool("experimental", "evolution.createmarkers") ??
    parseBoolean(config.get("experimental", "evolution") ?? "no") ??
    config.list("experimental", "evolution").some((name) => /^(all|createmarkers)$/.test(name));
  if (wanted) throw unsupported("obsolescence markers, which experimental.evolution asks for");
}
