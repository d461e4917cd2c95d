Two roots, each with a child; the second line is on a named branch.

  $ . "$TESTDIR/../messages.sh"
  $ printf '[extensions]\nconvert =\n' >> $HGRCPATH
  $ hg init src; cd src
  $ save() { echo $1 > $1; hg commit -qAm $1 -u "$2"; }
  $ save a short; save b 'Other <o@x>'
  $ hg update -q null; hg branch -q 'old line'; save c short; save d short
  $ set -- $(hg log -r 'all()' -T '{node} '); cd ..
  $ show() { hg log -R $1 -r 'all()' -T "$2\n"; }

The maps have CRLF line ends, and no line end after their last line.

  $ printf '# who is who\r\nno sign\r\n\r\n nobody=Unused\r\n short =  Full Name <a=b@x>' > authors
  $ printf 'old line fresh\r\n\r\ndefault main' > branches
  $ printf '\r\n%s %s\r\n%s %s' $4 $1 $3 $2 > splices
  $ noted convert -v -r 1 -r 2 -A authors --branchmap branches --splicemap splices src dest
  $ show dest '{desc}|{user}|{branch}|{p1rev}' > all

A line is split at its first "=", and users without a line stay as they are.
Checks: convert.authormap, convert.maps.line-ends

  $ cut -d'|' -f1,2 all
  a|Full Name <a=b@x>
  b|Other <o@x>
  c|Full Name <a=b@x>

A branch's name may hold spaces.
Checks: convert.branchmap, convert.maps.line-ends

  $ cut -d'|' -f1,3 all
  a|main
  b|main
  c|fresh

The second root has become a child.
Checks: convert.splicemap.parent, convert.maps.line-ends

  $ cut -d'|' -f1,4 all
  a|-1
  b|0
  c|1

A splice can make a merge, with a parent named by its id in the destination. The author map still
applies, though it is not given again.
Checks: convert.splicemap.merge, convert.authormap.kept

  $ echo "$4 $3, $(hg log -R dest -r 0 -T '{node}')" > splices
  $ hg convert -q --splicemap splices src dest; show dest '{desc} {p1rev} {p2rev} {user}' | tail -1
  d 2 0 Full Name <a=b@x>

A splice map is refused, before anything is converted, for a short id, a parent that is nowhere, or
a cycle.
Checks: convert.splicemap.refusals

  $ for line in "$2 abc123" "$2 $(echo $1 | tr 0-9 1-90)" "$1 $2"; do
  >   echo $line > splices; refused convert -q --splicemap splices src bad
  > done; show bad '{rev}'
  refused
  refused
  refused

A line with too few words is reported with its file and its number.
Checks: convert.maps.syntax-error

  $ printf '\n\nalone\n' > broken
  $ for map in splicemap branchmap; do hg convert -q --$map broken src bad 2>&1 | grep -c 'broken.3'; done
  1
  1

Checks: convert.wording

  $ messages | grep -v -e '^(' -e '^committing' -e '^.$'
  % convert -v -r 1 -r 2 -A authors --branchmap branches --splicemap splices src dest
  initializing destination dest repository
  ignoring bad line in author map file authors: no sign
  scanning source...
  splice map revision e8a6542846ca2ffd4ca2e07feecb4996edee95ee is not being converted, ignoring
  sorting...
  converting...
  2 a
  source: ba1352f63c75f01a1a2f890a283cff4e1583e584
  1 b
  source: 33c11512fa4491703f627d532d7169be00282082
  0 c
  source: 12b178f57d6b7816d739fc5b48beb23117f883a8
  spliced in 33c11512fa4491703f627d532d7169be00282082 as parents of 12b178f57d6b7816d739fc5b48beb23117f883a8
  writing author map file $TESTTMP/dest/.hg/authormap
  % convert -q --splicemap splices src bad
  abort: splicemap entry abc123 is not a valid revision identifier
  exit 255
  % convert -q --splicemap splices src bad
  abort: unknown splice map parent: ba2463f74c86f12a2a3f901a394cff5e2694e695
  exit 255
  % convert -q --splicemap splices src bad
  abort: not all revisions were sorted
  exit 255
