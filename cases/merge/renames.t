One side renames a file and a directory and deletes a file; the other works under the old names.

  $ hg init repo; cd repo
  $ mkdir old; echo a > old/a; echo text > name; echo x > doomed; hg commit -qAm base
  $ hg rename -q old new; hg rename name better; rm doomed; hg commit -qAm renames
  $ hg update -q 0
  $ echo b > old/b; echo changed > name; echo y > doomed; hg commit -qAm edits

A file that one side changed and the other deleted is kept, and unresolved, unless the user
decides.
Checks: merge.deletion.conflict

  $ hg merge > /dev/null; hg resolve --list doomed; cat doomed
  U doomed
  y

A change to a file that the other side renamed ends up under the new name.
Checks: merge.rename.file

  $ cat better; test ! -f name
  changed

A file added to a directory that the other side renamed moves with it, as a rename.
Checks: merge.rename.directory

  $ hg status --copies new/b old/b
  A new/b
    old/b
  R old/b
