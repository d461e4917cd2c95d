/** The small pieces that the page's sections share. */
import type { LevelSummary, Verdict } from "../../harness/result.ts";
import { VERDICT_WORDS } from "../headline.ts";
import { type Markup, markup } from "../markup.ts";

export const VERDICTS: readonly Verdict[] = ["pass", "fail", "known", "untested"];

/** The shape tells verdicts apart for a reader who cannot tell the colours. */
const SHAPES: Readonly<Record<Verdict, string>> = {
  pass: "M4.6 8.3l2.3 2.3 4.5-4.9",
  fail: "M5.3 5.3l5.4 5.4m0-5.4l-5.4 5.4",
  known: "M8 4.4v4.2m0 2.9v.1",
  untested: "M5 8h6",
};

export const SYMBOLS: Markup = markup`<svg class="symbols" aria-hidden="true">${
  VERDICTS.map((verdict) =>
    markup`<symbol id="is-${verdict}" viewBox="0 0 16 16">
      <circle cx="8" cy="8" r="8" fill="currentColor" stroke="none"/><path d="${SHAPES[verdict]}"/>
    </symbol>`
  )
}</svg>`;

/** Without a label, the mark only repeats a word beside it. */
export function mark(verdict: Verdict, label?: string): Markup {
  const role = label ? markup`role="img" aria-label="${label}"` : markup`aria-hidden="true"`;
  return markup`<svg class="mark ${verdict}" ${role}><use href="#is-${verdict}"/></svg>`;
}

export function totalOf(counts: LevelSummary): number {
  return VERDICTS.reduce((sum, verdict) => sum + counts[verdict], 0);
}

export function bar(counts: LevelSummary): Markup {
  const present = VERDICTS.filter((verdict) => counts[verdict] > 0);
  const label = present.map((verdict) => `${counts[verdict]} ${VERDICT_WORDS[verdict]}`).join(", ");
  return markup`<span class="bar" role="img" aria-label="${label || "none"}" title="${label}">${
    present.map((verdict) => markup`<i class="${verdict}" style="flex:${counts[verdict]}"></i>`)
  }</span>`;
}

/** What stands for a target where its name has no room. */
export function letterOf(index: number): string {
  return index < 26 ? String.fromCharCode(65 + index) : String(index + 1);
}

export function anchorOf(text: string): string {
  return encodeURIComponent(text.toWellFormed());
}
