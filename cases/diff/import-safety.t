A patch comes from someone else, and may not reach what is not the repository's to change.

  $ hg init repo
  $ cd repo
  $ adding() { printf '%s\n' '--- /dev/null' "+++ b/$1" '@@ -0,0 +1,1 @@' '+text'; }
  $ try() { hg import -m try - > /dev/null 2>&1 || echo refused; }

Checks: diff.import.outside

  $ adding ../outside | try
  refused
  $ adding .hg/planted | try
  refused
  $ find .. -name outside -o -name planted

Checks: diff.import.untracked

  $ echo mine > notes
  $ adding notes | try
  refused
  $ printf '%s\n' '--- a/notes' '+++ b/notes' '@@ -1,1 +1,1 @@' '-mine' '+theirs' | try
  refused
  $ cat notes
  mine
