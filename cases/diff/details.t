Less common options of diff, export, annotate and grep.

  $ hg init repo; cd repo
  $ mkdir d; printf 'ant bee ant\ncat\ndog\neel\n' > d/zoo; printf 'a\0b' > blob
  $ hg commit -qAm one -u 'Ann Lee <ann@example.com>' -d '86400 0'
  $ printf 'ant bee ant\nCAT\ndog\nant\neel\n' > d/zoo; hg bookmark topic; hg commit -qm two
  $ hg rename -q d/zoo d/park; echo fox >> d/park; hg commit -qm three

Checks: diff.header.extended

  $ hg diff --git -c 2 --config experimental.extendedheader.similarity=yes --config experimental.extendedheader.index=short | head -n 5
  diff --git a/d/zoo b/d/park
  similarity index 93%
  rename from d/zoo
  rename to d/park
  index 8e97a9e5e834..6ea41b3aedc4 100644
  $ hg diff --git -c 1 --config experimental.extendedheader.index=full | head -n 2
  diff --git a/d/zoo b/d/zoo
  index 99de8b36a56e666af4dc02d34d40c62266625785..8e97a9e5e83450d1c9ca2fe82e3f2134657bc1eb 100644
  $ hg diff --git -c 1 --config experimental.extendedheader.index=41 | head -n 2
  invalid length for extendedheader.index: '41'
  diff --git a/d/zoo b/d/zoo
  index 99de8b36a56e666af4dc02d34d40c62266625785..8e97a9e5e83450d1c9ca2fe82e3f2134657bc1eb 100644

Checks: diff.stat.rename

  $ hg diff --git --stat -c 2
   d/zoo => d/park |  1 +
   1 files changed, 1 insertions(+), 0 deletions(-)
  $ hg diff --stat

Checks: diff.sides.outside-root

  $ hg diff --root d -c 0 blob
  warning: blob not inside relative root d

Checks: diff.unified.bad-context

  $ hg diff -U many 2> /dev/null || echo refused
  refused

Checks: diff.export.bookmark

  $ hg export -B topic -T '{desc}\n'
  one
  two
  three
  $ hg export -B nothing 2> /dev/null || echo refused
  refused
  $ hg export 'none()' 2> /dev/null || echo refused
  refused

Checks: diff.annotate.template

  $ hg annotate -T '{path}\n{lines % "{rev} {lineno} {path} {line}"}' d/park
  d/park
  0 1 d/zoo ant bee ant
  1 2 d/zoo CAT
  0 3 d/zoo dog
  1 4 d/zoo ant
  0 4 d/zoo eel
  2 6 d/park fox
  $ hg annotate -T json -r 0 d/zoo | tr -d ' \n'; echo
  [{"lines":[{"line":"antbeeant\n","rev":0},{"line":"cat\n","rev":0},{"line":"dog\n","rev":0},{"line":"eel\n","rev":0}],"path":"d/zoo"}]
  $ hg annotate blob
  blob: binary file

Checks: diff.annotate.skip

  $ hg annotate --skip 1 -nl d/park
  0:1: ant bee ant
  0:2* CAT
  0:3: dog
  0:3* ant
  0:4: eel
  2:6: fox

Checks: diff.annotate.arguments

  $ hg annotate 2> /dev/null || echo refused
  refused
  $ hg annotate -ul d/park 2> /dev/null || echo refused
  refused

Checks: diff.grep.columns

  $ hg grep -r 0 -nud -q ant
  d/zoo:0:1:ann:1970-01-02:ant bee ant
  $ hg grep -r 0 -uv ant
  d/zoo:0:Ann Lee <ann@example.com>:ant bee ant
  $ hg grep -r 1 -T '{lineno}:{texts % "[{if(matched, "+")}{text}]"}\n' ant
  1:[+ant][ bee ][+ant]
  4:[+ant]

Checks: diff.grep.history

  $ hg grep --diff -f -n '[a-z]' d/park
  d/park:2:6:+:fox
  d/zoo:1:2:-:cat
  d/zoo:1:4:+:ant
  d/zoo:0:1:+:ant bee ant
  d/zoo:0:2:+:cat
  d/zoo:0:3:+:dog
  d/zoo:0:4:+:eel
  $ hg grep -f ant d/park
  d/park:2:ant bee ant
  d/park:2:ant

Checks: diff.grep.bad-pattern

  $ hg grep '(' 2> /dev/null
  [1]

For the working directory, annotate marks uncommitted lines with a plus and follows an uncommitted
copy.
Checks: diff.annotate.working

  $ hg copy d/park d/copy; printf 'gnu' >> d/copy; echo 'ant hill' > d/new; hg add d/new
  $ hg annotate -r 'wdir()' d/copy d/new | tail -n 3; hg annotate -r 'wdir()' -ncuv d/copy | sed -n '1p; $p'
  2 : fox
  2+: gnu
  2+: ant hill
  Ann Lee <ann@example.com> 0 8f59ad0e7bc0 : ant bee ant
                       test 2 490b34f953bc+: gnu
  $ (cd ..; hg annotate -a --follow -T json -d repo/blob) | tr -d ' \n'; echo
  [{"lines":[{"date":[86400.0,0],"line":"a\u0000b","path":"blob"}],"path":"blob"}]

grep can ignore case, list only files, end fields with NUL, and hides the text of binary files
unless --text.
Checks: diff.grep.options

  $ hg grep -il0 'A|GNU' | tr '\0' '|'; echo; hg grep 'b$' -r 0; hg grep -a b blob | tr '\0' '|'
  blob|d/copy|d/new|d/park|
  blob:0: Binary file matches
  blob:a|b
  $ hg grep -T json -r 0 'b$|^e|l$' | tr -d ' \n' | sed 's/"node":"[^"]*",//g; s/"user":"[^"]*"//g'; echo
  [{"date":[86400,0],"lineno":1,"path":"blob","rev":0,},{"date":[86400,0],"lineno":4,"path":"d/zoo","rev":0,"texts":[{"matched":true,"text":"e"},{"matched":false,"text":"e"},{"matched":true,"text":"l"}],}]
  $ hg grep -n -T '{lineno}{texts % "[{text}]"} ' 'x*$|^g' d/copy; echo
  1[ant bee ant][] 2[CAT][] 3[dog][] 4[ant][] 5[eel][] 6[fo][x] 7[g][nu][] 

With --no-all-files, grep stops at the newest revision that changes a file and matches.
Checks: diff.grep.first-match

  $ hg grep --no-all-files -f ant; hg grep --no-all-files -r 2:0 dog
  d/park:2:ant bee ant
  d/park:2:ant
  d/park:2:dog
  d/zoo:1:dog
