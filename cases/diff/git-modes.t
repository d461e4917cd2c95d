#require execbit symlink

The git format keeps what the plain one loses.

  $ hg init repo
  $ cd repo
  $ echo run > script
  $ echo gone > old
  $ hg commit -qAm base

Checks: diff.git.modes

  $ chmod +x script
  $ ln -s script link
  $ rm old
  $ : > empty
  $ hg commit -qAm modes
  $ hg diff --git --change 1
  diff --git a/empty b/empty
  new file mode 100644
  diff --git a/link b/link
  new file mode 120000
  --- /dev/null
  +++ b/link
  @@ -0,0 +1,1 @@
  +script
  \ No newline at end of file
  diff --git a/old b/old
  deleted file mode 100644
  --- a/old
  +++ /dev/null
  @@ -1,1 +0,0 @@
  -gone
  diff --git a/script b/script
  old mode 100644
  new mode 100755
