/** Mercurial's dates: writing them, reading what users type, and ranges. */
import type { ByteString } from "../formats/bytes.ts";
import { Abort, ParseError } from "../formats/errors.ts";
import { parseInteger, quoteBytes, trim, trimEnd } from "../formats/strings.ts";
import { type CalendarFields, formatCalendar, scanCalendar } from "./calendar.ts";
import { localMoment, localOffset } from "./time_zone.ts";

export interface HgDate {
  /** Seconds since the epoch, in UTC. */
  readonly time: number;
  /** Seconds west of UTC. */
  readonly offset: number;
}

const DAY = 86400;
const INT32_MAX = 0x7fffffff;

const FORMATS = [
  ...["%Y-%m-%dT%H:%M:%S", "%Y-%m-%dT%H:%M", "%Y-%m-%dT%H%M%S", "%Y-%m-%dT%H%M"],
  ...["%Y-%m-%d %H:%M:%S", "%Y-%m-%d %H:%M", "%Y-%m-%d %H%M%S", "%Y-%m-%d %H%M"],
  ...["%Y-%m-%d %I:%M:%S%p", "%Y-%m-%d %I:%M%p", "%Y-%m-%d", "%m-%d", "%m/%d", "%m/%d/%y"],
  ...["%m/%d/%Y", "%a %b %d %H:%M:%S %Y", "%a %b %d %I:%M:%S%p %Y", "%a, %d %b %Y %H:%M:%S"],
  ...["%b %d %H:%M:%S %Y", "%b %d %I:%M:%S%p %Y", "%b %d %H:%M:%S", "%b %d %I:%M:%S%p"],
  ...["%b %d %H:%M", "%b %d %I:%M%p", "%b %d %Y", "%b %d", "%H:%M:%S", "%I:%M:%S%p", "%H:%M"],
  "%I:%M%p",
];

/** Also accepted in a range, where they stand for a whole year or month. */
export const RANGE_FORMATS: readonly string[] = [...FORMATS, "%Y", "%Y-%m", "%b", "%b %Y"];

/** The moment `time`, by default now, in the machine's time zone. */
export function currentDate(time: number = Math.floor(Date.now() / 1000)): HgDate {
  return { time, offset: localOffset(time) };
}

/** `strftime`, plus `%1` for the zone's sign and hours and `%2` for its minutes. */
export function formatDate(date: HgDate, format: ByteString = "%a %b %d %H:%M:%S %Y %1%2"): string {
  const minutes = Math.floor(Math.abs(date.offset) / 60);
  const hours = `${date.offset > 0 ? "-" : "+"}${
    String(Math.floor(minutes / 60)).padStart(2, "0")
  }`;
  const rest = String(minutes % 60).padStart(2, "0");
  const local = Math.max(-INT32_MAX - 1, Math.min(INT32_MAX, date.time - date.offset));
  return formatCalendar(Math.floor(local), format, { 1: hours, 2: rest, z: hours + rest });
}

/** Takes a time zone off the end of `text`; `offset` is undefined if there is none. */
export function splitTimeZone(text: ByteString): { offset?: number; rest: ByteString } {
  const named = /(GMT|UTC|Z)$/.exec(text);
  if (named) return { offset: 0, rest: trimEnd(text.slice(0, named.index)) };
  const match = /([+-])(\d\d):?(\d\d)$/.exec(text);
  if (match === null) return { rest: text };
  const east = (Number(match[2]) * 60 + Number(match[3])) * 60;
  return { offset: match[1] === "-" ? east : 0 - east, rest: trimEnd(text.slice(0, match.index)) };
}

type Bias = "earliest" | "latest";

