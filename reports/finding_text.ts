/** A finding as lines of text, for the terminal and for the formats that quote it. */
import { type ExcerptLine, type Finding, placeOf } from "./finding.ts";
import { type Colour, type Paint, plain } from "./paint.ts";
import { visible } from "./visible.ts";

const STYLES: Readonly<Record<ExcerptLine["kind"], readonly [sign: string, colour?: Colour]>> = {
  command: [" "],
  context: [" "],
  gap: [" ", "dim"],
  missing: ["-", "red"],
  extra: ["+", "green"],
};

export function findingHeading(finding: Finding, paint: Paint = plain): string {
  const { label, reason, requirements, excused } = finding;
  const colour = label === "fix" ? "green" : excused || label === "updated" ? "yellow" : "red";
  const ids = requirements.length > 0 ? ` [${requirements.join(", ")}]` : "";
  return `${paint("bold", visible(placeOf(finding)))}: ${paint(colour, label)}` +
    visible(`${reason ? `: ${reason}` : ""}${ids}`);
}

export function findingBody({ excerpt, explanation }: Finding, paint: Paint = plain): string[] {
  const drawn = excerpt.map(({ kind, text }) => {
    const [sign, colour] = STYLES[kind];
    const line = `${sign} ${visible(text)}`;
    return colour ? paint(colour, line) : line;
  });
  const explained = explanation.flatMap(([label, lines]) =>
    lines.map((line, at) =>
      `  ${paint("bold", (at ? "" : `${label}:`).padEnd(14))}${visible(line)}`
    )
  );
  return [...drawn, ...explained];
}

/** Headings and bodies, at most `most` lines of them. */
export function findingsText(findings: readonly Finding[], most: number): string[] {
  const lines = findings.flatMap((finding) => [findingHeading(finding), ...findingBody(finding)]);
  return lines.length > most ? [...lines.slice(0, most), "(the JSON result has the rest)"] : lines;
}
