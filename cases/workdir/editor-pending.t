An import of several patches is one transaction. The editor for the second message sees the first
changeset, which other processes do not yet.

  $ hg init repo; cd repo
  $ for name in a b; do
  >   printf '%s\n' '# HG changeset patch' "add $name" '' '--- /dev/null' "+++ b/$name" '@@ -0,0 +1 @@' "+$name"
  > done > ../patches
  $ echo 'hg log -T "editor sees: {desc}\n"; HG_PENDING= hg log -T "others see: {desc}\n"' > ../editor.sh

Checks: workdir.editor.pending

  $ HGEDITOR='sh ../editor.sh' hg import -q --edit ../patches
  editor sees: add a
