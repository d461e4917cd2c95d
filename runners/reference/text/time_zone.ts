/** Local time by the C library, which reads every form of `TZ`; JavaScript knows only zone names. */
import { lazySymbols } from "../formats/native.ts";
import type { CalendarFields } from "./calendar.ts";

const clock = lazySymbols("libc.so.6", {
  localtime_r: { parameters: ["buffer", "buffer"], result: "pointer" },
  mktime: { parameters: ["buffer"], result: "i64" },
});

/** `struct tm` in 32-bit words: nine fields, padding, the offset east, and a pointer. */
const TM_WORDS = 14;
const DAYLIGHT_WORD = 8;
const OFFSET_WORD = 10;

/** Seconds west of UTC at a moment. */
export function localOffset(time: number): number {
  const tm = new Int32Array(TM_WORDS);
  clock.localtime_r(BigInt64Array.of(BigInt(Math.floor(time))), tm);
  return 0 - tm[OFFSET_WORD];
}

/** The moment at which local clocks show these fields. */
export function localMoment({ year, month, day, hour, minute, second }: CalendarFields): number {
  const tm = new Int32Array(TM_WORDS);
  tm.set([second, minute, hour, day, month - 1, year - 1900]);
  tm[DAYLIGHT_WORD] = -1;
  return Number(clock.mktime(tm));
}