/** Fields above the largest one given are today's; those below it are the first or the last. */
function complete(given: Partial<CalendarFields>, bias: Bias): CalendarFields | undefined {
  const now = currentDate(), today = new Date((now.time - now.offset) * 1000);
  const late = bias === "latest";
  const year = given.year ?? today.getUTCFullYear();
  const hasDate = given.year !== undefined || given.month !== undefined;
  const month = given.month ?? (hasDate ? (late ? 12 : 1) : today.getUTCMonth() + 1);
  const lastDay = new Date(Date.UTC(year, month, 0)).getUTCDate();
  const day = given.day ?? (hasDate ? (late ? lastDay : 1) : today.getUTCDate());
  const { hour = late ? 23 : 0, minute = late ? 59 : 0, second = late ? 59 : 0 } = given;
  return day > lastDay ? undefined : { year, month, day, hour, minute, second };
}

function scanDate(text: ByteString, formats: readonly string[], bias: Bias): HgDate | undefined {
  const { offset, rest } = splitTimeZone(text);
  for (const format of formats) {
    const given = scanCalendar(rest, format);
    const fields = given && complete(given, bias);
    if (fields === undefined) continue;
    const { year, month, day, hour, minute, second } = fields;
    const wall = Date.UTC(year < 100 ? year - 2000 : year, month - 1, day, hour, minute, second);
    if (offset !== undefined) return { time: wall / 1000 + offset, offset };
    const time = localMoment(fields);
    return { time, offset: time - wall / 1000 };
  }
  return undefined;
}

function readDate(typed: ByteString, formats: readonly string[], bias: Bias): HgDate {
  if (typed === "") return { time: 0, offset: 0 };
  let text = trim(typed);
  if (text === "now") return currentDate();
  if (text === "today" || text === "yesterday") {
    const { time } = currentDate();
    text = formatDate(currentDate(text === "today" ? time : time - DAY), "%Y-%m-%d");
  }
  const [time, offset, ...more] = text.split(" ").map(parseInteger);
  const isRaw = time !== undefined && offset !== undefined && more.length === 0;
  const date = isRaw ? { time, offset } : scanDate(text, formats, bias);
  if (date === undefined) throw new ParseError(`invalid date: ${quoteBytes(text)}`);
  if (date.time < -INT32_MAX - 1 || date.time > INT32_MAX) {
    throw new ParseError(`date exceeds 32 bits: ${date.time}`);
  }
  if (date.offset < -50400 || date.offset > 43200) {
    throw new ParseError(`impossible time zone offset: ${date.offset}`);
  }
  return date;
}

/** Reads `unixtime offset`, `now`, or a calendar date in one of `formats`. */
export function parseDate(text: ByteString, formats: readonly string[] = FORMATS): HgDate {
  return readDate(text, formats, "earliest");
}

/** A test of a time against `DATE`, `<DATE`, `>DATE`, `DATE to DATE` or `-DAYS`. */
export function matchDate(typed: ByteString): (time: number) => boolean {
  const bound = (text: ByteString, bias: Bias): number => readDate(text, RANGE_FORMATS, bias).time;
  const refusal = (message: ByteString): Abort => new Abort(message, { kind: "input" });
  const spec = trim(typed);
  const [sign, rest] = [spec[0], spec.slice(1)];
  let [from, to] = [-Infinity, Infinity];
  if (spec === "") throw refusal("dates cannot consist entirely of whitespace");
  if (sign === "<" || sign === ">") {
    if (rest === "") throw refusal(`invalid day spec, use '${sign}DATE'`);
    if (sign === "<") to = bound(rest, "latest");
    else from = bound(rest, "earliest");
  } else if (sign === "-") {
    const days = parseInteger(rest);
    if (days === undefined) throw refusal(`invalid day spec: ${rest}`);
    if (days < 0) throw refusal(`${rest} must be nonnegative (see 'hg help dates')`);
    from = currentDate().time - days * DAY;
  } else {
    const [first, last = first] = spec.split(" to ");
    [from, to] = [bound(first, "earliest"), bound(last, "latest")];
  }
  return (time) => from <= time && time <= to;
}
