One file in each state.

  $ hg init repo
  $ cd repo
  $ mkdir dir
  $ for name in modified removed missing dir/clean; do echo $name > $name; done
  $ echo '^ignored$' > .hgignore
  $ hg commit -qAm first
  $ echo more >> modified
  $ touch added ignored dir/unknown
  $ hg add added
  $ hg remove removed
  $ rm missing

Status lists modified, added, removed, missing and unknown files in that order, and with -A
ignored and clean ones too.
Checks: workdir.status.states

  $ hg status
  M modified
  A added
  R removed
  ! missing
  ? dir/unknown
  $ hg status -A
  M modified
  A added
  R removed
  ! missing
  ? dir/unknown
  I ignored
  C .hgignore
  C dir/clean

State options choose what is listed, -n drops the letters and -0 ends names with NUL.
Checks: workdir.status.filters

  $ hg status -adn0 | tr '\0' '|'; echo
  added|missing|

Status shows paths from the root, but from the current directory if given a pattern or
ui.relative-paths.
Checks: workdir.status.relative-paths

  $ (cd dir && hg status -mu)
  M modified
  ? dir/unknown
  $ (cd dir && hg status -mu ..)
  M ../modified
  ? unknown
  $ (cd dir && hg status -mu --config ui.relative-paths=yes)
  M ../modified
  ? unknown

Summary names the parent and the branch, and counts the pending changes.
Checks: workdir.summary.counts

  $ hg summary
  parent: 0:9a880cbde5ff tip
   first
  branch: default
  commit: 1 modified, 1 added, 1 removed, 1 deleted, 1 unknown
  update: (current)
  phases: 1 draft

--change compares a changeset with its parent, and --rev compares any revision with another or
with the working directory.
Checks: workdir.status.revisions

  $ hg commit -m second
  $ hg status --change 1
  M modified
  A added
  R removed
  $ hg status --rev 1 --rev 0
  M modified
  A removed
  R added
  $ echo modified > modified
  $ hg status --rev 0
  A added
  R removed
  ! missing
  ? dir/unknown

--terse lists a directory in place of its files if all have the same chosen state.
Checks: workdir.status.terse

  $ mkdir -p new/deep
  $ touch new/a new/deep/b
  $ hg status -u --terse u
  ? dir/unknown
  ? new/

The files of a nested repository are neither listed nor added.
Checks: workdir.status.nested-repository

  $ hg init new
  $ hg status -u
  ? dir/unknown
  $ hg add new/a 2> /dev/null || echo refused
  refused
