  $ hg init origin; hg clone -q origin repo; cd repo

A clone of an empty repository has a dirstate with null parents.
Checks: workdir.dirstate.empty-clone

  $ od -An -tx1 .hg/dirstate
   00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
  *
   00 00 00 00 00 00 00 00
  $ echo 0 > a; hg commit -qAm first; echo 1 > a; hg commit -qm change
  $ hg update -q 0; hg rename a b; hg commit -qm move

With devel.debug.copies, the search for copies tells its steps.
Checks: workdir.copies.trace

  $ hg status -C --change . --debug --config devel.debug.copies=yes | grep -v time:
  debug.copies: searching copies from e283efe78a7a to 04d7d5d95b00
  debug.copies: search mode: forward
  debug.copies:    looking into rename from e283efe78a7a to 04d7d5d95b00
  debug.copies:      missing files to search: 1
  debug.copies:        tracing file: b
  debug.copies:          rename of: a
  A b
    a
  R a

The revset _destmerge names the head that a merge would choose.
Checks: workdir.merge.default-revset

  $ hg log -r '_destmerge() + _destmerge(1)' -T '{desc}\n'
  change
  move

With merge-track-salvaged, a file that a merge keeps against a deletion gets a revision of its own.
Checks: workdir.commit.salvaged

  $ printf '[experimental]\nmerge-track-salvaged = yes\n' >> .hg/hgrc
  $ hg update -q 0; hg remove a; hg commit -qm drop
  $ hg merge -q 1 --tool :other; hg commit -m keep; hg manifest --debug
  21c8e74301c12b5e87163aa2d88ce91ded42c4e6 644   a
