  $ . "$TESTDIR/../messages.sh"; hg init repo; cd repo; echo 'glob:*.o' > .hgignore; hg commit -qAm first
  $ mkdir -p hollow/inner full; touch a.o b.o full/junk

--print and --print0 list what would be deleted, and delete nothing.
Checks: workdir.purge.print

  $ hg purge --no-confirm --print0 --all | tr '\0' ' '; echo .
  a.o b.o full/junk hollow/inner .
  $ hg purge --print --ignored --files --config extensions.purge=; ls | xargs
  a.o
  b.o
  a.o b.o full hollow

--files and --dirs limit a purge to files or to empty directories.
Checks: workdir.purge.kinds

  $ echo y | noted purge -v --files --config ui.interactive=yes; find * | sort | xargs
  a.o b.o full hollow hollow/inner
  $ echo y | noted purge -v --dirs -X full --config ui.interactive=yes; find * | sort | xargs
  a.o b.o full

Checks: workdir.wording.purge

  $ messages
  % purge -v --files --config ui.interactive=yes
  permanently delete 1 unknown files? (yN) y
  removing file full/junk
  % purge -v --dirs -X full --config ui.interactive=yes
  permanently delete at least 1 empty directories? (yN) y
  removing directory hollow/inner
  removing directory hollow
