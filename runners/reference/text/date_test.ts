/** The expected values were recorded from Mercurial 6.3.2. */
import assert from "node:assert/strict";
import { ParseError } from "../formats/errors.ts";
import { formatDate, matchDate, parseDate } from "./date.ts";

const DATES: readonly (readonly [string, string])[] = [
  ["1000000000 -7200", "1000000000 -7200"],
  [" 5 0 ", "5 0"],
  ["2011-03-04 05:06:07 +0130", "1299209767 -5400"],
  ["2011-03-04T05:06Z", "1299215160 0"],
  ["2011-03-04T050607-08:00", "1299243967 28800"],
  ["2011-03-04 UTC", "1299196800 0"],
  ["2011-03-04 12:15AM GMT", "1299197700 0"],
  ["2011-03-04 12:15pm +0000", "1299240900 0"],
  ["Fri Mar 04 05:06:07 2011 -0330", "1299227767 12600"],
  ["Fri, 04 Mar 2011 05:06:07 +0900", "1299182767 -32400"],
  ["mar 4 2011 UTC", "1299196800 0"],
  ["3/4/11 UTC", "1299196800 0"],
  ["3/4/69 UTC", "-26179200 0"],
  ["3/4/2011 UTC", "1299196800 0"],
  ["2012-02-29 UTC", "1330473600 0"],
  ["2011-02-29 UTC", "invalid date: '2011-02-29 UTC'"],
  ["2011-03-04 24:00 UTC", "invalid date: '2011-03-04 24:00 UTC'"],
  ["2038-01-19 03:14:07 UTC", "2147483647 0"],
  ["2038-01-19 03:14:08 UTC", "date exceeds 32 bits: 2147483648"],
  ["-2147483648 0", "-2147483648 0"],
  ["0 43201", "impossible time zone offset: 43201"],
  ["0 -50401", "impossible time zone offset: -50401"],
  ["2011 UTC", "invalid date: '2011 UTC'"],
  ["soon", "invalid date: 'soon'"],
];

function read(text: string): string {
  try {
    const { time, offset } = parseDate(text);
    return `${time} ${offset}`;
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    return error.message;
  }
}

Deno.test("dates are read, and refused, as in Mercurial", () => {
  for (const [text, wanted] of DATES) assert.equal(read(text), wanted, text);
});

const FORMATS: readonly (readonly [time: number, offset: number, string, string])[] = [
  [1299215167, -5400, "%a %b %d %H:%M:%S %Y %1%2", "Fri Mar 04 06:36:07 2011 +0130"],
  [0, 12600, "%Y-%m-%dT%H:%M%1:%2", "1969-12-31T20:30-03:30"],
  [-1, 0, "%A %B %j %y %I%p %z %%", "Wednesday December 365 69 11PM +0000 %"],
];

Deno.test("a date is written in its own time zone", () => {
  for (const [time, offset, format, wanted] of FORMATS) {
    assert.equal(formatDate({ time, offset }, format), wanted);
  }
});

const RANGES: readonly (readonly [string, boolean])[] = [
  ["2011-03-04 UTC", true],
  ["2011-03-05 UTC", false],
  ["<2011-03-04 05:06 UTC", true],
  [">2011-03-04 05:07 UTC", false],
  ["2011-01 UTC to 2011-03 UTC", true],
  ["2010 UTC", false],
];

Deno.test("a range covers all of the day, minute or month that ends it", () => {
  for (const [range, wanted] of RANGES) assert.equal(matchDate(range)(1299215167), wanted, range);
});
