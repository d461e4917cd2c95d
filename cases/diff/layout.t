Headers, hunk titles and statistics for many kinds of file at once.

  $ hg init repo; cd repo; mkdir d
  $ count() { awk "BEGIN { for (n = $1; n <= $2; n++) print \" \" n }"; }
  $ { echo 'a title that goes on for more than forty columns  '; count 1 9; echo _no; echo 2nd; count 1 9; } > d/code
  $ printf 'a\n\nb\nc\nd\ne\nf\n' > d/gaps; echo x > 'd/two words'; echo x > emptied; printf '\0' > blob; : > void; echo k > kept
  $ hg commit -qAm base -d '60 0'
  $ sed 's/^ [19]$/changed/; s/^ 5$/five/' d/code > new; mv new d/code
  $ printf '\n\na\nb\nc\nD\ne\nf\n' > d/gaps; echo y > 'd/two words'; : > emptied; echo text > blob; count 1 200 > long
  $ hg rename -q void hollow; hg copy kept d/copy; rm kept; hg commit -qAm change -d '120 0'

The settings of the diff section work as their options do.
Checks: diff.layout.settings

  $ printf '[diff]\nshowfunc = 1\nnoprefix = 1\nnodates = 1\nignoreblanklines = 1\nunified = 1\nnobinary = 1\n' > ../settings
  $ HGRCPATH=../settings hg diff -c 1 -X long -X hollow -X void
  diff -r 7eee8aa83cf1 -r 2a870b4f6cd5 blob
  Binary file blob has changed
  diff -r 7eee8aa83cf1 -r 2a870b4f6cd5 d/code
  --- d/code
  +++ d/code
  @@ -1,3 +1,3 @@
   a title that goes on for more than forty columns  
  - 1
  +changed
    2
  @@ -5,3 +5,3 @@ a title that goes on for more than forty
    4
  - 5
  +five
    6
  @@ -9,6 +9,6 @@ a title that goes on for more than forty
    8
  - 9
  +changed
   _no
   2nd
  - 1
  +changed
    2
  @@ -16,3 +16,3 @@ 2nd
    4
  - 5
  +five
    6
  @@ -20,2 +20,2 @@ 2nd
    8
  - 9
  +changed
  diff -r 7eee8aa83cf1 -r 2a870b4f6cd5 d/copy
  --- /dev/null
  +++ d/copy
  @@ -0,0 +1,1 @@
  +k
  diff -r 7eee8aa83cf1 -r 2a870b4f6cd5 d/gaps
  --- d/gaps
  +++ d/gaps
  @@ -4,3 +4,3 @@ b
   c
  -d
  +D
   e
  diff -r 7eee8aa83cf1 -r 2a870b4f6cd5 d/two words
  --- d/two words	
  +++ d/two words	
  @@ -1,1 +1,1 @@
  -x
  +y
  diff -r 7eee8aa83cf1 -r 2a870b4f6cd5 emptied
  --- emptied
  +++ emptied
  @@ -1,1 +0,0 @@
  -x
  diff -r 7eee8aa83cf1 -r 2a870b4f6cd5 kept
  --- kept
  +++ /dev/null
  @@ -1,1 +0,0 @@
  -k
  $ HGRCPATH=../settings HGPLAIN=1 hg diff -c 1 --git blob | sed -n '1p; 3p'
  diff --git a/blob b/blob
  GIT binary patch
  $ hg diff -c 1 --git --no-binary blob kept d/copy --config experimental.extendedheader.similarity=1 \
  >   --config experimental.extendedheader.index=40
  diff --git a/blob b/blob
  index f76dd238ade08917e6712764a16a22005a50573d..8e27be7d6154a1f68ea9160ef0e18691d20560dc 100644
  Binary file blob has changed
  diff --git a/kept b/d/copy
  similarity index 100%
  rename from kept
  rename to d/copy
  index b68fde2a051d9af2fe3ff4c96c0898e5a3212e4d..b68fde2a051d9af2fe3ff4c96c0898e5a3212e4d 100644

--stat scales its bars to the width, keeps a mark for every change, and names files from --root.
Checks: diff.stat.scale

  $ COLUMNS=40 hg diff -c 1 --stat; (cd ..; COLUMNS=10 HGPLAIN=1 hg diff -c 1 --stat repo/long)
   blob        |  Bin 
   d/code      |   12 +-
   d/copy      |    1 +
   d/gaps      |    5 +-
   d/two words |    2 +-
   emptied     |    1 -
   kept        |    1 -
   long        |  200 ++++++++++++++++++++
   8 files changed, 211 insertions(+), 11 deletions(-)
   long |  200 +++++++++++++++++++++++++++++++++++++++++++++++++++++++++++++++++++
   1 files changed, 200 insertions(+), 0 deletions(-)
  $ COLUMNS=10 hg diff -c 1 --stat --git --root d d/code d/copy
   code |  12 +++++-----
   copy |   1 +
   2 files changed, 7 insertions(+), 6 deletions(-)
  $ COLUMNS=40 hg log -G -r 1 --stat -T '{rev}\n' long
  @  1
  |   long |  200 ++++++++++++++++++++++++
  ~   1 files changed, 200 insertions(+), 0 deletions(-)
  

Two revisions or a range are compared with each other, and a single one with the working directory.
Checks: diff.sides.ranges

  $ echo z > 'd/two words'
  $ for sides in '-r 1:1' '-r 0:1&1' '--to 0'; do echo "$sides: $(hg diff $sides d/two* | tail -n +5 | xargs)"; done
  -r 1:1: 
  -r 0:1&1: -y +z
  --to 0: -z +x
  $ for sides in '-r none()' '-r 1 -r none()' '-c none()' '--from 0 -c 1'; do hg diff $sides 2> /dev/null || echo refused; done
  refused
  refused
  refused
  refused

An output name takes the number, the summary, the name of the repository and templates.
Checks: diff.export.name-templates

  $ hg export -v -o '../%%%r-%m-%b-{rev + 1}{"%"}' -r 1 -r 1; hg export -o '%z' 2> /dev/null || echo refused
  exporting patch:
  ../%1-change-repo-2%
  refused
