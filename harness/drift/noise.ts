/** Masks what differs between two runs of one target: temporary paths, ports and times. */

/** When a run took place, in milliseconds since 1970. */
export interface Period {
  readonly start: number;
  readonly end: number;
}

const MINUTE = 60_000;
/** A date without a zone may be in any zone, and one without a time stands for the whole day. */
const ZONE_SLACK = 38 * 60 * MINUTE;

const NAME = String.raw`[^\s/'":,;)]`;
/** A case's numbered folder. Results of earlier releases have no batch folder above it. */
const CASE_FOLDER = String.raw`(?:/\d+-[0-9a-f]{3})?/\d+`;
const TEMPORARY: readonly (readonly [RegExp, string])[] = [
  [new RegExp(`(?:/${NAME}+)*/hgconform-[0-9a-f]{6,}(?:${CASE_FOLDER}(?!${NAME}))?`, "g"), "<tmp>"],
  [
    new RegExp(
      `(?<![\\w$>.-])(?:/private)?(?:(?:/var)?/tmp|/var/folders/\\w+/\\w+/T)/${NAME}+`,
      "g",
    ),
    "<tmp>",
  ],
  // The names that mktemp(1) and Python's tempfile make, wherever they are.
  [/\btmp\.[A-Za-z0-9]{10}\b|(?<=\/)tmp[a-z0-9_]{8}\b/g, "<tmp>"],
  [/(?<=\b(?:upgrade|upgradebackup)\.|\/hg-?(?:[a-z]+-)+|\/hgmerge-)[a-z0-9_]{8}\b/g, "<tmp>"],
];

const PORT =
  /(?<=(?:localhost|\$LOCALIP|\b\d+\.\d+\.\d+\.\d+|\[::1?\]|\*):|\bport ?[ =:] ?)\d{4,5}\b/gi;

const NUMBER = String.raw`(?<![\w.])\d+`;
const DURATION = new RegExp(
  `${NUMBER}\\.\\d+ ?(?:seconds?|secs?|[mnu]?s)\\b|${NUMBER} ?(?:ms|milliseconds)\\b|` +
    `${NUMBER}m[\\d.]+s\\b|${NUMBER}(?:\\.\\d+)? ?(?:[KMG]i?B|bytes)/s(?:ec)?\\b|` +
    String.raw`(?<=\b(?:real|user|sys|wall|comb) )\d+\.\d+(?:\+\d+\.\d+)?`,
  "g",
);

const MONTH = "(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)";
const WEEKDAY = "(?:(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun),? )?";
const TIME = String.raw`\d\d:\d\d(?::\d\d(?:[.,]\d+)?)?`;
/** Each has the groups `year`, `month` and `day`. */
const DATES: readonly RegExp[] = [
  String.raw`\b(?<year>\d{4})[-/](?<month>\d\d)[-/](?<day>\d\d)(?:[T ]${TIME})?`,
  String.raw`\b${WEEKDAY}(?<month>${MONTH}) +(?<day>\d\d?) ${TIME} (?:[A-Z]{3,4} )?(?<year>\d{4})`,
  String.raw`\b${WEEKDAY}(?<day>\d\d?)[ /](?<month>${MONTH})[ /](?<year>\d{4})(?:[ :]${TIME})?`,
].map((source) => new RegExp(source, "g"));
/** Seconds since 1970, with a fraction or with the digits of a finer unit. */
const EPOCH = /(?<![\w.])(\d{10})(?:\.\d+|\d{3}|\d{6}|\d{9})?\b/g;

/** A date is masked only if it is that of the run: any other date is part of the behaviour. */
function withoutNoise(line: string, { start, end }: Period): string {
  const isNow = (time: number, slack: number): boolean =>
    time >= start - slack && time <= end + slack;
  let text = TEMPORARY.reduce((text, [pattern, mask]) => text.replace(pattern, mask), line)
    .replace(PORT, "<port>")
    .replace(DURATION, "<duration>")
    .replace(EPOCH, (whole, seconds) => isNow(seconds * 1000, MINUTE) ? "<now>" : whole);
  for (const pattern of DATES) {
    text = text.replace(pattern, (whole, ...rest) => {
      const { year, month, day } = rest.at(-1);
      return isNow(Date.parse(`${month}/${day}/${year} UTC`), ZONE_SLACK) ? "<now>" : whole;
    });
  }
  return text;
}

/** Masking a line costs more than linear time, and noise does not come in lines this long. */
const MAX_MASKED = 2000;

/** Whether two lines of output differ in noise at most. Each is from the period beside it. */
export function alike(a: string, inA: Period, b: string, inB: Period): boolean {
  if (a === b) return true;
  if (a.length > MAX_MASKED || b.length > MAX_MASKED) return false;
  return withoutNoise(a, inA) === withoutNoise(b, inB);
}
