The edges of templates. A call gives a function, and one argument more than it has.

  $ hg init repo; cd repo; hg debugbuilddag +1
  $ surplus() {
  >   for call in "$@"; do
  >     arguments=$(yes '"1"' | head -n ${call#*:} | paste -s -d , -)
  >     hg log -T "{${call%:*}($arguments)}" 2>&1 | grep -o 'parse error.*'
  >   done
  > }

Checks: templates.function.surplus

  $ surplus get:3 if:4 ifeq:5 ifcontains:5 join:3 filter:3 mod:3 date:3 localdate:3
  parse error: get() expects two arguments
  parse error: if expects two or three arguments
  parse error: ifeq expects three or four arguments
  parse error: ifcontains expects three or four arguments
  parse error: join expects one or two arguments
  parse error: filter expects one or two arguments
  parse error: mod expects two arguments
  parse error: date expects one or two arguments
  parse error: localdate expects one or two arguments
  $ surplus fill:5 indent:4 label:3 startswith:3 strip:3 sub:4 word:4 files:2 shortest:3
  parse error: fill expects one to four arguments
  parse error: indent() expects two or three arguments
  parse error: label expects two arguments
  parse error: startswith expects two arguments
  parse error: strip expects one or two arguments
  parse error: sub expects three arguments
  parse error: word expects two or three arguments, got 4
  parse error: files expects one argument
  parse error: shortest() expects one or two arguments

Checks: templates.date.empty

  $ hg log -T '{""|isodate} {activebookmark|shortdate} {date("", "%Y")} {get(extras, "none")|shortdate}\n'
  1970-01-01 00:00 +0000 1970-01-01 1970 1970-01-01

Checks: templates.style.phases

  $ hg phase -p 0; hg log -T phases | grep phase
  phase:       public

Checks: templates.log.no-revisions

  $ hg log -r 'none()' -f missing; hg log -r 'none()' 're:('
