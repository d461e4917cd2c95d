Taking files out of the next commit.

  $ hg init repo
  $ cd repo
  $ for name in clean edited kept old; do seq 20 | sed "s/^/$name /" > $name; done
  $ hg commit -qAm first
  $ echo more >> edited
  $ echo new > added
  $ hg add added

Without --force remove deletes only files whose content is committed.
Checks: workdir.remove.keeps-work

  $ hg remove clean edited added 2> /dev/null || echo refused
  refused
  $ ls
  added
  edited
  kept
  old

--force deletes a modified file, and only forgets an added one.
Checks: workdir.remove.force

  $ hg remove --force edited added
  $ hg status
  R clean
  R edited
  ? added

forget stops tracking a file and leaves it on disk.
Checks: workdir.forget.keeps-file

  $ hg forget kept
  $ hg status kept
  R kept
  $ head -n 1 kept
  kept 1
  $ rm kept

addremove tracks new files, untracks missing ones, and records a rename where two are alike
enough.
Checks: workdir.addremove.similarity

  $ mv old renamed
  $ echo more >> renamed
  $ hg addremove -s 90
  adding added
  removing old
  adding renamed
  recording removal of old as rename to renamed (98% similar)
  $ hg status -aC
  A added
  A renamed
    old

purge deletes unknown files and empty directories, and neither tracked nor ignored files.
Checks: workdir.purge.untracked-only

  $ mkdir hollow
  $ touch junk build.log
  $ echo 'glob:*.log' > ../ignore
  $ hg purge --no-confirm --config ui.ignore=../ignore
  $ ls
  added
  build.log
  renamed
