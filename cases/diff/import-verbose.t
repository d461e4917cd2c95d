  $ hg init repo; cd repo; printf 'a\nb\nc\n' > f; hg commit -qAm base
  $ printf -- '--- a/f\n+++ b/f\n@@ -1,1 +1,1 @@\n-x\n+y\n' > ../misfit

Checks: diff.import.names-file

  $ hg import --no-commit ../misfit 2>&1 | grep -c 'patching file f'
  1
  $ hg import --no-commit -v ../misfit 2>&1 | grep -c 'patching file f'
  1
