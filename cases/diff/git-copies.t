Copies and renames in git diffs.

  $ hg init repo
  $ cd repo
  $ printf 'one\ntwo\n' > a
  $ echo kept > k
  $ hg commit -qAm base

Checks: diff.git.copies

  $ hg rename a b
  $ echo three >> b
  $ hg copy k l
  $ hg commit -qm moved
  $ hg diff --git --change 1
  diff --git a/a b/b
  rename from a
  rename to b
  --- a/a
  +++ b/b
  @@ -1,2 +1,3 @@
   one
   two
  +three
  diff --git a/k b/l
  copy from k
  copy to l

Going back undoes a rename, while a copy just disappears.
Checks: diff.git.copy-chain

  $ hg rename b c
  $ hg commit -qm 'moved again'
  $ hg diff --git --from 0 --to 2 | grep -E '^(rename|copy|deleted)'
  rename from a
  rename to c
  copy from k
  copy to l
  $ hg diff --git --from 2 --to 0 | grep -E '^(rename|copy|deleted)'
  rename from c
  rename to a
  deleted file mode 100644
  $ hg update -q 0
  $ hg rename a elsewhere
  $ hg commit -qm sibling
  $ hg diff --git --from 2 --to 3 | grep -E '^(rename|copy|deleted)'
  rename from c
  rename to elsewhere
  deleted file mode 100644
