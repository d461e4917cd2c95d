/** Whether output is coloured, and how: `--color`, `ui.color` and the `[color]` section. */
import { unsupported } from "../../formats/errors.ts";
import { quoteBytes } from "../../formats/strings.ts";
import type { Ui } from "../../system/ui.ts";
import {
  ansiPainter,
  defaultStyles,
  EFFECT_CODES,
  labelPainter,
  type Painter,
  type Styles,
} from "../../text/color.ts";
import { parseBoolean } from "../../text/config/values.ts";

function configuredStyles(ui: Ui): Styles {
  const styles = defaultStyles();
  for (const [label] of ui.config.items("color")) {
    if (!label.includes(".") || /^(color|terminfo)\./.test(label)) continue;
    const effects = ui.config.list("color", label);
    for (const effect of effects.filter((each) => !EFFECT_CODES.has(each))) {
      ui.warn(
        `ignoring unknown color/effect ${quoteBytes(effect)} (configured in color.${label})\n`,
      );
    }
    if (effects.length > 0) styles.set(label, effects.join(" "));
  }
  return styles;
}

function isFormatted({ config, env, channels }: Ui): boolean {
  return env.get("TERM") !== "dumb" && (config.optionalBool("ui", "formatted") ??
    (!config.bool("ui", "nontty") && (channels.streams.stdout.isTerminal ?? false)));
}

/** A plain "yes" forces colour on the command line; in a file it means "auto". */
export function choosePainter(ui: Ui): Painter | undefined {
  if (ui.plain("color")) return undefined;
  const { value = "auto", source = "" } = ui.config.entry("ui", "color") ?? {};
  if (value === "debug") return labelPainter;
  if (value !== "auto" && !parseBoolean(value)) return undefined;
  const forced = value === "always" || (value !== "auto" && source === "--color");
  if (!forced && !isFormatted(ui)) return undefined;
  const mode = ui.config.get("color", "mode") ?? "auto";
  if (mode === "terminfo") throw unsupported("color.mode=terminfo");
  if (mode === "win32") ui.warn("warning: failed to set color mode to win32\n");
  return mode === "auto" || mode === "ansi" ? ansiPainter(configuredStyles(ui)) : undefined;
}
