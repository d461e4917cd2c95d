import assert from "node:assert/strict";
import { alike } from "./noise.ts";

const at = (date: string) => ({ start: Date.parse(date), end: Date.parse(date) + 60_000 });
const MARCH = at("2025-03-04T10:00:00Z"), JULY = at("2025-07-19T23:30:00Z");

Deno.test("temporary paths, ports and the time of the run are noise", () => {
  for (
    const [a, b] of [
      ["in /tmp/hgconform-0a1b2c3d/7/.hgrc", "in /home/me/t/hgconform-ffe9d2a1b0/12/.hgrc"],
      ["/tmp/hgconform-0a1b2c3d/5-0fe/7/.hgrc", "/tmp/hgconform-ffe9d2a1b0/1-123/2/.hgrc"],
      ["/tmp/hgconform-0a1b2c3d/7/.hgrc", "/tmp/hgconform-ffe9d2a1b0/1-a23/2/.hgrc"],
      ["made /tmp/tmp.a8Xk29LmQz/x", "made /var/folders/k2/x9_b/T/tmp.Zq01bbA7cD/x"],
      ["made work/tmp.a8Xk29LmQz", "made work/tmp.Zq01bbA7cD"],
      ["$TESTTMP/r/.hg/upgradebackup.k2j_9x0a", "$TESTTMP/r/.hg/upgradebackup.0plq7mm1"],
      ["at http://localhost:41233/", "at http://localhost:8000/"],
      ["bound to *:41233, port 41233", "bound to *:39001, port 39001"],
      ["took 0.25 seconds (3.1 MB/sec)", "took 11.02 seconds (80 KB/sec)"],
      ["real 0.010 user 0.2", "real 1.500 user 0.9"],
      ["date: Tue Mar 04 10:00:07 2025 +0000", "date: Sat Jul 19 23:30:41 2025 +0000"],
      ["Tue Mar  4 10:00:07 UTC 2025", "Sat Jul 19 23:30:41 UTC 2025"],
      ["2025-03-04T10:00:07.123Z", "2025-07-20T01:30:02.900Z"],
      ["[04/Mar/2025 10:00:07]", "[19/Jul/2025 23:30:41]"],
      ["1741082407 0", "1752967841 0"],
    ]
  ) assert.ok(alike(a, MARCH, b, JULY), `${a} | ${b}`);
});

Deno.test("other dates, numbers and paths are behaviour", () => {
  for (
    const [a, b] of [
      ["date: Thu Jan 01 00:00:00 1970 +0000", "date: Thu Jan 01 00:00:01 1970 +0000"],
      ["date: Tue Mar 04 10:00:07 2025 +0000", "date: Thu Jan 01 00:00:00 1970 +0000"],
      ["date: Tue Mar 04 10:00:07 2025 +0000", "date: Sat Jul 19 23:30:41 2025 +0200"],
      ["1000000000 0", "1000000001 0"],
      ["changeset: 1234:0a1b", "changeset: 1235:0a1b"],
      ["a.txt:1234: match", "a.txt:1235: match"],
      ["version 6.3", "version 6.4"],
      ["timed out after 5 seconds", "timed out after 6 seconds"],
      ["$TESTTMP/tmp/a", "$TESTTMP/tmp/b"],
      ["/tmp/tmp.a8Xk29LmQz/x", "/tmp/tmp.Zq01bbA7cD/y"],
      ["took 0.25 seconds, 3 files", "took 0.31 seconds, 4 files"],
    ]
  ) assert.ok(!alike(a, MARCH, b, JULY), `${a} | ${b}`);
});
