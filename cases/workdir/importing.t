#require execbit

  $ . "$TESTDIR/../messages.sh"; hg init repo; cd repo
  $ seq 20 > f; printf 'a\nb\n' > unix; echo run > tool; chmod +x tool; echo gone > gone; hg commit -qAm base
  $ hunks() { printf '%s\n' "--- a/$1" "+++ b/$1"; shift; printf '%s\n' "$@"; }
  $ {
  >   hunks f '@@ -1,3 +1,3 @@' ' 4' -5 +five ' 6' '@@ -9,5 +9,5 @@' ' x' ' y' -11 +eleven ' 12' ' 13' \
  >     '@@ -20,1 +20,1 @@' -x +y '\ No newline at end of file'
  >   hunks absent '@@ -1,1 +1,1 @@' -a +b
  >   printf '%s\n' '--- /dev/null' '+++ b/unix' '@@ -0,0 +1,1 @@' +new
  >   hunks tool '@@ -1,1 +1,1 @@' -run +walk
  > } > ../mixed

An import applies the hunks that fit, keeps the mode of a file, and saves the other hunks beside
their files.
Checks: workdir.import.rejects

  $ refused import --no-commit ../mixed; contents; hg update -qC; rm *.rej
  refused
  absent.rej: --- absent +++ absent @@ -1,1 +1,1 @@ -a +b
  f: 1 2 3 4 five 6 7 8 9 10 eleven 12 13 14 15 16 17 18 19 20
  f.rej: --- f +++ f @@ -20,1 +20,1 @@ -x +y \ No newline at end of file
  gone: gone
  tool*: walk
  unix: a b
  unix.rej: --- unix +++ unix @@ -0,0 +1,1 @@ +new

The options of import stand above the patch's header, and --import-branch takes its branch.
Checks: workdir.import.details

  $ header() { printf '%s\n' '# HG changeset patch' '# User writer' '# Date 5 0' '# Branch topic' "$@" ''; }
  $ { header one; hunks unix '@@ -1,2 +1,2 @@' ' a' -b +c; header two; hunks f '@@ -3,1 +3,1 @@' -1 +one; } > ../two
  $ noted import -v --import-branch --secret -u reader --config patch.eol=CRLF ../two; od -An -c unix
     a  \r  \n   c  \r  \n
  $ { header three; hunks tool '@@ -1,1 +1,1 @@' -run +walk; header four; hunks tool '@@ -1,1 +1,1 @@' -walk +rest; } |
  >   noted import --bypass -d '7 0' -
  $ hg log -r 1: -T '{node|short} {p1rev} {branch} {phase} {user} {date|hgdate} {desc}\n'
  098a49dd1cf6 0 topic secret reader 5 0 one
  732ecaa5221e 1 topic secret reader 5 0 two
  b0015b3467df 2 topic secret writer 7 0 three
  fbf7d79ff075 3 topic secret writer 7 0 four

With --similarity, a file that a plain patch removes and adds under another name is a rename.
Checks: workdir.import.similarity

  $ printf '%s\n' '--- a/gone' '+++ /dev/null' '@@ -1,1 +0,0 @@' -gone '--- /dev/null' '+++ b/here' '@@ -0,0 +1,1 @@' +gone > ../move
  $ echo pending >> f; HGEDITOR='echo $HGEDITFORM >' noted import --force --similarity 90 --edit -m old ../move
  $ hg log -r . -T '{desc}: {files}, {file_copies}\n'
  import.normal.normal: gone here, here (gone)

If the program that ui.patch names fails, the import does, and passes on its complaints.
Checks: workdir.import.program

  $ printf '%s\n' 'echo "patching file f"; echo quiet; echo "Hunk #1 FAILED"; echo "1 with fuzz"; exit 3' > ../patch.sh
  $ refused import --force -m no --config 'ui.patch=sh ../patch.sh' ../move
  refused

A patch with two parents becomes a merge if the first is the working directory's, and with --exact
wherever that is.
Checks: workdir.import.merge

  $ set -- $(hg log -r '. + 4' -T '{node} ')
  $ { header "# Parent $1" "# Parent $2" merge; hunks tool '@@ -1,1 +1,1 @@' -run +rest; } > ../merge
  $ noted import --force ../merge; hg log -r . -T '{node|short} {p1rev} {p2rev} {files}\n'
  f921b27e75fc 5 4 f
  $ hg export -o ../exact; hg update -q 0; noted import --exact --no-commit ../exact; hg identify -nb
  5+4+ topic

Checks: workdir.wording.import

  $ messages
  % import --no-commit ../mixed
  applying ../mixed
  patching file f
  Hunk #2 succeeded at 11 with fuzz 2 (offset 0 lines).
  Hunk #3 FAILED at 19
  1 out of 3 hunks FAILED -- saving rejects to file f.rej
  unable to find 'absent' for patching
  (use '--prefix' to apply patch relative to the current directory)
  1 out of 1 hunks FAILED -- saving rejects to file absent.rej
  file unix already exists
  1 out of 1 hunks FAILED -- saving rejects to file unix.rej
  abort: patch failed to apply
  exit 20
  % import -v --import-branch --secret -u reader --config patch.eol=CRLF ../two
  applying ../two
  patching file unix
  committing files:
  unix
  committing manifest
  committing changelog
  created 098a49dd1cf6
  patching file f
  Hunk #1 succeeded at 1 (offset -2 lines).
  committing files:
  f
  committing manifest
  committing changelog
  created 732ecaa5221e
  % import --bypass -d 7 0 -
  applying patch from stdin
  % import --force --similarity 90 --edit -m old ../move
  applying ../move
  % import --force -m no --config ui.patch=sh ../patch.sh ../move
  applying ../move
  f
  Hunk #1 FAILED
  1 with fuzz
  abort: patch command failed: exited with status 3
  exit 20
  % import --force ../merge
  applying ../merge
  % import --exact --no-commit ../exact
  applying ../exact
  3 files updated, 0 files merged, 1 files removed, 0 files unresolved
  warning: can't check exact import with --no-commit
