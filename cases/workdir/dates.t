A date without a zone is local time, by any rule that TZ can hold.
Checks: workdir.date.zone

  $ rule='AAA-3BBB-4,M3.5.0,M10.5.0'
  $ TZ=$rule hg debugdate '2011-01-15 12:00'; TZ=$rule hg debugdate '2011-07-15 12:00'
  internal: 1295082000 -10800
  standard: Sat Jan 15 12:00:00 2011 +0300
  internal: 1310716800 -14400
  standard: Fri Jul 15 12:00:00 2011 +0400

A date is tested against an open or closed range, or the last so many days.
Checks: workdir.date.ranges

  $ hg init repo; cd repo
  $ hg branch -q old; hg commit -m old -d '2011-07-15 12:00 +0230'
  $ hg branch -q new; hg commit -m new -d yesterday
  $ hg log -r null -T '{revset("date(\">2011-08\")")}|{revset("date(\"-3\")")}|{revset("date(\"<2011\")")}\n'
  1|1|0

Text that is no date, and an impossible zone, are refused.
Checks: workdir.date.refusals

  $ hg debugdate 'the other day'; hg debugdate '0 90000'
  hg: parse error: invalid date: 'the other day'
  hg: parse error: impossible time zone offset: 90000
  [10]
