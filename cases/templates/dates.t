Dates as templates read and write them.

  $ hg init repo; cd repo
  $ each() { hg log -r null -T "{splitlines('$(cat)') % '$1\n'}"; }

date() knows the directives of C's strftime, also around the turn of a year.
Checks: templates.date.directives

  $ each '{date(line, "%a %A %b %B %h %C %y %d %e %-d %j %u %w %U %W %G-%V %I %l %k %p %P %z %%")}' <<EOF
  > 1999-12-31 23:59:58 +0000
  > 2005-01-01 00:09:10 -0930
  > 2005-01-02 12:00:00 +1400
  > 2007-01-01 11:00:00 -1200
  > 2007-01-07 13:00:00 +0001
  > 2008-12-29 01:00:00 -0001
  > 2012-01-01 10:00:00 +0000
  > 2013-01-06 10:00:00 +0000
  > 2015-01-04 09:00:00 +0000
  > 2016-01-07 09:00:00 +0000
  > 2017-01-07 09:00:00 +0000
  > 1901-12-14 09:00:00 +0000
  > EOF
  Fri Friday Dec December Dec 19 99 31 31 31 365 5 5 52 52 1999-52 11 11 23 PM pm +0000 %
  Sat Saturday Jan January Jan 20 05 01  1 1 001 6 6 00 00 2004-53 12 12  0 AM am -0930 %
  Sun Sunday Jan January Jan 20 05 02  2 2 002 7 0 01 00 2004-53 12 12 12 PM pm +1400 %
  Mon Monday Jan January Jan 20 07 01  1 1 001 1 1 00 01 2007-01 11 11 11 AM am -1200 %
  Sun Sunday Jan January Jan 20 07 07  7 7 007 7 0 01 01 2007-01 01  1 13 PM pm +0001 %
  Mon Monday Dec December Dec 20 08 29 29 29 364 1 1 52 52 2009-01 01  1  1 AM am -0001 %
  Sun Sunday Jan January Jan 20 12 01  1 1 001 7 0 01 00 2011-52 10 10 10 AM am +0000 %
  Sun Sunday Jan January Jan 20 13 06  6 6 006 7 0 01 00 2013-01 10 10 10 AM am +0000 %
  Sun Sunday Jan January Jan 20 15 04  4 4 004 7 0 01 00 2015-01 09  9  9 AM am +0000 %
  Thu Thursday Jan January Jan 20 16 07  7 7 007 4 4 01 01 2016-01 09  9  9 AM am +0000 %
  Sat Saturday Jan January Jan 20 17 07  7 7 007 6 6 01 01 2017-01 09  9  9 AM am +0000 %
  Sat Saturday Dec December Dec 19 01 14 14 14 348 6 6 49 49 1901-50 09  9  9 AM am +0000 %
  $ each '{date(line, "%c|%D|%F|%r|%R|%T|%x|%X|%s")}' <<EOF
  > 1234567890 0
  > -2147483648 3600
  > 2147483647 -3600
  > EOF
  Fri Feb 13 23:31:30 2009|02/13/09|2009-02-13|11:31:30 PM|23:31|23:31:30|02/13/09|23:31:30|1234567890
  Fri Dec 13 20:45:52 1901|12/13/01|1901-12-13|08:45:52 PM|20:45|20:45:52|12/13/01|20:45:52|-2147483648
  Tue Jan 19 03:14:07 2038|01/19/38|2038-01-19|03:14:07 AM|03:14|03:14:07|01/19/38|03:14:07|2147483647

