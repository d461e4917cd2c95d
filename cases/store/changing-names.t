Changing and refusing the names of bookmarks, branches and tags.

  $ hg init repo; cd repo
  $ echo a > a; hg commit -qAm first; echo b > a; hg commit -qm second
  $ marks() { awk -v active="$(cat .hg/bookmarks.current 2> /dev/null)" '{ print $2 "@" substr($1, 1, 4) ($2 == active ? "*" : "") }' .hg/bookmarks | paste -s -d ' ' -; }
  $ try() { hg "$@" 2>> ../said || echo refused; }

Checks: store.bookmark.none

  $ hg bookmarks; hg bookmark -i
  no bookmarks set
  no bookmarks set
  $ hg bookmark -r 0 old; hg bookmark -i
  no active bookmark

Checks: store.bookmark.rename

  $ hg bookmark one; hg bookmark -m . two; marks
  old@a878 two@a1fc*
  $ try bookmark -m two old; try bookmark -m missing three; try bookmark -m two; try bookmark -m two x y
  refused
  refused
  refused
  refused
  $ hg bookmark -f -i -m two old; marks
  old@a1fc

Checks: store.bookmark.deactivate

  $ hg bookmark one; hg bookmark -i one; marks
  old@a1fc one@a1fc
  $ hg bookmark one; hg bookmark -f -r 0 one; marks
  old@a1fc one@a878
  $ hg bookmark two; hg bookmark -d two; marks
  old@a1fc one@a878
  $ hg bookmark three; hg bookmark -i; marks
  old@a1fc one@a878 three@a1fc

Checks: store.bookmark.clash

  $ try bookmark ' '; try bookmark default; try bookmark -d; try bookmark -l missing
  refused
  refused
  refused
  refused
  $ hg bookmark -i "$(hg log -r 0 -T '{node|short}')"
  bookmark a87874c6ec31 matches a changeset hash
  (did you leave a -r out of an 'hg bookmark' command?)

Checks: store.branch.reset

  $ hg branch -q side; hg branch --clean
  reset working directory to branch default
  $ hg branch -q side; hg commit -qm side; hg update -q 0
  $ try branch side; hg branch -qf side; hg branch; hg branch -qC
  refused
  side

Checks: store.tag.refusals

  $ try tag early; hg update -q 1
  refused
  $ try tag ' '; try tag t t; try tag -r null t; try tag --remove t
  refused
  refused
  refused
  refused
  $ hg tag t; try tag --local --remove t; hg tag --remove t; try tag --remove t
  refused
  refused
  $ echo junk >> .hgtags; try tag u; hg revert -q --no-backup .hgtags
  refused
  $ hg tag side
  warning: tag side conflicts with existing branch name
  $ hg log -T '{desc|firstline}\n' -l 3
  Added tag side for changeset af3b51172787
  Removed tag t
  Added tag t for changeset a1fcfa447e82

Checks: store.name.messages

  $ cat ../said
  abort: bookmark 'old' already exists (use -f to force)
  abort: bookmark 'missing' does not exist
  abort: new bookmark name required
  abort: only one new bookmark name allowed
  abort: bookmark names cannot consist entirely of whitespace
  abort: a bookmark cannot have the name of an existing branch
  abort: bookmark name required
  abort: bookmark 'missing' does not exist
  abort: a branch of the same name already exists
  (use 'hg update' to switch to it)
  abort: working directory is not at a branch head (use -f to force)
  abort: tag names cannot consist entirely of whitespace
  abort: tag names must be unique
  abort: cannot tag null revision
  abort: tag 't' does not exist
  abort: tag 't' is not a local tag
  abort: tag 't' is already removed
  abort: working copy of .hgtags is changed
  (please commit .hgtags manually)
