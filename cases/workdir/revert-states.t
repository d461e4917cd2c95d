A file's name says what the second changeset did to it, and then what was done in the working
directory.

  $ . "$TESTDIR/../messages.sh"; hg init repo; cd repo
  $ write() { text=$1; shift; for name; do echo $text > $name; done; }
  $ write 0 changed changed-edited changed-missing changed-removed dropped dropped-added dropped-stray
  $ write 0 dropped-twin kept kept-forgotten kept-renamed old; hg commit -qAm first
  $ write 1 changed* made made-edited made-missing made-removed; rm dropped*; hg rename old young
  $ hg commit -qAm second
  $ write 2 *-edited dropped-added new new-missing; hg add -q; hg rename kept-renamed new-name
  $ hg forget *-removed kept-forgotten; rm *-missing *-removed; write 2 dropped-stray kept-forgotten stray
  $ write 0 dropped-twin; cp -R . ../bare; cp -R . ../named; contents > ../before

A dry run changes nothing.
Checks: workdir.revert.dry-run

  $ noted revert --dry-run -r 0 --all -X 'changed*'; contents | diff ../before -

Reverting to an older revision keeps a backup of each file whose content is stored nowhere else, and
of no other.
Checks: workdir.revert.states

  $ noted revert -r 0 --all; contents; hg status -C
  changed: 0
  changed-edited: 0
  changed-edited.orig: 2
  changed-missing: 0
  changed-removed: 0
  dropped: 0
  dropped-added: 0
  dropped-added.orig: 2
  dropped-stray: 0
  dropped-stray.orig: 2
  dropped-twin: 0
  kept: 0
  kept-forgotten: 0
  kept-forgotten.orig: 2
  kept-renamed: 0
  made-edited.orig: 2
  new: 2
  new-name: 0
  old: 0
  stray: 2
  M changed
  M changed-edited
  M changed-missing
  M changed-removed
  A dropped
  A dropped-added
  A dropped-stray
  A dropped-twin
  A old
    young
  R made
  R made-edited
  R made-missing
  R made-removed
  R young
  ? changed-edited.orig
  ? dropped-added.orig
  ? dropped-stray.orig
  ? kept-forgotten.orig
  ? made-edited.orig
  ? new
  ? new-name
  ? stray

With --no-backup such files are overwritten or deleted, and --date chooses the revision.
Checks: workdir.revert.no-backup

  $ cd ../bare; noted revert -r 0 --no-backup . absent; ls | xargs
  changed changed-edited changed-missing changed-removed dropped dropped-added dropped-stray dropped-twin kept kept-forgotten kept-renamed new new-name old stray
  $ noted revert --date '<1971' -C young old; ls old young 2> /dev/null
  old
  young

Named files that are unchanged or untracked are left alone.
Checks: workdir.revert.named

  $ cd ../named; refused revert -r 0; noted revert kept stray new-name new-missing made-removed; hg status -ard
  refused
  A dropped-added
  A new
  R changed-removed
  R kept-forgotten
  ! changed-missing
  ! made-missing

Checks: workdir.wording.revert

  $ messages
  % revert --dry-run -r 0 --all -X changed*
  adding dropped
  reverting dropped-added
  adding dropped-stray
  adding dropped-twin
  undeleting kept-forgotten
  undeleting kept-renamed
  removing made
  removing made-edited
  removing made-missing
  forgetting new
  forgetting new-missing
  forgetting new-name
  adding old
  removing young
  % revert -r 0 --all
  forgetting new
  forgetting new-missing
  forgetting new-name
  removing made
  removing young
  removing made-edited
  removing made-missing
  reverting changed
  reverting changed-edited
  reverting changed-missing
  reverting dropped-added
  adding dropped
  adding dropped-stray
  adding dropped-twin
  adding old
  undeleting changed-removed
  undeleting kept-forgotten
  undeleting kept-renamed
  % revert -r 0 --no-backup . absent
  absent: no such file in rev f8a5cc356d71
  forgetting new
  forgetting new-missing
  forgetting new-name
  removing made
  removing made-edited
  removing young
  removing made-missing
  reverting changed
  reverting changed-edited
  reverting changed-missing
  reverting dropped-added
  adding dropped
  adding dropped-stray
  adding dropped-twin
  adding old
  undeleting changed-removed
  undeleting kept-forgotten
  undeleting kept-renamed
  % revert --date <1971 -C young old
  found revision 1 from Thu Jan 01 00:00:00 1970 +0000
  % revert -r 0
  abort: no files or directories specified
  (uncommitted changes, use --all to discard all changes, or 'hg update 0' to update)
  exit 10
  % revert kept stray new-name new-missing made-removed
  no changes needed to kept
  file not managed: stray
