Ranges of dates. Revision N is made N seconds into 1970, and a zone of -0001 shifts it by a minute.

  $ . "$TESTDIR/sets.sh"
  $ hg init repo; cd repo; hg debugbuilddag +200
  $ ends() {
  >   hg log -r null -T "$(for range; do
  >     printf '%s' "$range:{revset('min(date(%s)) + max(date(%s))', '$range', '$range') % ' {rev}'}\n"
  >   done)"
  > }

A range takes in both of its ends, and an end that leaves out its smaller fields reaches as far as
they allow.
Checks: revsets.date.bounds

  $ ends '1970-01-01 00:01' '1970-01-01 00:01:05' '<1970-01-01 00:01' '>1970-01-01 00:01' \
  >   '5 0 to 7 0' '<1969-12-31 -0001' '<1969-12 -0001' '<1969-0001' '<Dec 1969 -0002' \
  >   '>1970-01-01 -0001' '>1970-01 -0001' '>1970-0002' '1969-12 to 1970-01-01 00:02' \
  >   '<1969-11 -1200' '-0' '-99999' '<now' '>today'
  1970-01-01 00:01: 60 119
  1970-01-01 00:01:05: 65
  <1970-01-01 00:01: 0 119
  >1970-01-01 00:01: 60 199
  5 0 to 7 0: 5 7
  <1969-12-31 -0001: 0 59
  <1969-12 -0001: 0 59
  <1969-0001: 0 59
  <Dec 1969 -0002: 0 119
  >1970-01-01 -0001: 60 199
  >1970-01 -0001: 60 199
  >1970-0002: 120 199
  1969-12 to 1970-01-01 00:02: 0 179
  <1969-11 -1200:
  -0:
  -99999: 0 199
  <now: 0 199
  >today:

A range without a date, or with a negative number of days, is refused.
Checks: revsets.date.refused

  $ for range in ' ' '<' '--1'; do hg log --date="$range"; done
  abort: dates cannot consist entirely of whitespace
  abort: invalid day spec, use '<DATE'
  abort: -1 must be nonnegative (see 'hg help dates')
  [10]

--date chooses the newest changeset in a range.
Checks: revsets.date.update

  $ hg update -d '<1970-01-01 00:00' > /dev/null; hg update -d 1980 2> /dev/null || hg log -r . -T '{rev}\n'
  59

A seed gives the same order however many numbers are drawn.
Checks: revsets.order.random

  $ sets 'limit(sort(all(), random, random.seed=x), 20)'
  limit(sort(all(), random, random.seed=x), 20): 39 157 34 125 149 166 65 138 46 27 12 188 85 172 127 193 180 108 119 153
