import { formatDate, type HgDate } from "../date.ts";

const DAY = 24 * 3600;
const YEAR = 365 * DAY;

const UNITS = [
  ["year", YEAR],
  ["month", 30 * DAY],
  ["week", 7 * DAY],
  ["day", DAY],
  ["hour", 3600],
  ["minute", 60],
] as const;

/** The distance from `now`, in the largest unit of which it holds at least two. */
export function describeAge(date: HgDate, now: number): string {
  const future = date.time > now;
  const seconds = Math.max(1, Math.trunc(Math.abs(date.time - now)));
  if (future && seconds > 30 * YEAR) return "in the distant future";
  if (!future && seconds > 2 * YEAR) return formatDate(date, "%Y-%m-%d");
  const [unit, size] = UNITS.find(([, size]) => seconds >= 2 * size) ?? ["second", 1];
  const count = Math.floor(seconds / size);
  return `${count} ${unit}${count === 1 ? "" : "s"} ${future ? "from now" : "ago"}`;
}
