Files with a NUL byte.

  $ hg init repo
  $ cd repo
  $ printf 'old\0\n' > blob
  $ hg commit -qAm old
  $ printf 'new\0\377\n' > blob
  $ hg commit -qm new

Checks: diff.plain.binary

  $ hg diff --change 1
  diff -r cccd6ff5a315 -r 7f394ee19acf blob
  Binary file blob has changed
  $ hg diff --change 1 --text | sed 1,3d | tr '\0\377' 'NF'
  @@ -1,1 +1,1 @@
  -oldN
  +newNF

An implementation may compress the literal as it likes, so its data is checked by applying it.
Checks: diff.git.binary

  $ hg diff --git --change 1 > ../patch
  $ head -4 ../patch
  diff --git a/blob b/blob
  index 541a8c497a611befb5c7777b62f1e5cf61da003c..73add872effcb0bb00138e24377d5dd2106ae243
  GIT binary patch
  literal 6
  $ hg update -q 0
  $ hg import -q --no-commit ../patch
  $ od -An -tx1 blob
   6e 65 77 00 ff 0a

A literal of 00 01 02 03, and then a delta that copies its last three bytes and adds "z".
Checks: diff.import.binary

  $ hg import -q --force --no-commit - <<'EOF'
  > diff --git a/data b/data
  > new file mode 100644
  > GIT binary patch
  > literal 4
  > Lc${NkWMT#Y01f~L
  > 
  > EOF
  $ od -An -tx1 data
   00 01 02 03
  $ hg import -q --force --no-commit - <<'EOF'
  > diff --git a/data b/data
  > GIT binary patch
  > delta 7
  > Oc${NlnaIe@SOowBnE@F9
  > 
  > EOF
  $ od -An -tx1 data
   01 02 03 7a
