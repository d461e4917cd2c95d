The syntax of templates, on the null revision of an empty repository.

  $ hg init repo
  $ cd repo
  $ show() { hg log -r null -T "$1"; }

Backslash escapes are resolved in text and in quoted strings, but not in raw strings.
Checks: templates.syntax.escapes

  $ show 'a\tb \x41\101 \{rev} {"\x42{rev}"} {r"\x42{rev}"}\n' | tr '\t' '>'
  a>b AA {rev} B-1 \x42{rev}

A keyword that does not exist expands to nothing.
Checks: templates.syntax.unknown-keyword

  $ show '[{nosuchkeyword}]\n'
  []

Multiplication binds tighter than addition, and division rounds towards minus infinity.
Checks: templates.syntax.arithmetic

  $ show '{2 + 3 * 4} {(2 + 3) * 4} {10 - 3 - 2} {rev * -5}
  > {7 / 2} {-7 / 2} {mod(-7, 2)} {mod(7, -2)}\n'
  14 20 5 5
  3 -4 1 -1

A filter may be chained after a bar or called as a function.
Checks: templates.syntax.filter-call

  $ show '{"a/b/c"|dirname|upper} {upper(dirname("a/b/c"))}\n'
  A/B A/B

A malformed template, an unknown function or a division by zero fails the command.
Checks: templates.syntax.rejected

  $ show '{rev' 2> /dev/null || echo refused
  refused
  $ show '{rev|nosuchfilter}' 2> /dev/null || echo refused
  refused
  $ show '{1 / 0}' 2> /dev/null || echo refused
  refused

A parse error points at its place, and other errors name the keyword or revision at fault.
Checks: templates.syntax.error-wording

  $ show 'x {if(rev, "a" "b")}'
  hg: parse error at 16: unexpected token: template
  (x {if(rev, "a" "b")}
                   ^ here)
  [10]
  $ show '{rev % "x"}'
  hg: parse error: -1 is not iterable of mappings
  (keyword 'rev' does not support map operation)
  [10]
  $ show '{rev|count}'
  hg: parse error: not countable
  (template filter 'count' is not compatible with keyword 'rev')
  [10]
  $ show '{revset("%d", 5)}'
  abort: unknown revision '5'
  [10]
