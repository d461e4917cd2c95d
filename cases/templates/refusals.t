Templates that cannot be rendered. Each gives one line: its error.

  $ hg init repo; cd repo; hg debugbuilddag +1
  $ errors() { for template; do hg log -T "$template" 2>&1 | grep -E '^(hg|abort):'; done; }

A malformed template is refused with the place and kind of the fault.
Checks: templates.error.syntax

  $ errors '{rev node}' '{rev ?}' '{r"open}' '{rev % 1}' '{rev|"a"}' '{()}' '{upper(1, 2)}'
  hg: parse error at 5: invalid token
  hg: parse error at 5: syntax error
  hg: parse error at 3: unterminated string
  hg: parse error: expected template specifier
  hg: parse error: expected a symbol, got 'string'
  hg: parse error: missing argument
  hg: parse error: filter upper expects one argument

A function that gets an argument it cannot use says which.
Checks: templates.error.arguments

  $ errors '{pad("a", "wide")}' '{pad("a", 2, "ab")}' '{pad("a", 2, size=1)}' \
  >   '{dict(rev, rev)}' '{localdate(date, "1 UTC")}' \
  >   '{date(rev + 1)}' '{max(files)}' '{sub("[a", "", "")}' \
  >   '{sub("(a)", r"\2", "a")}' '{extras|reverse}' '{revset("%d", 1)}' '{revset("%d %d", 0)}' \
  >   '{revset("0", 0)}' '{revset("%d", "a")}'
  hg: parse error: pad() expects an integer width
  hg: parse error: pad() expects a single fill character
  hg: parse error: pad got an unexpected keyword argument 'size'
  hg: parse error: duplicated dict key 'rev' inferred
  hg: parse error: localdate expects a timezone
  hg: parse error: date expects a date information
  hg: parse error: empty sequence
  hg: parse error: sub got an invalid pattern: [a
  hg: parse error: sub got an invalid replacement: \2
  hg: parse error: not reversible
  abort: unknown revision '1'
  hg: parse error: missing argument for revspec
  hg: parse error: too many revspec arguments specified
  hg: parse error: invalid argument for revspec

A definition that uses itself, is missing or has an open quote is refused.
Checks: templates.error.definitions

  $ printf '[templates]\nloop = "{loop}"\n' >> .hg/hgrc
  $ echo 'changeset = "open' > map-open; echo 'changeset =' > map-empty; echo 'other = "x"' > map-other
  $ errors '{loop}' ./map-open ./map-empty ./map-other list
  abort: recursive reference 'loop' in template
  hg: parse error at $TESTTMP/repo/map-open:1: unmatched quotes
  hg: parse error at $TESTTMP/repo/map-empty:1: missing value
  abort: "changeset" not in template map
  abort: specify a template
