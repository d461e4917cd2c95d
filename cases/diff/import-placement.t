Hunks that fit only elsewhere, or only in part. One patch changes many files.

  $ hg init repo; cd repo
  $ for name in drift both top bottom tie ends fails blank; do printf '%s\n' a b c d e f g h i j k l > $name; done
  $ printf '%s\n' x y z x y z x y z x y z > tie; cp tie twice; hg commit -qAm base
  $ hunks() { printf '%s\n' "--- a/$1" "+++ b/$1"; shift; printf '%s\n' "$@" | tr '/_' '\n '; }

A hunk goes to the nearest place that fits, counted from where the last one went; context is given
up from the top first, and each move is reported.
Checks: diff.import.placement

  $ {
  >   hunks drift '@@ -1,1 +1,3 @@' -c/+C/+C/+C '@@ -4,1 +6,1 @@' -f/+F '@@ -12,1 +14,0 @@' -k
  >   hunks both '@@ -2,5 +2,5 @@' _?/_?/-d/+D/_e/_?
  >   hunks top '@@ -1,3 +1,3 @@' _?/-e/+E/_f '@@ -8,1 +8,1 @@' -i/+I
  >   hunks bottom '@@ -1,3 +1,3 @@' _a/-b/+B/_?
  >   hunks tie '@@ -1,1 +1,1 @@' -y/+1 '@@ -7,1 +7,1 @@' -x/+2
  >   hunks twice '@@ -99,1 +99,1 @@' -x/+1 '@@ -0,0 +1,1 @@' +0
  >   hunks ends '@@ -0,0 +1,1 @@' +first '@@ -2,0 +4,1 @@' +mid '@@ -12,0 +15,1 @@' +last
  >   hunks fails '@@ -1,1 +1,2 @@' _a/+A '@@ -3,4 +4,4 @@' _?/_?/_?/-f/+F
  > } > ../patch
  $ hg import --no-commit ../patch
  applying ../patch
  patching file both
  Hunk #1 succeeded at 4 with fuzz 2 (offset 0 lines).
  patching file top
  Hunk #1 succeeded at 5 with fuzz 1 (offset 3 lines).
  patching file bottom
  Hunk #1 succeeded at 2 with fuzz 1 (offset 0 lines).
  patching file fails
  Hunk #2 FAILED at 3
  1 out of 2 hunks FAILED -- saving rejects to file fails.rej
  abort: patch failed to apply
  [20]
  $ for name in drift both top bottom tie twice ends fails; do xargs < $name; done
  a b C C C d e F g h i j l
  a b c D e f g h i j k l
  a b c d E f g h I j k l
  a B c d e f g h i j k l
  x 1 z x y z 2 y z x y z
  0 x y z x y z x y z 1 y z
  first a b mid c d e f g h i j k l last
  a A b c d e f g h i j k l

A plain patch creates a file from nothing, removes one that it empties into /dev/null, and of two
names takes the one that exists.
Checks: diff.import.file-choice

  $ hg update -qC; printf 'a\n\nc' > gap; printf 'a\r\n\r\n' > dos; hg commit -qm more -A gap dos
  $ change() { printf '%s\n' "--- $1" "+++ $2" '@@ -1 +1 @@' -a "+$3"; }
  $ {
  >   change a/drift.orig b/drift new; change a/both b/missing old; change a/top a/top.new variant
  >   change a/bottom b/ends second; change 'a//fails 1970' 'b//fails 1970' slashes
  >   printf -- '--- a/made.orig\n+++ b/made\n@@ -0,0 +1 @@\n+made\n'
  >   printf -- '--- /dev/null\n+++ b/two words\t1970\n@@ -0,0 +1 @@\n+spaced\n'
  >   printf -- '--- a/top\n+++ b/top\n@@ -2,1 +2,10001 @@\n-b\n'; yes +more | head -n 10001
  >   printf -- '--- a/tie\n+++ /dev/null\n@@ -1,12 +0,0 @@\n'; sed 's/^/-/' tie
  >   printf -- '--- a/twice\n+++ b/twice\n@@ -1,12 +0,0 @@\n'; sed 's/^/-/' twice
  >   printf -- '--- a/gap\n+++ b/gap\n@@ -1,3 +1,3 @@\n-a\n+empty context\n\n c\n\\ No newline at end of file\n'
  >   printf -- '--- a/dos\r\n+++ b/dos\r\n@@ -1,2 +1,2 @@\r\n-a\r\n+dos\r\n\r\n--- a/blank\n+++ b/blank\n'
  > } | hg import -q -m names -
  $ hg status --change .; for name in drift both top bottom ends fails made two* gap dos; do head -n 1 "$name"; done; uniq top | xargs
  M both
  M dos
  M drift
  M ends
  M fails
  M gap
  M top
  M twice
  A made
  A two words
  R tie
  new
  old
  variant
  a
  second
  slashes
  made
  spaced
  empty context
  dos\r (esc)
  variant more c d e f g h i j k l

A context diff may leave out the half of a hunk that has no changes, and may create a file.
Checks: diff.import.context-halves

  $ hg import -q -m context - <<'EOF'
  > *** a/blank
  > --- b/blank
  > ***************
  > *** 1,2 ****
  > --- 1,3 ----
  >   a
  > + A
  >   b
  > ***************
  > *** 4,6 ****
  >   d
  > - e
  >   f
  > --- 5,6 ----
  > ***************
  > *** 8 ****
  > ! h
  > --- 8 ----
  > ! H
  > ***************
  > *** 11,12 ****
  >   k
  > ! l
  > --- 11,12 ----
  >   k
  > ! L
  > \ No newline at end of file
  > *** /dev/null
  > --- b/fresh
  > ***************
  > *** 0 ****
  > --- 1 ----
  > + fresh
  > EOF
  $ cat blank fresh | xargs
  a A b c d f g H i j k Lfresh

import says what is wrong with a patch that it cannot read, and with options that exclude each
other.
Checks: diff.import.diagnoses

  $ try() { printf -- "$1" | hg import -q --bypass -m no - $2 2>&1 | head -n 1; }
  $ try 'no patch\n'; try '--- a/f\n+++ b/f\n@@ -1 +1 @@\n-a\n+b\n' -p3
  abort: stdin: no diffs found
  abort: unable to strip away 2 of 3 dirs from a/f
  $ try '--- a/bottom\n+++ b/bottom\n@@ -1 +1 @@\n-a\n-b\n+c\n'; try '--- a/f\n+++ b/f\n@@ -1 +1 @@\n-a\n'
  abort: bad hunk #1 @@ -1 +1 @@
  abort: bad hunk #1: incomplete hunk
  $ try '*** a/f\n--- b/f\n***************\n*** 1,2 ****\n  a\n? b\n'
  abort: bad hunk #1 old text line 1
  $ try 'diff --git a/b b/b\nnew file mode 100644\nGIT binary patch\nliteral 5\nLc${NkWMT#Y01f~L\n\n'
  abort: "b" length is 4 bytes, should be 5
  $ try '' -s1; try '' --no-commit; hg import -q absent
  abort: cannot use --similarity with --bypass
  abort: cannot specify both --no-commit and --bypass
  abort: $ENOENT$: 'absent'
  [255]
