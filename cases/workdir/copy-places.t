#require execbit symlink

  $ . "$TESTDIR/../messages.sh"; hg init repo; cd repo; mkdir -p into one/deep two three
  $ for name in a b gone missing one/x one/deep/y two/z three/w into/kept; do echo $name > $name; done
  $ chmod +x a; ln -s a link; hg commit -qAm first; hg remove gone; rm missing; touch -t 200101010000 a b ../then

A dry run moves and records nothing.
Checks: workdir.copy.dry-run

  $ noted rename --dry-run -v a one into; ls into
  kept

A moved file keeps its mode, its time and its being a link, and a directory moves into one that
exists.
Checks: workdir.copy.kinds

  $ noted rename a link one gone missing into; (cd into; contents); find into/a -newer ../then
  a*: a
  kept: into/kept
  link -> a
  one/deep/y: one/deep/y
  one/x: one/x

--after finds out whether a directory was renamed or moved into another.
Checks: workdir.copy.after-directory

  $ mv two into; mv three into/three; noted rename --after two into; noted rename --after three into/three
  $ hg status -C
  A into/a
    a
  A into/link
    link
  A into/one/deep/y
    one/deep/y
  A into/one/x
    one/x
  A into/three/w
    three/w
  A into/two/z
    two/z
  R a
  R gone
  R link
  R missing
  R one/deep/y
  R one/x
  R three/w
  R two/z

A file that is moved back to its old name is unchanged.
Checks: workdir.copy.back

  $ noted rename into/a a; hg status -A a into/a
  into/a: $ENOENT$
  C a

A copy is refused below a file, and onto a file that exists, with or without
--after.
Checks: workdir.copy.obstacles

  $ echo mine > stray; refused copy b stray/; refused copy b stray/below
  refused
  refused
  $ refused rename b stray; refused copy --after b into/kept; refused rename stray c; cat b stray
  refused
  refused
  refused
  b
  mine

--at-rev needs --after, one source, and a destination that is a file of that changeset.
Checks: workdir.copy.at-rev-refusals

  $ hg commit -qm second -X missing -X into/missing; refused copy b into/link
  refused
  $ refused copy --at-rev . b into/link; refused copy -A --at-rev . a b into/link
  refused
  refused
  $ refused copy -A --at-rev . b absent; refused copy --forget --at-rev 0 b
  refused
  refused
  $ noted copy --forget --at-rev . into/one; hg log -r . -T '{node|short} {file_copies % "{name} "}.\n'
  c109b40719c2 into/link into/three/w into/two/z .

Checks: workdir.wording.copy

  $ messages
  % rename --dry-run -v a one into
  moving a to into/a
  moving one/deep/y to into/one/deep/y
  moving one/x to into/one/x
  % rename a link one gone missing into
  gone: not copying - file has been marked for remove
  moving one/deep/y to into/one/deep/y
  moving one/x to into/one/x
  missing: deleted in working directory
  into/missing does not exist!
  % rename --after two into
  moving two/z to into/two/z
  % rename --after three into/three
  moving three/w to into/three/w
  % rename into/a a
  % copy b stray/
  abort: destination stray/ is not a directory
  exit 10
  % copy b stray/below
  b: cannot copy - File exists
  exit 1
  % rename b stray
  stray: not overwriting - file exists
  ('hg rename --after' to record the rename)
  exit 1
  % copy --after b into/kept
  into/kept: not overwriting - file already committed
  ('hg copy --after --force' to replace the file by recording a copy)
  exit 1
  % rename stray c
  stray: not copying - file is not managed
  abort: no files to copy
  (maybe you meant to use --after --at-rev=.)
  exit 10
  % copy b into/link
  into/link: not overwriting - file already committed
  ('hg copy --at-rev .' to record the copy in the parent of the working copy)
  exit 1
  % copy --at-rev . b into/link
  abort: --at-rev requires --after
  exit 10
  % copy -A --at-rev . a b into/link
  abort: --at-rev requires a single source
  exit 10
  % copy -A --at-rev . b absent
  abort: absent: copy destination does not exist in 20d29d89e952
  exit 10
  % copy --forget --at-rev 0 b
  abort: cannot uncopy changeset, as that will orphan 1 descendants
  (see 'hg help evolution.instability')
  exit 10
  % copy --forget --at-rev . into/one
  saved backup bundle to $TESTTMP/repo/.hg/strip-backup/20d29d89e952-f0b119d6-uncopy.hg
