import assert from "node:assert/strict";
import { describeAge } from "./age.ts";

Deno.test("an age is told in the largest unit that fits twice, up to two years", () => {
  const now = 1e9;
  const ages = [0, 119, 120, 13 * 86400, -3 * 3600, 1e8, -1e9]
    .map((seconds) => describeAge({ time: now - seconds, offset: 0 }, now));
  assert.deepEqual(ages, [
    "1 second ago",
    "119 seconds ago",
    "2 minutes ago",
    "13 days ago",
    "3 hours from now",
    "1998-07-09",
    "in the distant future",
  ]);
});
