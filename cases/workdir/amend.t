Amending replaces the parent of the working directory.

  $ hg init repo
  $ cd repo
  $ echo one > a
  $ hg commit -qAm first
  $ hg rename a b
  $ hg bookmark work
  $ hg commit -m second
  $ echo new > c

An amended changeset has the old changes and copies with the new ones, and names the old node in
amend_source.
Checks: workdir.amend.hash

  $ hg commit -qA --amend -m amended
  $ hg log -r . -T '{rev} {node} {get(extras, "amend_source")}\n'
  1 b44bcb410e1d5f8299166756967f96a3045f5264 f816f0f84f3570defff09e8d147269b313081a1c
  $ hg status -C --change .
  A b
    a
  A c
  R a

The old changeset leaves the repository, and its bookmarks move to the new one.
Checks: workdir.amend.bookmarks

  $ hg log -T '{rev} {desc} [{bookmarks}]\n'
  1 amended [work]
  0 first []

The old changeset is kept as a bundle in .hg/strip-backup.
Checks: workdir.amend.backup

  $ hg unbundle -q .hg/strip-backup/*
  $ hg log -r tip -T '{desc}\n'
  second

A public changeset cannot be amended.
Checks: workdir.amend.public

  $ hg phase --public .
  $ hg commit --amend -m again 2> /dev/null || echo refused
  refused
