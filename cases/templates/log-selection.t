Which changesets log and its relatives list.

  $ . "$TESTDIR/history.sh"
  $ revs() { hg "$@" -T '{rev} '; echo .; }

log lists the newest changeset first, or follows the order of --rev, and stops at --limit.
Checks: templates.log.order

  $ revs log
  4 3 2 1 0 .
  $ revs log -r 2 -r 0:3 --limit 3
  2 0 1 .

Values of one selecting option are alternatives, and different options must all hold.
Checks: templates.log.conditions

  $ revs log -u ann -u BOB
  2 1 0 .
  $ revs log -k CRASH -k old.c
  3 2 0 .
  $ revs log -u ann -b stable
  2 .
  $ revs log --no-merges --prune 1
  3 2 .
  $ revs log -d '1970-01-10 to 1970-01-30'
  2 1 .

A file selects the changesets that changed it, and with --removed also those that removed it.
Checks: templates.log.files

  $ revs log src/old.c
  0 .
  $ revs log src/old.c --removed
  3 0 .
  $ revs log src
  3 2 0 .
  $ revs log -I '**.txt'
  3 1 0 .

--follow lists ancestors, and traces a file through its renames.
Checks: templates.log.follow

  $ revs log README
  3 .
  $ revs log --follow README
  3 1 0 .
  $ revs log --follow -r 3
  3 1 0 .
  $ hg log --follow notes.txt 2> /dev/null || echo refused
  refused

heads lists the head of each branch, or with --topo only changesets without children, and exits with 1 if there is none.
Checks: templates.heads.branches

  $ revs heads
  4 2 .
  $ revs heads --topo
  4 .
  $ hg heads -q -r 3 stable 2> /dev/null
  [1]

parents lists the parents of the working directory or a revision, or where they last changed a file.
Checks: templates.parents.revision

  $ revs parents
  4 .
  $ revs parents -r 4
  3 2 .
  $ revs parents -r 4 src/main.c
  0 2 .

--follow can start at the working directory or null, and --follow-first keeps to first parents.
Checks: templates.log.follow-starts

  $ revs log -f -r 'wdir() + null'; revs log --follow-first -r 'wdir()'
  2147483647 4 3 2 1 0 -1 .
  2147483647 4 3 1 0 .
  $ revs log --follow-first src/main.c; revs log -f src; revs log -r 0:4 notes.txt src/main.c
  2 0 .
  3 2 0 .
  0 1 2 .
  $ echo more >> README; revs log -f -r 'wdir()' README; revs log -m -r 'wdir() + null + 3:4'
  2147483647 3 1 0 .
  4 .
  $ revs log -b 2 -b default -P 0 -l 3 -X README; revs log absent
  3 2 1 .
  .

log and parents refuse a limit that is not positive, and files that they cannot follow.
Checks: templates.log.refusals

  $ hg log -l 0; hg log -l few; hg log -f -r 0 README
  abort: limit must be positive
  abort: limit must be a positive integer
  abort: cannot follow file not in any of the specified revisions: "README"
  [20]
  $ hg parents 'glob:*'; (cd ..; hg parents -r 1 repo/README)
  abort: can only specify an explicit filename
  abort: 'README' not found in manifest
  [10]

heads narrows to the descendants of --rev and to the branches named, and --active to heads without
children.
Checks: templates.heads.filters

  $ revs heads -r 3; revs heads -a stable default
  4 .
  no open branch heads found on branches stable
  4 .
