Where an import puts its result, and where it finds the description.

  $ hg init repo
  $ cd repo
  $ adding() { printf '%s\n' '--- /dev/null' "+++ $1" '@@ -0,0 +1,1 @@' '+text'; }

Checks: diff.import.mail

  $ (
  >   echo 'From: =?utf-8?q?Some_One_=3Cone=40example=2Eorg=3E?='
  >   echo 'Subject: [PATCH 1 of 2] A subject that is'
  >   printf ' folded\n\nThe body.\n---\nNot for the log.\n'
  >   adding b/mailed
  > ) | hg import -q -
  $ hg log -T '{author}\n{desc}\n'
  Some One <one@example.org>
  A subject that is folded
  The body.

Checks: diff.import.strip-prefix

  $ adding x/y/z/name | hg import -q -m placed --strip 2 --prefix top -
  $ hg files
  mailed
  top/z/name

Checks: diff.import.bypass

  $ adding b/bypassed | hg import -q -m bypassed --bypass -
  $ hg log -r '. + tip' -T '{rev} {files}\n'
  1 top/z/name
  2 bypassed
  $ ls
  mailed
  top

Checks: diff.import.no-commit

  $ adding b/pending | hg import -q --no-commit -
  $ hg status
  A pending
  $ hg log -r tip -T '{rev}\n'
  2
