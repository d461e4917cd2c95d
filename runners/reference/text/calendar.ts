/** `strftime` and `strptime` in the C locale, without time zones. */
import type { ByteString } from "../formats/bytes.ts";

export interface CalendarFields {
  readonly year: number;
  /** 1 to 12. */
  readonly month: number;
  readonly day: number;
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
}

const WEEKDAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");
const MONTHS =
  "January February March April May June July August September October November December"
    .split(" ");
const DAY_MS = 86400_000;

const two = (value: number): string => value < 10 ? `0${value}` : String(value);
const short = (name: string): string => name.slice(0, 3);

/** From 0. */
function dayOfYear(date: Date): number {
  return Math.floor((date.getTime() - Date.UTC(date.getUTCFullYear(), 0, 1)) / DAY_MS);
}

/** An ISO week belongs to the year of its Thursday. */
function thursday(date: Date): Date {
  return new Date(date.getTime() + (3 - (date.getUTCDay() + 6) % 7) * DAY_MS);
}

const DIRECTIVES: Readonly<Record<string, string | ((date: Date) => string)>> = {
  a: (date) => short(WEEKDAYS[date.getUTCDay()]),
  A: (date) => WEEKDAYS[date.getUTCDay()],
  b: (date) => short(MONTHS[date.getUTCMonth()]),
  B: (date) => MONTHS[date.getUTCMonth()],
  c: "%a %b %e %H:%M:%S %Y",
  C: (date) => two(Math.floor(date.getUTCFullYear() / 100)),
  d: (date) => two(date.getUTCDate()),
  D: "%m/%d/%y",
  e: (date) => String(date.getUTCDate()).padStart(2),
  F: "%Y-%m-%d",
  G: (date) => String(thursday(date).getUTCFullYear()),
  h: "%b",
  H: (date) => two(date.getUTCHours()),
  I: (date) => two(date.getUTCHours() % 12 || 12),
  j: (date) => String(dayOfYear(date) + 1).padStart(3, "0"),
  k: (date) => String(date.getUTCHours()).padStart(2),
  l: (date) => String(date.getUTCHours() % 12 || 12).padStart(2),
  m: (date) => two(date.getUTCMonth() + 1),
  M: (date) => two(date.getUTCMinutes()),
  n: "\n",
  p: (date) => date.getUTCHours() < 12 ? "AM" : "PM",
  P: (date) => date.getUTCHours() < 12 ? "am" : "pm",
  r: "%I:%M:%S %p",
  R: "%H:%M",
  s: (date) => String(date.getTime() / 1000),
  S: (date) => two(date.getUTCSeconds()),
  t: "\t",
  T: "%H:%M:%S",
  u: (date) => String(date.getUTCDay() || 7),
  U: (date) => two(Math.floor((dayOfYear(date) + 7 - date.getUTCDay()) / 7)),
  V: (date) => two(Math.floor(dayOfYear(thursday(date)) / 7) + 1),
  w: (date) => String(date.getUTCDay()),
  W: (date) => two(Math.floor((dayOfYear(date) + 7 - (date.getUTCDay() + 6) % 7) / 7)),
  x: "%D",
  X: "%T",
  y: (date) => two(date.getUTCFullYear() % 100),
  Y: (date) => String(date.getUTCFullYear()),
  Z: "",
  "%": () => "%",
};

/** Writes seconds since the epoch; `extra` gives the text of further directives. */
export function formatCalendar(
  seconds: number,
  format: ByteString,
  extra: Readonly<Record<string, string>> = {},
): ByteString {
  const date = new Date(seconds * 1000);
  return format.replace(/%(-?)([^])/g, (whole, unpadded, letter) => {
    const directive = DIRECTIVES[letter];
    if (directive === undefined) return extra[letter] ?? whole;
    if (typeof directive === "string") return formatCalendar(seconds, directive);
    return unpadded ? directive(date).replace(/^[0 ]+(?=.)/, "") : directive(date);
  });
}

const SCANNED: Readonly<Record<string, string>> = {
  a: WEEKDAYS.map(short).join("|"),
  b: MONTHS.map(short).join("|"),
  d: "3[01]|[12]\\d|0[1-9]|[1-9]| [1-9]",
  H: "2[0-3]|[01]\\d|\\d",
  I: "1[0-2]|0[1-9]|[1-9]",
  m: "1[0-2]|0[1-9]|[1-9]",
  M: "[0-5]\\d|\\d",
  p: "am|pm",
  S: "6[01]|[0-5]\\d|\\d",
  y: "\\d\\d",
  Y: "\\d{4}",
};

/** The fields that `text` gives, if all of it has the shape of `format`. */
export function scanCalendar(
  text: ByteString,
  format: string,
): Partial<CalendarFields> | undefined {
  const source = format.replaceAll(" ", "[ \\t\\n]+")
    .replace(/%(.)/g, (_, letter) => `(?<${letter}>${SCANNED[letter]})`);
  const found = new RegExp(`^${source}$`, "i").exec(text)?.groups;
  if (found === undefined) return undefined;
  const number = (digits?: string): number | undefined => digits ? Number(digits) : undefined;
  const named = MONTHS.findIndex((name) => short(name).toLowerCase() === found.b?.toLowerCase());
  return {
    year: found.y ? Number(found.y) + (Number(found.y) < 69 ? 2000 : 1900) : number(found.Y),
    month: named >= 0 ? named + 1 : number(found.m),
    day: number(found.d),
    hour: found.I ? Number(found.I) % 12 + (/pm/i.test(found.p) ? 12 : 0) : number(found.H),
    minute: number(found.M),
    second: number(found.S),
  };
}