A date is read in each documented format, in the local time zone unless it names one.
Checks: templates.date.formats

  $ TZ=XST-2
  $ each '{line}: {line|hgdate} {line|isodatesec}' <<EOF
  > 2003-04-05T06:07:08Z
  > 2003-04-05T06:07-01:30
  > 2003-04-05T060708 GMT
  > 2003-04-05 06:07 UTC
  > 2003-04-05 12:07:08AM
  > 2003-04-05 12:07pm
  > 2003-04-05 1:07PM +0130
  > 2004-02-29
  > 12/31/37 +0000
  > 1/31/69
  > 4/5/2003
  > Sat Apr 5 06:07:08 2003
  > Sat, 05 Apr 2003 06:07:08 -0000
  > jan 5 6:07:08PM 2003
  > Dec 5 2003
  > -1 -50400
  > 1 43200
  > EOF
  2003-04-05T06:07:08Z: 1049522828 0 2003-04-05 06:07:08 +0000
  2003-04-05T06:07-01:30: 1049528220 5400 2003-04-05 06:07:00 -0130
  2003-04-05T060708 GMT: 1049522828 0 2003-04-05 06:07:08 +0000
  2003-04-05 06:07 UTC: 1049522820 0 2003-04-05 06:07:00 +0000
  2003-04-05 12:07:08AM: 1049494028 -7200 2003-04-05 00:07:08 +0200
  2003-04-05 12:07pm: 1049537220 -7200 2003-04-05 12:07:00 +0200
  2003-04-05 1:07PM +0130: 1049542620 -5400 2003-04-05 13:07:00 +0130
  2004-02-29: 1078005600 -7200 2004-02-29 00:00:00 +0200
  12/31/37 +0000: 2145830400 0 2037-12-31 00:00:00 +0000
  1/31/69: -28951200 -7200 1969-01-31 00:00:00 +0200
  4/5/2003: 1049493600 -7200 2003-04-05 00:00:00 +0200
  Sat Apr 5 06:07:08 2003: 1049515628 -7200 2003-04-05 06:07:08 +0200
  Sat, 05 Apr 2003 06:07:08 -0000: 1049522828 0 2003-04-05 06:07:08 +0000
  jan 5 6:07:08PM 2003: 1041782828 -7200 2003-01-05 18:07:08 +0200
  Dec 5 2003: 1070575200 -7200 2003-12-05 00:00:00 +0200
  -1 -50400: -1 -50400 1970-01-01 13:59:59 +1400
  1 43200: 1 43200 1969-12-31 12:00:01 -1200

What a date leaves out is taken from today, and now, today and yesterday are dates.
Checks: templates.date.relative

  $ TZ=GMT
  $ cat >> .hg/hgrc <<'EOF'
  > [templatealias]
  > seconds(day) = word(0, hgdate(day))
  > ago(span) = age("{seconds('now') - span} 0")
  > days(count) = ago(count * 86400)
  > EOF
  $ hg log -r null -T '{date("3/4", "%m-%d %T")} {date("Mar 4 5:06", "%m-%d %T")}
  > {ifeq(date("3/4", "%Y"), date("now", "%Y"), "this year")} {date("yesterday", "%T")}
  > {ifeq("1:02PM"|isodate, date("today", "%F 13:02 +0000"), "this day")}
  > {(seconds("today") - seconds("yesterday")) / 3600} hours\n'
  03-04 00:00:00 03-04 05:06:00
  this year 00:00:00
  this day
  24 hours

age counts in the largest unit that fits twice, and gives the day itself beyond two years.
Checks: templates.filter.age

  $ hg log -r null -T '{ago(3600 * 2 - 30)}, {ago(3600 * 2)}, {days(2)}, {days(13)}, {days(14)}, {days(59)}
  > {days(60)}, {days(729)}, {ago(-90 * 60 - 30)}, {ago(-731 * 86400)}, {ago(120)}, {"86400 0"|age}
  > {sub("[0-9]+", "N", ago(90))}, {sub("[0-9]", "N", days(731))}\n'
  119 minutes ago, 2 hours ago, 2 days ago, 13 days ago, 2 weeks ago, 8 weeks ago
  2 months ago, 24 months ago, 90 minutes from now, 2 years from now, 2 minutes ago, 1970-01-02
  N seconds ago, NNNN-NN-NN

A date that does not exist, or lies beyond 32 bits or the real time zones, is refused by name.
Checks: templates.date.refused

  $ for date in 2003-02-29 '2147483648 0' '-2147483649 0' '0 43201' '0 -50401'; do
  >   hg log -r null -T "{'$date'|isodate}" 2>&1 | head -n 1
  > done
  hg: parse error: invalid date: '2003-02-29'
  hg: parse error: date exceeds 32 bits: 2147483648
  hg: parse error: date exceeds 32 bits: -2147483649
  hg: parse error: impossible time zone offset: 43201
  hg: parse error: impossible time zone offset: -50401
