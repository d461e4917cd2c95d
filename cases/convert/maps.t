Two roots, each with a child; the second line is on a named branch.

  $ printf '[extensions]\nconvert =\n' >> $HGRCPATH
  $ hg init src; cd src
  $ save() { echo $1 > $1; hg commit -qAm $1 -u "$2"; }
  $ save a short; save b 'Other <o@x>'
  $ hg update -q null; hg branch -q 'old line'; save c short; save d short
  $ set -- $(hg log -r 'all()' -T '{node} '); cd ..
  $ show() { hg log -R $1 -r 'all()' -T "$2\n"; }

The maps have CRLF line ends, and no line end after their last line.

  $ printf '# who is who\r\n\r\n nobody=Unused\r\n short =  Full Name <a=b@x>' > authors
  $ printf 'old line fresh\r\n\r\ndefault main' > branches
  $ printf '\r\n%s %s' $3 $2 > splices
  $ hg convert -q -r 1 -r 2 -A authors --branchmap branches --splicemap splices src dest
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
  >   echo $line > splices; hg convert -q --splicemap splices src bad 2> /dev/null || echo refused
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
