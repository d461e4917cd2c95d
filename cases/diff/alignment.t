Where a change could stand in several places, the diff puts it where Mercurial's does. Long texts
are made by a fixed formula, and their diffs compared by checksum.

  $ hg init repo; cd repo
  $ noise() { awk "BEGIN { s = $1; for (n = 0; n < $2; n++) { s = (s * 75 + 74) % 65537; print s % $3 } }"; }
  $ count() { awk "BEGIN { for (n = $1; n <= $2; n++) print n }"; }
  $ printf 'start\n\nif a:\n    one\n    end\n\nif c:\n\tthree\n    end\n\nstop\n' > code
  $ printf 'x\ny\nx\ny\nz\nq\nq\nq\nw\n' > pairs
  $ { count 1 300; noise 1 40 6; count 400 700; } > margins
  $ noise 2 2500 400 > shuffled
  $ { noise 3 60 3; count 100 140; noise 4 60 3; } > frequent
  $ hg commit -qAm before
  $ printf 'start\n\nif a:\n    one\n    end\n\nif b:\n    two\n    end\n\nif c:\n\tthree\n    end\n\n\nstop\n' > code
  $ printf 'x\ny\nx\ny\nx\ny\nz\nq\nq\nv\nw\n' > pairs
  $ { count 1 300; noise 5 40 6; count 400 700; } > margins
  $ { noise 6 900 400; noise 2 1200 400; noise 7 900 400; } > shuffled
  $ { noise 8 60 3; count 200 220; echo 1; count 221 240; noise 4 60 3; } > frequent

Checks: diff.align.classic

  $ hg diff --nodates -U 1 code pairs | tail -n +2
  --- a/code
  +++ b/code
  @@ -6,2 +6,6 @@
   
  +if b:
  +    two
  +    end
  +
   if c:
  @@ -10,2 +14,3 @@
   
  +
   stop
  diff -r 8a527d8aac84 pairs
  --- a/pairs
  +++ b/pairs
  @@ -1,1 +1,3 @@
  +x
  +y
   x
  @@ -7,3 +9,3 @@
   q
  -q
  +v
   w
  $ hg diff --git margins shuffled frequent | cksum
  1133919423 15609

Checks: diff.align.xdiff

  $ printf '[experimental]\nxdiff = yes\n' >> $HGRCPATH
  $ hg diff --nodates -U 1 code pairs | tail -n +2
  --- a/code
  +++ b/code
  @@ -6,2 +6,6 @@
   
  +if b:
  +    two
  +    end
  +
   if c:
  @@ -10,2 +14,3 @@
   
  +
   stop
  diff -r 8a527d8aac84 pairs
  --- a/pairs
  +++ b/pairs
  @@ -4,2 +4,4 @@
   y
  +x
  +y
   z
  @@ -7,3 +9,3 @@
   q
  -q
  +v
   w
  $ hg diff --git margins shuffled frequent | cksum
  3730879031 26114
